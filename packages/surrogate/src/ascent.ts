import { addScaled, clamp, dot, norm, scale } from '@pso/numerics';
import type { UnitPoint } from './cube.js';

/** A function to maximize, which adds its gradient to the zeros in `gradient`. */
export type Smooth = (point: UnitPoint, gradient: Float64Array) => number;

/** Walls for each coordinate. One whose walls coincide is held. */
export interface Walls {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

const MAX_CALLS = 30;
/** The steps that the estimate of the curvature rests on. */
const MEMORY = 10;
/** The first step is at most this many lengths, and is expected to gain at most so much. */
const FIRST_STEP = 0.1;
const FIRST_GAIN = 3;
const BACKTRACKING = 4;
const MAX_BACKTRACKS = 8;
/** The function is a logarithm, so this is a share of the promise. */
const NEGLIGIBLE_GAIN = 1e-3;
const MAX_IDLE_STEPS = 3;

/** A step, and how far the gradient fell over it. */
interface Secant {
  readonly step: Float64Array;
  readonly fall: Float64Array;
}

/** L-BFGS's two loops: the gradient times the inverse of the curvature that the secants imply. */
function newtonStep(gradient: Float64Array, secants: readonly Secant[], stretch: number): Float64Array {
  const direction = gradient.slice();
  const shares = secants.toReversed().map(({ step, fall }) => {
    const share = dot(step, direction) / dot(step, fall);
    addScaled(direction, -share, fall);
    return share;
  });
  scale(direction, stretch);
  for (const { step, fall } of secants)
    addScaled(direction, shares.pop()! - dot(fall, direction) / dot(step, fall), step);
  return direction;
}

/** Climbs from `start` by projected L-BFGS. Steps and gradients are in units of `lengths`. */
export function ascend(f: Smooth, start: UnitPoint, { lower, upper }: Walls, lengths: Float64Array): UnitPoint {
  let calls = 0;
  function probe(point: UnitPoint) {
    const slopes = new Float64Array(point.length);
    const value = f(point, slopes);
    const isBlocked = (j: number) => (slopes[j] > 0 ? point[j] >= upper[j] : point[j] <= lower[j]);
    calls++;
    return { point, value, gradient: slopes.map((slope, j) => (isBlocked(j) ? 0 : slope * lengths[j])) };
  }

  let here = probe(start);
  let secants: Secant[] = [];
  let idleSteps = 0;
  let stretch = Math.min(FIRST_STEP / norm(here.gradient), FIRST_GAIN / dot(here.gradient, here.gradient));
  while (calls < MAX_CALLS && idleSteps < MAX_IDLE_STEPS && stretch < Infinity) {
    const { point, value, gradient } = here;
    const direction = newtonStep(gradient, secants, stretch);
    for (let tries = 0; here.point === point; tries++, scale(direction, 1 / BACKTRACKING)) {
      if (tries === MAX_BACKTRACKS) return point;
      const moved = (u: number, j: number) => clamp(u + direction[j] * lengths[j], lower[j], upper[j]);
      const trial = probe(point.map((u, j) => (gradient[j] ? moved(u, j) : u)));
      if (trial.value > value) here = trial;
    }
    idleSteps = here.value - value < NEGLIGIBLE_GAIN ? idleSteps + 1 : 0;
    const step = here.point.map((u, j) => (u - point[j]) / lengths[j]);
    const fall = gradient.map((slope, j) => slope && here.gradient[j] && slope - here.gradient[j]);
    const curvature = dot(step, fall);
    if (curvature > 0) secants = [...secants, { step, fall }].slice(-MEMORY);
    stretch = curvature > 0 ? curvature / dot(fall, fall) : BACKTRACKING * stretch;
  }
  return here.point;
}
