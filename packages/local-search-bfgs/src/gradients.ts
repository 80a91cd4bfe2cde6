import type { CheapConstraints, Score, ScoredPoint, Search } from '@pso/core';
import { maxNorm, measure, measureCount, zeros, type Region } from '@pso/numerics';
import type { Metric } from './metric.js';
import type { Vector } from './vector.js';

/** How to take finite differences. */
export interface Stencil {
  /** The length of a probe in the metric's frame. */
  spacing: number;
  /** A probe moves no variable by more than this fraction of its range, unless rounding would swallow it. */
  longest: number;
  isCentral: boolean;
  batchSize: number;
  subjectTo: CheapConstraints | undefined;
}

/** Even where a range holds few numbers, a probe stays within this fraction of it. */
const LONGEST_PROBE = 0.25;
/** The shares of a probe's length that are tried until one meets `subjectTo`. */
const PROBE_SHARES = [1, 0.1, 0.01, 1e-3];
const COORDINATES_PER_BATCH = 2 ** 16;

interface Probe {
  at: (length: number) => number[];
  length: number;
  isCentral: boolean;
  /** Whether the box has room for it on its other side. */
  mayTurn: boolean;
  /** The axis of the frame that it follows. */
  axis?: number;
}

/** A probe that meets `subjectTo`: the same, or on the other side, or shorter. */
function allowed(probe: Probe, subjectTo: CheapConstraints): Probe {
  const passes = (length: number) => subjectTo.check(probe.at(length)).violation === 0;
  for (const share of PROBE_SHARES) {
    const length = share * probe.length;
    const [ahead, behind] = [passes(length), probe.mayTurn && passes(-length)];
    if (ahead || behind)
      return { ...probe, length: ahead ? length : -length, isCentral: probe.isCentral && ahead && behind };
  }
  return probe;
}

/** The slope of each measure along each probe. A probe that fails is tried on its other side, and then counts as flat. */
function* slopesAlong(wanted: Probe[], here: ScoredPoint, { batchSize, subjectTo }: Stencil): Search<Vector[]> {
  const probes = subjectTo ? wanted.map((probe) => allowed(probe, subjectTo)) : wanted;
  const slopes = Array.from({ length: measureCount(here) }, () => zeros(probes.length));
  const chunk = batchSize * Math.ceil(COORDINATES_PER_BATCH / here.point.length / batchSize);
  const isUsable = (score?: Score): score is Score => !!score && Number.isFinite(score.value);
  for (let first = 0; first < probes.length; first += chunk) {
    const some = probes.slice(first, first + chunk);
    const central = some.filter((probe) => probe.isCentral);
    const scores = yield [...some.map(({ at, length }) => at(length)), ...central.map(({ at, length }) => at(-length))];
    for (let i = 0, mirrored = some.length; i < some.length; i++) {
      const { at, length, isCentral } = some[i];
      const ahead = isUsable(scores[i]) ? scores[i] : here;
      const other = isCentral ? scores[mirrored++] : ahead === here ? (yield [at(-length)])[0] : undefined;
      const behind = isUsable(other) ? other : here;
      const span = ahead !== here && behind !== here ? 2 * length : length;
      for (let k = 0; k < slopes.length; k++) {
        const slope = (measure(ahead, k) - measure(behind, k)) / span;
        if (Number.isFinite(slope)) slopes[k][first + i] = slope;
      }
    }
  }
  return slopes;
}

/** The gradients of the objective and of each constraint, in the metric's frame. No probe leaves the box. */
export function* gradientsAt(here: ScoredPoint, region: Region, { axes }: Metric, stencil: Stencil): Search<Vector[]> {
  const { point } = here;
  const { spacing, longest, isCentral } = stencil;
  const variables = Array.from({ length: region.size }, (_, i) => i);
  const shortest = (i: number) => Math.min(LONGEST_PROBE, Math.max(64 * region.resolution(point, i), 1e-100));
  const roomOf = (i: number) => Math.min(region.room(point, i, -1), region.room(point, i, 1));

  const inwards = (i: number, wanted: number): Probe => {
    const length = Math.max(Math.min(wanted, longest), shortest(i));
    return {
      at: (step) => region.nudged(point, i, step),
      length: region.room(point, i, 1) < length ? -length : length,
      isCentral: isCentral && roomOf(i) >= length,
      mayTurn: roomOf(i) >= length,
    };
  };
  if (!axes) {
    const probes = variables.map((i) => inwards(i, spacing));
    return yield* slopesAlong(probes, here, stencil);
  }

  const reach = zeros(region.size);
  const floors = variables.map(shortest);
  const lengths = axes.map((axis) => {
    let floor = Infinity;
    for (let i = 0; i < axis.length; i++) floor = Math.min(floor, floors[i] / Math.abs(axis[i]));
    const length = Math.max(Math.min(spacing, longest / maxNorm(axis)), floor);
    for (let i = 0; i < axis.length; i++) reach[i] = Math.max(reach[i], length * Math.abs(axis[i]));
    return length;
  });

  // A variable at a wall is left out of the probes along the axes, and gets one of its own.
  const walled = variables.filter((i) => roomOf(i) < reach[i]);
  const probes = axes.flatMap((axis, a): Probe | [] => {
    const direction = walled.length ? axis.slice() : axis;
    for (const i of walled) direction[i] = 0;
    if (walled.length && !maxNorm(direction)) return [];
    return {
      at: (step) => region.moved(point, direction, step),
      length: lengths[a],
      isCentral,
      mayTurn: true,
      axis: a,
    };
  });
  const slopes = yield* slopesAlong([...probes, ...walled.map((i) => inwards(i, reach[i]))], here, stencil);
  if (!walled.length) return slopes;
  return slopes.map((along) => {
    const gradient = zeros(region.size);
    probes.forEach((probe, p) => (gradient[probe.axis!] = along[p]));
    axes.forEach((axis, a) => walled.forEach((i, w) => (gradient[a] += axis[i] * along[probes.length + w])));
    return gradient;
  });
}
