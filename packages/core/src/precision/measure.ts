// After Moré and Wild (2011): along a short line a smooth function is a parabola, and what is left over is error.
import type { Random } from '../random.js';
import type { Score } from '../score.js';
import type { Box } from '../space/box.js';
import type { CheapConstraints } from '../subject-to/types.js';
import type { PrecisionEstimate } from './estimate.js';
import type { Measurement } from './types.js';

type Point = readonly number[];
type Domain = { readonly box: Box; readonly subjectTo: CheapConstraints | undefined };
type Probing<Return> = Generator<readonly Point[], Return, readonly Score[]>;

/** Spacings along the line, as fractions of each range. A longer one is tried while the value does not change. */
const SPACINGS = [1e-6, 1e-5, 1e-4, 1e-3, 5e-3];
/** In spacings. They are irregular, so that rounded values cannot fall on a line by chance. */
const QUICK_POSITIONS = [1, (3 + Math.sqrt(5)) / 2];
/** These keep away from the point itself, where a search that has converged often sits on a kink. */
const TABLE_POSITIONS = [4, 5.13, 6.41, 7.32, 8.73, 9.89];
/** The line ends here. */
const LAST_POSITION = 10;
/** How much shorter the line is that confirms an error. */
const ZOOM = 1000;
/** A solver's ripple is smooth on that line too, but does not change the value by this share of itself. */
const SHARP_SHARE_OF_VALUE = 0.01;
/** Three values are on a line if the last misses it by less than this share of their rise. */
const MAX_BEND = 3e-4;
// An error below either of these shares, of the value or of its change along the line, is the rounding of doubles.
const EXACT_SHARE_OF_VALUE = 1e-12;
const EXACT_SHARE_OF_CHANGE = 1e-5;

/** A line through `origin` along all real variables, in a random direction that leads away from the nearer walls. */
function lineFrom(origin: Point, { box, subjectTo }: Domain, random: Random) {
  const { lower, upper, kinds } = box;
  const direction = origin.map((x, j) => {
    const side = x - lower[j] < upper[j] - x ? 1 : -1;
    return kinds[j] === 'real' ? side * random.between(0.5, 1) * (upper[j] - lower[j]) : 0;
  });
  const at = (distance: number) => origin.map((x, j) => x + distance * direction[j]);
  return (positions: number[], spacing: number): Point[] => {
    // It is turned where it would miss `subjectTo`.
    const end = subjectTo?.repair(at(LAST_POSITION * spacing), spacing);
    const towardsEnd = (position: number) => origin.map((x, j) => x + (position / LAST_POSITION) * (end![j] - x));
    return positions.map((position) => (end ? towardsEnd(position) : at(position * spacing)));
  };
}

const dot = (a: number[], b: number[]) => a.reduce((sum, item, i) => sum + item * b[i], 0);

/** The standard deviation of `values` around their least-squares parabola, by Gram–Schmidt. */
function scatterAroundParabola(positions: number[], values: number[]): number {
  const basis: number[][] = [];
  const withoutBasis = (vector: number[]) =>
    basis.reduce((rest, axis) => {
      const share = dot(rest, axis) / dot(axis, axis);
      return rest.map((item, i) => item - share * axis[i]);
    }, vector);
  for (const term of [positions.map(() => 1), positions, positions.map((x) => x * x)]) basis.push(withoutBasis(term));
  return Math.hypot(...withoutBasis(values)) / Math.sqrt(values.length - basis.length);
}

/** How far the second of two scores at `QUICK_POSITIONS` is off the line through the first and `origin`. */
function bendOf(origin: number, [near, far]: readonly Score[]): { miss: number; rise: number } {
  const rise = ((near.value - origin) * QUICK_POSITIONS[1]) / QUICK_POSITIONS[0];
  return { miss: Math.abs(far.value - origin - rise), rise: Math.abs(rise) };
}

function* resample(point: Point, estimate: PrecisionEstimate): Probing<Score> {
  estimate.isResampling = true;
  try {
    return (yield [point])[0];
  } finally {
    estimate.isResampling = false;
  }
}

/**
 * Measures the objective's error near a point, or returns `undefined` where failures or a plateau hide it. The
 * first time, two evaluations are enough to pass an objective as exact.
 */
export function* measureError(
  { point, value }: { point: Point; value: number },
  domain: Domain,
  random: Random,
  estimate: PrecisionEstimate,
): Probing<Measurement | undefined> {
  const kindSoFar = estimate.kind;
  const along = lineFrom(point, domain, random);
  const exact: Measurement = { kind: 'exact', value, error: 0, shortestStep: 0 };
  if (kindSoFar === 'unknown') {
    const { miss, rise } = bendOf(value, yield along(QUICK_POSITIONS, SPACINGS[0]));
    // It is only a glance, and so holds for no value.
    if (miss < MAX_BEND * rise) return { ...exact, value: NaN };
  }

  let isRounded = false;
  for (const spacing of SPACINGS) {
    const pointsAt = (positions: number[]) => along(positions, spacing);
    // On a plateau, one evaluation is enough to see that the line is too short.
    const [first] = yield pointsAt(TABLE_POSITIONS.slice(0, 1));
    if (first.value === value) {
      isRounded = true;
      continue;
    }
    const scores = [first, ...(yield pointsAt(TABLE_POSITIONS.slice(1)))];
    const rises = scores.map((score) => score.value - value);
    if (!rises.every(Number.isFinite)) return undefined;
    const distinctCount = new Set(rises).size;
    isRounded ||= distinctCount < rises.length;
    if (distinctCount <= 2) continue;

    const error = scatterAroundParabola(TABLE_POSITIONS, rises);
    if (!Number.isFinite(error)) return undefined;
    const change = Math.max(...rises) - Math.min(...rises);
    if (error <= Math.max(EXACT_SHARE_OF_VALUE * Math.abs(value), EXACT_SHARE_OF_CHANGE * change)) return exact;
    // A jump, or a bend that is sharp for so wide a box, leaves a much shorter line smooth. An error does not.
    let closeMiss = Infinity;
    const isSharp = kindSoFar === 'unknown' && !isRounded && change > SHARP_SHARE_OF_VALUE * Math.abs(value);
    if (kindSoFar === 'exact' || isSharp) {
      const distances = rises.map(Math.abs);
      const nearest = distances.indexOf(Math.min(...distances));
      const closer = yield pointsAt(QUICK_POSITIONS.map((position) => TABLE_POSITIONS[nearest] + position / ZOOM));
      const { miss, rise } = bendOf(scores[nearest].value, closer);
      if (rise > 0) closeMiss = miss;
    }
    // Noise can leave that line fairly smooth by chance, so only a very smooth one spares the second sample.
    if (closeMiss < error / ZOOM) return exact;
    const repeat = yield* resample(point, estimate);
    if (repeat.value !== value) return { kind: 'noisy', value, error, shortestStep: 0 };
    if (closeMiss < error / Math.sqrt(ZOOM)) return exact;
    return isRounded
      ? { kind: 'rounded', value, error, shortestStep: spacing }
      : { kind: 'rough', value, error, shortestStep: 0 };
  }
  return undefined;
}
