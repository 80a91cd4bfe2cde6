import type { Random } from '@pso/core';
import { dominates, logExpectedImprovement, logNormalCdf, logNormalDensity, weaklyDominates } from '@pso/numerics';
import type { Criterion } from './criterion.js';
import type { UnitPoint } from './cube.js';
import type { GaussianProcess } from './process.js';

type Vector = readonly number[];

/** Volume counts up to this share of the front's range beyond its worst value. */
const REFERENCE_MARGIN = 0.3;
/**
 * This share of the points is chosen for volume as far out as any feasible point. Otherwise a front that begins as a
 * sliver stays one, since nothing far from it would count.
 */
const WIDE_SHARE = 0.3;
/** A front of many objectives has very many gaps. At most this many are kept, and this many are aimed at. */
const MAX_GAPS = 200;
const AIMED_GAPS = 16;

function meansAt(processes: readonly GaussianProcess[], point: UnitPoint): number[] {
  return processes.map((process) => {
    process.predict(point);
    return process.mean;
  });
}

/**
 * The logarithm of how far a process is expected to fall below `toBeat`, at the point that it last predicted. It adds
 * that logarithm's gradient to `gradient`, if given.
 */
function logExpectedGain(process: GaussianProcess, toBeat: number, gradient?: Float64Array): number {
  const { mean, deviation } = process;
  const z = (toBeat - mean) / deviation;
  const logGain = Math.log(deviation) + logExpectedImprovement(z);
  if (gradient)
    process.addGradient(-Math.exp(logNormalCdf(z) - logGain), Math.exp(logNormalDensity(z) - logGain), gradient);
  return logGain;
}

export function expectedImprovement(process: GaussianProcess, best: number): Criterion {
  let toBeat = best;
  return {
    rate(point, gradient) {
      process.predict(point);
      return logExpectedGain(process, toBeat, gradient);
    },
    assume(point, isFeasible) {
      if (isFeasible) toBeat = Math.min(toBeat, ...meansAt([process], point));
      process.assume(point);
    },
  };
}

function sample<T>(items: T[], count: number, random: Random): T[] {
  if (items.length <= count) return items;
  const left = [...items];
  return Array.from({ length: count }, () => left.splice(random.integer(left.length), 1)[0]);
}

/**
 * The gaps of a front once it has another point. A gap is all that lies below a local upper bound, and a point splits
 * each gap that it lies in (Klamroth, Lacour and Vanderpooten, 2015).
 */
function withPoint(gaps: Vector[], values: Vector, random: Random): Vector[] {
  const isInside = (gap: Vector) => values.every((value, k) => value < gap[k]);
  const split = gaps.filter(isInside).flatMap((gap) => values.map((value, k) => gap.with(k, value)));
  const widest = split.filter((gap) => !split.some((other) => other !== gap && weaklyDominates(gap, other)));
  return sample([...gaps.filter((gap) => !isInside(gap)), ...widest], MAX_GAPS, random);
}

/** For several objectives: the hypervolume that a point is expected to add within one gap of the front, at most. */
export function expectedVolume(processes: readonly GaussianProcess[], feasible: Vector[], random: Random): Criterion {
  const front = feasible.filter((values) => !feasible.some((other) => dominates(other, values)));
  const isWide = random.next() < WIDE_SHARE;
  const reference = processes.map((_, k) => {
    const own = front.map((values) => values[k]);
    const worst = Math.max(...own);
    const farthest = Math.max(...feasible.map((values) => values[k]));
    // A front of one point has no range, and then reaches as far as any point.
    const range = worst - Math.min(...own) || farthest - worst || 1;
    return Math.max(worst + REFERENCE_MARGIN * range, isWide ? farthest : worst);
  });
  let gaps = front.reduce<Vector[]>((left, values) => withPoint(left, values, random), [reference]);
  let aimed = sample(gaps, AIMED_GAPS, random);
  const logVolumeIn = (gap: Vector, gradient?: Float64Array) =>
    gap.reduce((logVolume, toBeat, k) => logVolume + logExpectedGain(processes[k], toBeat, gradient), 0);
  return {
    rate(point, gradient) {
      for (const process of processes) process.predict(point);
      const logVolumes = aimed.map((gap) => logVolumeIn(gap));
      const highest = Math.max(...logVolumes);
      if (gradient && highest > -Infinity) logVolumeIn(aimed[logVolumes.indexOf(highest)], gradient);
      return highest;
    },
    assume(point, isFeasible) {
      if (isFeasible) gaps = withPoint(gaps, meansAt(processes, point), random);
      aimed = sample(gaps, AIMED_GAPS, random);
      for (const process of processes) process.assume(point);
    },
  };
}
