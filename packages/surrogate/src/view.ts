// The surrogate looks at the evaluations in two ways: over the whole box, and closely around the best point.
import { mean } from '@pso/numerics';
import type { Archive, Observation } from './archive.js';
import type { Walls } from './ascent.js';
import type { Cube, UnitPoint } from './cube.js';
import type { Forecast, Models } from './models.js';

/** The most observations that a model is fitted to. Its cost grows with the cube of this. */
const MAX_GLOBAL = 128;
/** A local model has a few observations for each variable, within these counts. */
const LOCAL_PER_VARIABLE = 6;
const LOCAL_BASE = 10;
const MAX_LOCAL = 64;
/** It is trusted up to this many times their root-mean-square distance from the best point, along each variable. */
const TRUST = 2;

/** A forecast, and where it holds. */
export interface View extends Forecast {
  readonly walls: Walls;
  readonly lengths: Float64Array;
}

export const localCount = (dimension: number) => Math.min(LOCAL_BASE + LOCAL_PER_VARIABLE * dimension, MAX_LOCAL);

export function globalView(models: Models, archive: Archive): View {
  const forecast = models.forecast(archive.spread(MAX_GLOBAL, models.lengths));
  const { lengths } = models;
  return { ...forecast, lengths, walls: { lower: lengths.map(() => 0), upper: lengths.map(() => 1) } };
}

function trustRegion(centre: UnitPoint, observations: readonly Observation[], cube: Cube): Walls {
  const radii = centre.map((u, j) => {
    const spread = Math.sqrt(mean(observations.map(({ point }) => (point[j] - u) ** 2)));
    return cube.levels[j] < Infinity ? 1 : TRUST * spread;
  });
  return {
    lower: centre.map((u, j) => Math.max(0, u - radii[j])),
    upper: centre.map((u, j) => Math.min(1, u + radii[j])),
  };
}

/** Near an optimum, the objective has lengths and a range of values of its own, which a model of the whole box misses. */
export function localView(models: Models, observations: readonly Observation[], cube: Cube): View {
  const forecast = models.forecast(observations);
  return { ...forecast, lengths: models.lengths, walls: trustRegion(forecast.incumbent, observations, cube) };
}
