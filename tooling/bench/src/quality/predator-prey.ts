import { range, sum } from '../shared/numbers.js';
import type { Bounds } from '../shared/spaces.js';

// prettier-ignore
export const RATE_BOUNDS: Bounds = [[0.5, 2], [0.1, 1], [0.1, 1], [0.02, 0.3]];

const TRUE_RATES = [1.1, 0.4, 0.4, 0.1];
const START = [10, 5];
const SAMPLE_TIMES = range(1, 12).map((k) => k / 2);
const DATA_TOLERANCE = 1e-9;
const TIME_ROUNDING = 1e-12;
const STEP = { first: 0.1, safety: 0.9, leastFactor: 0.2, mostFactor: 5 };

/** Bogacki and Shampine's tableau. The last stage is taken at the new state. */
const STAGES = [[1 / 2], [0, 3 / 4], [2 / 9, 3 / 9, 4 / 9]];
const ERROR_WEIGHTS = [-5 / 72, 1 / 12, 1 / 9, -1 / 8];

/** Lotka and Volterra's equations. */
function slopeAt([prey, predators]: number[], [birth, predation, death, growth]: number[]): number[] {
  return [prey * (birth - predation * predators), predators * (growth * prey - death)];
}

function tryStep(state: number[], rates: number[], step: number) {
  const slopes = [slopeAt(state, rates)];
  const change = (weights: number[], i: number) => step * sum(weights.map((weight, k) => weight * slopes[k][i]));
  let next = state;
  for (const weights of STAGES) {
    next = state.map((value, i) => value + change(weights, i));
    slopes.push(slopeAt(next, rates));
  }
  const errors = state.map((value, i) => Math.abs(change(ERROR_WEIGHTS, i)) / (1 + Math.abs(value)));
  return { next, error: Math.max(...errors) };
}

function integrate(rates: number[], tolerance: number): number[] {
  let state = START;
  let time = 0;
  let proposed = STEP.first;
  return SAMPLE_TIMES.flatMap((sampleTime) => {
    while (time < sampleTime - TIME_ROUNDING) {
      const step = Math.min(proposed, sampleTime - time);
      const { next, error } = tryStep(state, rates, step);
      if (error <= tolerance) {
        state = next;
        time += step;
      }
      const factor = STEP.safety * Math.cbrt(tolerance / error);
      proposed = step * Math.min(STEP.mostFactor, Math.max(STEP.leastFactor, factor));
    }
    return state;
  });
}

/** The sum of squares of the model's rates, when the solver has this tolerance. */
export function ratesMisfit(tolerance: number): (rates: number[]) => number {
  const data = integrate(TRUE_RATES, DATA_TOLERANCE);
  return (rates) => sum(integrate(rates, tolerance).map((value, i) => (value - data[i]) ** 2));
}
