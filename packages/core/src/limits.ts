import { refuse } from './check.js';

export const MAX_DIMENSION = 1e6;
export const MAX_SWARM_SIZE = 1e6;
export const MAX_BATCH_SIZE = 1e5;
export const MAX_KNOWN = 1e6;
/** Points × variables in one swarm or batch. */
const MAX_COORDINATES = 5e7;
/** Leaves room for a range, times a swarm coefficient, to stay finite. */
export const MAX_BOUND = 1e300;
/** Leaves room for an integer's half steps to be exact. */
export const MAX_INTEGER = 1e15;
/** A range that is this little short of a whole number of steps holds them all: 0.3 / 0.1 is 2.9999999999999996. */
export const STEP_TOLERANCE = 1e-9;
/** The longest delay that `setTimeout` takes. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

export const DEFAULT_EQUALITY_TOLERANCE = 1e-4;
const DEFAULT_EVALUATIONS_PER_VARIABLE = 1e4;
const MAX_DEFAULT_EVALUATIONS = 1e6;

export function defaultBudget(dimension: number): number {
  return Math.min(DEFAULT_EVALUATIONS_PER_VARIABLE * Math.max(dimension, 1), MAX_DEFAULT_EVALUATIONS);
}

/** Refuses more points of `stride` coordinates than should be held at once. */
export function checkVolume(label: string, points: number, stride: number): void {
  if (points * stride > MAX_COORDINATES) refuse(`${label} × variables`, points * stride, `at most ${MAX_COORDINATES}`);
}
