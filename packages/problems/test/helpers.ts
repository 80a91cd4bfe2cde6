import { readFileSync } from 'node:fs';
import { createRandom } from '@pso/core';
import { expect } from 'vitest';

export const expected = JSON.parse(readFileSync(new URL('fixtures/expected.json', import.meta.url), 'utf8'));

export function expectClose(actual, wanted, tolerance = 1e-12) {
  expect(Math.abs(actual - wanted), `${actual} against ${wanted}`).toBeLessThanOrEqual(tolerance * Math.abs(wanted));
}

/** The lowest value among points spread over the box, and points that differ from the solution on one axis. */
export function lowestSampled({ bounds, evaluate, solution }, count = 2000) {
  const random = createRandom(1);
  let lowest = Infinity;
  for (let i = 0; i < count; i++) {
    const anywhere = bounds.map(([lower, upper]) => random.between(lower, upper));
    const axis = i % bounds.length;
    lowest = Math.min(lowest, evaluate(anywhere), evaluate(solution.with(axis, anywhere[axis])));
  }
  return lowest;
}

export function expectTrueOptimum(problem) {
  const { bounds, solution, evaluate, optimum } = problem;
  expect(solution.every((value, i) => value >= bounds[i][0] && value <= bounds[i][1])).toBe(true);
  expect(evaluate(solution)).toBeCloseTo(optimum, 9);
  expect(lowestSampled(problem)).toBeGreaterThanOrEqual(optimum - 1e-9);
}
