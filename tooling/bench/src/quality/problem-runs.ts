import { minimize } from '@pso/core';
import { getProblem, shifted } from '@pso/problems';
import { METHODS, type Method } from '../shared/methods.js';

export interface ProblemTask {
  name: string;
  dimension?: number;
  isShifted?: boolean;
  method: Method;
  maxEvaluations: number;
  relativeError?: number;
  seed: number;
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
