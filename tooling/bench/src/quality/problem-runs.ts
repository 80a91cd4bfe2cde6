import { minimize } from '@pso/core';
import { compileFormula } from '@pso/formula';
import { getProblem, shifted } from '@pso/problems';
import { METHODS, type Method } from '../shared/methods.js';
import type { Bounds } from '../shared/spaces.js';

export interface ProblemTask {
  name: string;
  dimension?: number;
  isShifted?: boolean;
  method: Method;
  maxEvaluations: number;
  relativeError?: number;
  seed: number;
}

export interface Regression {
  name: string;
  model: string;
  bounds: Bounds;
  x: number[];
  y: number[];
  rss: number;
}

/** One run on a built-in problem. It succeeds at the problem's threshold, or within `relativeError` of its optimum. */
export function solve({ name, dimension, isShifted, method, maxEvaluations, relativeError, seed }: ProblemTask) {
  const plain = getProblem(name, dimension, { seed });
  const { evaluate, space, optimum, threshold } = isShifted ? shifted(plain, { seed }) : plain;
  const target = relativeError === undefined ? threshold : optimum + relativeError * Math.abs(optimum);
  const { value, feasible, evaluations } = minimize(evaluate, {
    space,
    plugins: METHODS[method](),
    maxEvaluations,
    target,
    seed,
  });
  return { solved: feasible && value <= target, error: value - optimum, evaluations };
}

/** One run on a row of the NIST file. */
export function regress({ row: { model, bounds, x, y, rss }, seed }: { row: Regression; seed: number }): boolean {
  const predict = compileFormula(model, ['x', ...bounds.map((_, i) => `b${i + 1}`)]);
  const residualSum = (parameters: number[]) => {
    const values = [x[0], ...parameters];
    let sum = 0;
    for (let i = 0; i < x.length; i++) {
      values[0] = x[i];
      sum += (predict(values) - y[i]) ** 2;
    }
    return sum;
  };
  const target = rss * (1 + 1e-6) + 1e-15;
  const options = { space: bounds, plugins: METHODS.auto(), maxEvaluations: 1e4 * bounds.length, target, seed };
  return minimize(residualSum, options).value <= target;
}
