import { integer, minimize } from '@pso/core';
import { bfgs } from '@pso/local-search-bfgs';
import { describe, expect, test } from 'vitest';
import { descend, SETTINGS } from './support.js';

const cube = (dimension, lower, upper) => Array.from({ length: dimension }, () => [lower, upper]);
const sum = (terms) => terms.reduce((total, term) => total + term, 0);

describe.each(SETTINGS)('with %s', (_, options) => {
  test('stops on the walls that hide the optimum', () => {
    const coupled = (x) => sum(x.map((value, j) => (value - (j % 2 ? 0.3 : 2)) ** 2)) + (x[0] - x[1] - 0.7) ** 2;
    const { x } = descend(coupled, cube(6, -1, 1), [0, 0, 0, 0, 0, -1], options);
    expect(x).toEqual([1, 0.3, 1, 0.3, 1, 0.3].map((value) => expect.closeTo(value, 6)));
  });

  test('meets a constraint and an equality', () => {
    const objective = ([x, y, z]) => ({ value: x + y + z, constraints: [x * x + y * y - 2], equalities: [z - x * x] });
    const { x, feasible } = descend(objective, cube(3, -3, 3), [2, 2, 0], options);
    // The stationary point of x + x² − √(2 − x²)
    expect(1 + 2 * x[0] + x[0] / Math.sqrt(2 - x[0] ** 2)).toBeCloseTo(0, 1);
    expect([feasible, x[0] ** 2 + x[1] ** 2]).toEqual([true, expect.closeTo(2, 3)]);
  });
});

test.each([1e-200, 1e200])('follows a constraint that is scaled by %d', (scale) => {
  const onDisc = ([x, y]) => ({ value: x + y, constraints: [scale * (x * x + y * y - 2)] });
  expect(descend(onDisc, cube(2, -5, 5), [1, 0]).value).toBeCloseTo(-2, 6);
});

describe('feasible answers', () => {
  // Both have their optimum where every variable is 1, and the start misses the constraint.
  const cost = (x) => sum(x.map((value) => value * value));
  const curved = (x) => ({ value: cost(x), constraints: [1 - x[0] * x[1] * x[2] * x[3]] });
  const kinked = (x) => ({
    value: cost(x),
    constraints: [1 - Math.min(x[0] * x[1], Math.sqrt(x[2]), Math.log2(1 + x[3]))],
  });
  const run = (objective, options) =>
    minimize(objective, {
      space: cube(4, 0.2, 3),
      initial: [1.6, 0.5, 0.7, 1.1],
      swarm: { size: 1, maxVelocity: 1e-12 },
      plugins: [bfgs()],
      seed: 1,
      ...options,
    });

  test.each([
    ['curved', curved],
    ['kinked', kinked],
  ])('steps back inside a %s constraint, wherever the budget ends', (_, objective) => {
    for (let maxEvaluations = 35; maxEvaluations <= 80; maxEvaluations++) {
      const { feasible, value } = run(objective, { maxEvaluations });
      expect({ maxEvaluations, feasible, isNear: value < 4.4 }).toEqual({
        maxEvaluations,
        feasible: true,
        isNear: true,
      });
    }
  });

  test('has a good feasible point early in a run that could go on', () => {
    expect(run(curved, { maxEvaluations: 1000, target: 4.1 }).evaluations).toBeLessThan(40);
  });
});

test('steps around failures, and leaves integers alone', () => {
  const objective = ([x, n]) => (x > 2 ? NaN : (x - 1.9) ** 2 + n * n);
  expect(descend(objective, [[-5, 5], integer(-9, 9)], [2, 9]).x[0]).toBeCloseTo(1.9, 6);
});

test('spends nothing on a point that it has already settled', () => {
  const spent = (maxIterations) =>
    minimize(([x]) => Math.max(1, x * x), { space: cube(1, -5, 5), plugins: [bfgs()], maxIterations, seed: 1 }).parts[1]
      .evaluations;
  expect(spent(30)).toBe(spent(1));
});
