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
