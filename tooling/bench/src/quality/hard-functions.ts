import { range, sum } from '../shared/numbers.js';

export const bowl = (x: number[]) => sum(x.map((value, i) => (value - 1 - i / 10) ** 2));

export const CHAIN_OPTIMUM = 10;
export const chain = (x: number[]) =>
  CHAIN_OPTIMUM + sum(x.map((value, i) => (i + 1) * (value - 1 + 0.3 * (x[i - 1] ?? 0)) ** 2));

export const PIT_OPTIMUM = -250;
export const PIT_GUESS = range(31, 40);
export function steppedPit(x: number[]): number {
  const height = sum(x.map((value, i) => (i + 1) * (value - 30 - i) ** 2));
  return Math.floor(Math.min(0, height + PIT_OPTIMUM));
}

export const HARTMANN_OPTIMUM = -3.32237;
const HARTMANN_WELLS = [
  { depth: 1, rates: [10, 3, 17, 3.5, 1.7, 8], centre: [0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886] },
  { depth: 1.2, rates: [0.05, 10, 17, 0.1, 8, 14], centre: [0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991] },
  { depth: 3, rates: [3, 3.5, 1.7, 10, 17, 8], centre: [0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.665] },
  { depth: 3.2, rates: [17, 8, 0.05, 10, 0.1, 14], centre: [0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381] },
];
export function hartmann(x: number[]): number {
  const wells = HARTMANN_WELLS.map(({ depth, rates, centre }) => {
    const distance = sum(x.map((value, j) => rates[j] * (value - centre[j]) ** 2));
    return depth * Math.exp(-distance);
  });
  return -sum(wells);
}

/** The height, centre and width of each peak. */
const TRUE_PEAKS = [20, -2.5, 1.4, 15, 0.6, 0.5, 75, 3.2, 1.1];
const PARAMETERS_PER_PEAK = 3;
const PEAK_TIMES = range(0, 79).map((i) => -8 + 0.2 * i);
// prettier-ignore
export const PEAK_BOUNDS = range(1, 3).flatMap(() => [[0, 200], [-8, 8], [0.05, 8]] as const);

/** The sum of squares of a fit of three peaks of the shape exp(−u² / `divisor`). */
export function peaksMisfit(divisor: number): (x: number[]) => number {
  function model(x: number[], time: number): number {
    let total = 0;
    for (let k = 0; k < x.length; k += PARAMETERS_PER_PEAK) {
      const u = (time - x[k + 1]) / x[k + 2];
      total += x[k] * Math.exp(-(u * u) / divisor);
    }
    return total;
  }
  const data = PEAK_TIMES.map((time) => model(TRUE_PEAKS, time));
  return (x) => sum(PEAK_TIMES.map((time, i) => (model(x, time) - data[i]) ** 2));
}
