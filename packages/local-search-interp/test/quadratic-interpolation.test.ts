import { createOptimizer, minimize } from '@pso/core';
import { quadraticInterpolation } from '@pso/local-search-interp';
import { expect, test } from 'vitest';

const run = (objective, space, options = {}) =>
  minimize(objective, { space, plugins: [quadraticInterpolation()], maxIterations: 1, seed: 1, ...options });

test.each([1e-200, 1, 1e299])('it lands on the vertex of a parabola, in units of %d', (unit) => {
  const { x } = run(([x]) => (x / unit - 1.25) ** 2, [[-5 * unit, 5 * unit]]);
  expect(x[0] / unit).toBeCloseTo(1.25, 12);
});

test.each([
  ['flat points', () => 1],
  ['collinear points', ([x]) => x],
  ['a parabola that opens downward', ([x]) => -x * x],
  ['failures', () => NaN],
])('it spends nothing on %s', (_, objective) => {
  expect(run(objective, [[-4, 4]]).evaluations).toBe(2 * 20);
});

test('while nothing is feasible, it interpolates the violation', () => {
  const objective = ([x]) => ({ value: x, constraints: [1 + (x - 2) ** 2] });
  expect(run(objective, [[-5, 5]]).x[0]).toBeCloseTo(2, 12);
});

test('it fills its batches', () => {
  const space = Array.from({ length: 6 }, () => [-5, 5]);
  const optimizer = createOptimizer({
    space,
    plugins: [quadraticInterpolation()],
    batchSize: 7,
    maxIterations: 2,
    seed: 1,
  });
  const sizes = [];
  while (!optimizer.done) {
    const trials = optimizer.ask();
    sizes.push(trials.length);
    for (const trial of trials) optimizer.tell(trial, Math.hypot(...trial.x));
  }
  expect(sizes).toEqual([20, 20, 7, 20, 7]);
});
