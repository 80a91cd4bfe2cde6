import { option, readOptions, refuseExtraArguments, type Goals, type Values } from '@pso/core';
import { power } from '@pso/numerics';
import { Directions, goalsRule, type Vector } from '../goals.js';
import { Extent, type Valued } from '../vectors.js';
import { estimateVolume } from './estimate.js';
import { exactVolume } from './exact.js';

/** The options of {@link hypervolume}. */
export interface HypervolumeOptions {
  /** The point to measure from. Only points that are better in every objective count. */
  reference: Values;
  /** Default: each objective is minimized. */
  goals?: Goals | undefined;
}

/** With M objectives, the exact volume of n points takes about nᴹ⁻² steps. */
const MAX_EXACT_STEPS = 2e5;

/** The hypervolume, with each objective divided by its entry of `units`. */
export function volumeOf(points: readonly Valued[], reference: Vector, units?: Vector): number {
  const inside = points.filter(({ values }) => values.every((value, k) => value < reference[k]));
  if (inside.length === 0) return 0;
  const count = reference.length;
  const sides = Extent.of(inside).lower.map((best, k) => reference[k] - best);
  const boxes = inside.map(({ values }) => values.map((value, k) => (reference[k] - value) / sides[k]));
  const isExact = count <= 3 || power(boxes.length, count - 2) <= MAX_EXACT_STEPS;
  const share = isExact ? exactVolume(boxes, count) : estimateVolume(boxes, count);
  return sides.reduce((product, side, k) => product * (side / (units?.[k] ?? 1)), share);
}

/**
 * The volume of all that these points dominate, up to a reference point. It is exact for two or three objectives, and
 * for few points. Otherwise it is an estimate within about 1 % for up to five objectives, and a few per cent for more.
 */
export function hypervolume(points: readonly Values[], options: HypervolumeOptions): number {
  refuseExtraArguments('hypervolume', arguments, 2);
  option.custom([], 'an array', Array.isArray)(points ?? null, 'hypervolume: the points');
  const { reference, goals } = readOptions('hypervolume', options, {
    reference: (value, label) => option.custom<Values>([], 'a point', (x) => x instanceof Object)(value ?? null, label),
    goals: (value, label) => (value === undefined ? undefined : goalsRule(value, label)),
  });
  const minimizing = Array.isArray(reference)
    ? reference.map(() => 'minimize')
    : Object.fromEntries(Object.keys(reference).map((name) => [name, 'minimize']));
  const directions = new Directions(goals ?? goalsRule(minimizing, 'hypervolume: goals'));
  const vectors = points.map((values, i) => ({ values: directions.toVector(values, `hypervolume: point ${i}`) }));
  return volumeOf(vectors, directions.toVector(reference, 'hypervolume: reference'));
}
