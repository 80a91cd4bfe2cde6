import { integer, minimize } from '@pso/core';
import { cma } from '@pso/local-search-cma';
import { bbob } from '@pso/problems';
import { expect, test } from 'vitest';
import { oneCall } from '../../../packages/local-search-cma/test/support.js';
import { sum } from '../src/shared/numbers.js';

test('learns a rotated ellipsoid at the known pace of active CMA-ES, and then stops by itself', () => {
  const { evaluate, bounds, optimum } = bbob(10, 10, 7);
  expect(oneCall(evaluate, bounds, {}, { target: optimum + 1e-8 }).evaluations).toBeLessThan(6000);
  expect(oneCall(evaluate, bounds).evaluations).toBeLessThan(8000);
});

test('the diagonal form learns scales, but not a rotation', () => {
  const errorOn = ({ evaluate, bounds, optimum }) =>
    oneCall(evaluate, bounds, { diagonal: true }, { maxEvaluations: 4000 }).value - optimum;
  expect(errorOn(bbob(2, 10, 7))).toBeLessThan(1e-8);
  expect(errorOn(bbob(10, 10, 7))).toBeGreaterThan(1);
});

test('keeps integers moving while the reals converge', () => {
  const space = Array.from({ length: 10 }, (_, j) => (j % 2 ? integer(-20, 20) : [-20, 20]));
  expect(oneCall((x) => sum(x.map((value, j) => 3 ** -j * (value - j) ** 2)), space).value).toBeLessThan(1e-9);
});

test.each([
  ['one point at a time', {}],
  ['in batches', { batchSize: 8 }],
  ['with the steady schedule', { batchSize: 8, schedule: 'steady' }],
])('a model saves most evaluations on an ill-conditioned ellipsoid, %s', (_, options) => {
  const { evaluate, space, optimum } = bbob(10, 5, 7);
  const cost = (model) =>
    minimize(evaluate, { space, plugins: [cma({ model })], target: optimum + 1e-6, seed: 1, ...options }).evaluations;
  expect(cost(true)).toBeLessThan(cost(false) / 2);
});
