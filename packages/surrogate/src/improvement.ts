import type { Random } from '@pso/core';
import { dominates, logExpectedImprovement, weaklyDominates } from '@pso/numerics';
import type { UnitPoint } from './cube.js';
import type { GaussianProcess } from './process.js';

type Vector = readonly number[];

/** One factor of a point's promise. */
export interface Criterion {
  /** The logarithm of the factor. */
  rate(point: UnitPoint): number;
  /** Takes a point that is being evaluated to have its predicted values. */
  assume(point: UnitPoint): void;
}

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

export function meansAt(processes: readonly GaussianProcess[], point: UnitPoint): number[] {
  return processes.map((process) => {
    process.predict(point);
    return process.means[0];
  });
}

/** The logarithm of how far a process is expected to fall below `toBeat`, at the point that it last predicted. */
function logExpectedGain({ means, deviations }: GaussianProcess, toBeat: number): number {
  const [deviation] = deviations;
  return Math.log(deviation) + logExpectedImprovement((toBeat - means[0]) / deviation);
}

export function expectedImprovement(process: GaussianProcess, best: number): Criterion {
  let toBeat = best;
  return {
    rate(point) {
      process.predict(point);
      return logExpectedGain(process, toBeat);
    },
    assume(point) {
      toBeat = Math.min(toBeat, ...meansAt([process], point));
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
  return {
    rate(point) {
      for (const process of processes) process.predict(point);
      let highest = -Infinity;
      for (const gap of aimed) {
        let logVolume = 0;
        for (let k = 0; k < gap.length; k++) logVolume += logExpectedGain(processes[k], gap[k]);
        if (logVolume > highest) highest = logVolume;
      }
      return highest;
    },
    assume(point) {
      gaps = withPoint(gaps, meansAt(processes, point), random);
      aimed = sample(gaps, AIMED_GAPS, random);
      for (const process of processes) process.assume(point);
    },
  };
}
