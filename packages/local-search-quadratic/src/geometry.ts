// Geometry steps go where the models know least, so that the next trust-region step is a good one.
import type { Random } from '@pso/core';
import { addScaled, distance, norm, scale, zeros } from '@pso/numerics';
import type { Interpolation } from './interpolation.js';
import type { Matrix } from './matrix.js';
import type { Sample, Samples } from './samples.js';

/** What {@link geometryPoints} looks for. */
export interface GeometryRequest {
  readonly count: number;
  /** The points lie `radius` away from this step. */
  readonly around: number[];
  readonly radius: number;
  /** If no point has more than this share of its prior variance left, none is needed. */
  readonly leastShare: number;
}

/** A candidate must lie this share of the radius away from each sample, since one that failed leaves its variance high. */
const LEAST_SEPARATION = 0.1;
/** Walls may block the least known directions, so this share of all directions is tried besides. */
const SPARE_DIRECTIONS = 0.25;

function directionsFor(count: number, interpolation: Interpolation, random: Random): Matrix {
  const uncertain = interpolation.uncertainDirections();
  const size = uncertain.length;
  const directions = uncertain.slice(0, 2 * count + Math.ceil(SPARE_DIRECTIONS * size));
  while (directions.length < count) {
    const direction = zeros(size).map(() => random.normal());
    directions.push(scale(direction, 1 / norm(direction)));
  }
  return directions;
}

/** Picks points of the greatest variance, one after another. It adds their steps to the interpolation. */
export function geometryPoints(
  request: GeometryRequest,
  interpolation: Interpolation,
  samples: Samples,
  near: Sample[],
  random: Random,
): Matrix {
  const { count, around, radius, leastShare } = request;
  const candidateAt = (direction: number[], side: number) => {
    const point = samples.pointAt(addScaled(around.slice(), side * radius, direction));
    if (!point) return [];
    const step = samples.stepTo(point);
    if (near.some((sample) => distance(sample.step, step) < LEAST_SEPARATION * radius)) return [];
    return [{ point, step, variance: 0 }];
  };
  let candidates = directionsFor(count, interpolation, random).flatMap((direction) => [
    ...candidateAt(direction, 1),
    ...candidateAt(direction, -1),
  ]);
  const points: Matrix = [];
  while (points.length < count && candidates.length > 0) {
    for (const candidate of candidates) candidate.variance = interpolation.variance(candidate.step);
    const widest = candidates.reduce((a, b) => (b.variance > a.variance ? b : a));
    if (points.length === 0 && !(widest.variance > leastShare * interpolation.priorVariance(radius))) break;
    candidates = candidates.filter((other) => other !== widest);
    if (interpolation.add(widest.step)) points.push(widest.point);
  }
  return points;
}
