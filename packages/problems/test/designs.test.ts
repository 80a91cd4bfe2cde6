import { createRandom, integer, minimize } from '@pso/core';
import { describe, expect, test } from 'vitest';
import { getProblem, pressureVessel } from '@pso/problems';
import { expectClose, expected } from './helpers.js';

describe.each([
  ['tension-spring', 0.0126652, 7],
  ['welded-beam', 1.724852, 6],
  ['pressure-vessel', 6059.714, 3],
  ['himmelblau-g04', -30665.539, 3],
])('%s', (name, bestKnown, digits) => {
  const { evaluate, solution, optimum, threshold, bounds, constraintCount } = getProblem(name);

  test('has the best known value at a feasible solution', () => {
    const { value, constraints } = evaluate(solution);
    expect(value).toBe(optimum);
    expect(optimum).toBeCloseTo(bestKnown, digits);
    expectClose(threshold - optimum, 1e-4 * Math.abs(bestKnown), 1e-5);
    expect(constraints).toHaveLength(constraintCount);
    expect(Math.max(...constraints)).toBeLessThanOrEqual(0);
    expect(solution.every((value, i) => value >= bounds[i][0] && value <= bounds[i][1])).toBe(true);
  });

  test('has no better feasible point, near or far', () => {
    const random = createRandom(1);
    const feasible = [];
    for (let i = 0; i < 50_000; i++) {
      const reach = 10 ** -(i % 7);
      const x = bounds.map(([lower, upper], j) =>
        Math.min(upper, Math.max(lower, solution[j] + reach * (upper - lower) * random.between(-1, 1))),
      );
      const { value, constraints } = evaluate(x);
      if (constraints.every((constraint) => constraint <= 0)) feasible.push(value);
    }
    expect(feasible.length).toBeGreaterThan(100);
    expect(Math.min(...feasible)).toBeGreaterThanOrEqual(optimum - 1e-9 * Math.abs(optimum));
  });

  test('agrees with Python', () => {
    const { value, constraints } = evaluate(expected[name].x);
    expectClose(value, expected[name].value);
    expect(constraints).toHaveLength(expected[name].constraints.length);
    constraints.forEach((constraint, i) => expectClose(constraint, expected[name].constraints[i]));
  });
});

test('the pressure vessel’s thicknesses are whole counts', () => {
  const { evaluate, space, bounds } = pressureVessel();
  expect(space).toEqual([integer(1, 99), integer(1, 99), [10, 200], [10, 200]]);
  expect(bounds[0]).toEqual([1, 99]);
  expect(evaluate([12.6, 7.4, 50, 100])).toEqual(evaluate([13, 7, 50, 100]));
  const { x, feasible } = minimize(evaluate, { space, maxEvaluations: 2000, seed: 1 });
  expect([feasible, x[0] % 1, x[1] % 1]).toEqual([true, 0, 0]);
});
