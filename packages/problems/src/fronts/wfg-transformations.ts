// The WFG toolkit's transformations, with the constants that WFG1 to WFG9 use. Each maps [0, 1] to itself. The paper
// joins their straight pieces with floor(). Here the pieces are written out, so rounding cannot give a value below 0.
import { power } from '@pso/numerics';
import { sinPiSquared } from '../sine.js';

/** Every shift has its minimum here. */
const OPTIMUM = 0.35;

/** s_linear */
export function linearShift(y: number): number {
  return y <= OPTIMUM ? (OPTIMUM - y) / OPTIMUM : (y - OPTIMUM) / (1 - OPTIMUM);
}

const APERTURE = 0.001;
const FALSE_MINIMUM = 0.05;

/** s_decept: a narrow well at the optimum, and wide slopes down to false minima at 0 and 1. */
export function deceptiveShift(y: number): number {
  const offset = Math.abs(y - OPTIMUM);
  if (offset <= APERTURE) return offset / APERTURE;
  const slopeWidth = (y < OPTIMUM ? OPTIMUM : 1 - OPTIMUM) - APERTURE;
  return 1 - ((1 - FALSE_MINIMUM) * (offset - APERTURE)) / slopeWidth;
}

const MINIMA = 30;

/** s_multi, with `hills` as its B. */
export function multimodalShift(y: number, hills: number): number {
  const offset = linearShift(y);
  return (2 * sinPiSquared((MINIMA + 0.5) * offset) + hills * offset * offset) / (hills + 2);
}

const FLAT_VALUE = 0.8;
const FLAT_START = 0.75;
const FLAT_END = 0.85;

/** b_flat */
export function flatBias(y: number): number {
  if (y < FLAT_START) return (FLAT_VALUE * y) / FLAT_START;
  return FLAT_VALUE + ((1 - FLAT_VALUE) * Math.max(0, y - FLAT_END)) / (1 - FLAT_END);
}

/** b_param: the exponent is 0.02, 1 and 50 where the mean of the variables that y depends on is 0, ½ and 1. */
function dependentBias(y: number, mean: number): number {
  return power(y, mean <= 0.5 ? 0.02 + 1.96 * mean : 1 + 98 * (mean - 0.5));
}

/** Biases each variable before `end` by the unbiased ones after it. */
export function biasByLater(y: Float64Array, end: number): void {
  let sum = 0;
  for (let i = y.length - 1; i >= 0; i--) {
    const unbiased = y[i];
    if (i < end) y[i] = dependentBias(unbiased, sum / (y.length - 1 - i));
    sum += unbiased;
  }
}

/** Biases each variable from `start` by the unbiased ones before it. pagmo's WFG8 takes the biased ones. */
export function biasByEarlier(y: Float64Array, start: number): void {
  let sum = 0;
  for (let i = 0; i < y.length; i++) {
    const unbiased = y[i];
    if (i >= start) y[i] = dependentBias(unbiased, sum / i);
    sum += unbiased;
  }
}

/** Makes one number of the variables from `start` up to `end`. */
export type Reduction = (y: Float64Array, start: number, end: number) => number;

/** r_sum, with equal weights. */
export const mean: Reduction = (y, start, end) => {
  let sum = 0;
  for (let i = start; i < end; i++) sum += y[i];
  return sum / (end - start);
};

/** r_sum, with each variable weighted by its number. */
export const weightedMean: Reduction = (y, start, end) => {
  let sum = 0;
  let weights = 0;
  for (let i = start; i < end; i++) {
    sum += (i + 1) * y[i];
    weights += i + 1;
  }
  return sum / weights;
};

/** r_nonsep, with each variable tied to all the others. */
export const nonseparable: Reduction = (y, start, end) => {
  let sum = 0;
  for (let i = start; i < end; i++) {
    sum += y[i];
    for (let j = start; j < i; j++) sum += 2 * Math.abs(y[i] - y[j]);
  }
  const count = end - start;
  const half = Math.ceil(count / 2);
  return sum / (half * (1 + 2 * (count - half)));
};

/** r_nonsep of each pair, and then r_sum. */
export const meanOfPairs: Reduction = (y, start, end) => {
  let sum = 0;
  for (let i = start; i < end; i += 2) sum += nonseparable(y, i, i + 2);
  return (2 * sum) / (end - start);
};
