import { real, type ChoiceValue, type Outcome, type Variable } from '@pso/core';
import { sum } from '../shared/numbers.js';
import { generator } from './generator.js';

export type Reals = Record<string, number>;
export type Point = Record<string, ChoiceValue>;

/** A cheap stand-in for a slow objective, to be minimized. */
export interface ExpensiveProblem<X = Reals> {
  name: string;
  budget: number;
  /** The lowest value seen in any run. It is not a proven optimum. */
  bestKnown: number;
  space: Record<string, Variable>;
  /** A crash gives NaN. A noisy problem needs a new seed for each call. */
  evaluate(x: X, seed: number): Outcome;
  /** The value without noise, by which the answer to a noisy problem is scored. */
  trueValue?(x: X): number;
}

export const logReal = (lower: number, upper: number) => real(lower, upper, { log: true });

export const tabulate = <T>(count: number, itemAt: (i: number) => T) =>
  Array.from({ length: count }, (_, i) => itemAt(i));

/** Variables whose names are `prefix` and a number from 0. */
export const named = (prefix: string, count: number, variableAt: (i: number) => Variable) =>
  Object.fromEntries(tabulate(count, (i) => [`${prefix}${i}`, variableAt(i)] as const));

export const sigmoid = (z: number) => 1 / (1 + Math.exp(-z));

interface Calibration extends Omit<ExpensiveProblem, 'evaluate'> {
  model: (x: Reals) => number[];
  truth: Reals;
  noise: number;
  seed: number;
}

/** A fit of `model` to its own output at `truth` plus noise. The value is chi-square for each reading, at best about 1. */
export function calibration({ model, truth, noise, seed, ...problem }: Calibration): ExpensiveProblem {
  const random = generator(seed);
  const data = model(truth).map((y) => y + noise * random.normal());
  const scale = noise * Math.sqrt(data.length);
  const residuals = (x: Reals) => model(x).map((y, i) => (y - data[i]) / scale);
  return { ...problem, evaluate: (x) => sum(residuals(x).map((residual) => residual * residual)) };
}

interface Dilution extends Omit<ExpensiveProblem, 'evaluate' | 'space'> {
  model: (x: number[]) => number;
  positions: number[];
  count: number;
  seed: number;
}

/** Hides a model's few variables at `positions` among `count` settings in [0, 1]. The others together add about 1 %. */
export function diluted({ model, positions, count, seed, ...problem }: Dilution): ExpensiveProblem {
  const random = generator(seed);
  const slopes = tabulate(count, (i) => ({
    ideal: random.next(),
    weight: positions.includes(i) ? 0 : random.next() ** 3,
  }));
  const space = named('k', count, () => real(0, 1));
  const names = Object.keys(space);
  function evaluate(x: Reals): number {
    const rest = sum(slopes.map(({ ideal, weight }, i) => weight * Math.abs(x[names[i]] - ideal) ** 1.5));
    return model(positions.map((i) => x[names[i]])) * (1 + (0.2 * rest) / count);
  }
  return { ...problem, space, evaluate };
}
