import { integer, real } from '@pso/core';
import { expect, test } from 'vitest';
import { box, descend, expectNear, misfit, TRUTH } from './support.js';

test.each([
  ['a fitting box', {}],
  ['a box that is 10,000 times too wide', { space: box(1e5) }],
  ['no bounds', { space: TRUTH.map(() => [-Infinity, Infinity]) }],
  ['no upper bounds, on a log scale', { space: TRUTH.map(() => real(1e-9, Infinity, { log: true })) }],
  ['a start on the walls', { initial: [10, 0, 0] }],
])('fits a decay in %s, and then ends', (_, options) => {
  const result = descend(misfit, options);
  expectNear(result.x, TRUTH, 8);
  expect(result.evaluations).toBeLessThan(130);
});

test.each([1e-120, 1e120])('does not care that the residuals are scaled by %d', (factor) => {
  expectNear(descend((x) => ({ residuals: misfit(x).residuals.map((r) => r * factor) })).x, TRUTH, 8);
});

test('ends on a wall when the best fit lies beyond it, with the others fitted', () => {
  const line = ([a, b]) => ({ residuals: [a + b - 3, a - b + 5] });
  expectNear(descend(line, { space: box(10).slice(1), initial: [5, 5] }).x, [0, 4], 7);
});

test('goes round a region where the model fails', () => {
  const result = descend((x) => (x[0] > 5 || x[1] < 0.5 ? NaN : misfit(x)));
  expectNear(result.x, TRUTH, 2);
  expect(result.failures).toBeGreaterThan(0);
});

test('works in batches', () => {
  expectNear(descend(misfit, { batchSize: 4 }).x, TRUTH, 8);
});

test('stays within subjectTo', () => {
  const result = descend(misfit, { subjectTo: ([a, , c]) => ({ constraints: [a + c - 6.5001] }) });
  expectNear(result.x, TRUTH, 3);
});

test('leaves integers alone, and spends nothing without residuals', () => {
  expect(descend(misfit, { space: [[0, 10], [0, 10], integer(0, 9)], initial: [1, 2, 3] }).x[2]).toBe(3);
  expect(descend(([a]) => a).evaluations).toBe(1);
});

test.each([1e160, 1e300])('fits a parameter whose slope of %d has no finite square', (slope) => {
  const line = ([a, b]) => ({ residuals: [slope * a - 3, slope * a + b - 5] });
  const { x } = descend(line, { space: box(1000).slice(1), initial: [1 / slope, 1] });
  expectNear([slope * x[0], x[1]], [3, 2], 7);
});

test('fits the others where one slope is beyond every number', () => {
  const line = ([a, b]) => ({ residuals: [1e300 * (1e20 * a) - 3, b - 2] });
  expect(descend(line, { space: box(10).slice(1), initial: [0, 1] }).x[1]).toBeCloseTo(2, 6);
});

test('fits a growth rate against years', () => {
  const years = Array.from({ length: 10 }, (_, i) => 2015 + i);
  const growth = ([a, b]) => ({ residuals: years.map((year, i) => a * Math.exp(b * year) - 100 * 1.2 ** i) });
  const { x } = descend(growth, {
    space: [
      [0, 1000],
      [0, 1],
    ],
    initial: [1e-156, 0.18],
    maxEvaluations: 2000,
  });
  expect(x[1]).toBeCloseTo(Math.log(1.2), 8);
});

test('goes on from a start that is 1e330 times too high', () => {
  const cliff = ([a, b]) => ({ residuals: [1e150 * Math.max(0, a), 1e-15 * (b * b - 2)] });
  const { x } = descend(cliff, {
    space: [
      [-1, 1],
      [0, 10],
    ],
    initial: [0.5, 9],
  });
  expect(x[1]).toBeCloseTo(Math.SQRT2, 7);
});
