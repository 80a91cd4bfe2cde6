import { batched, integer, minimize } from '@pso/core';
import { cma } from '@pso/local-search-cma';
import { bbob } from '@pso/problems';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fold, unfold } from '../src/fold.js';

const sum = (terms) => terms.reduce((total, term) => total + term, 0);
const oneCall = (objective, space, options, more) =>
  minimize(objective, { space, plugins: [cma(options)], maxIterations: 1, maxEvaluations: 1e5, seed: 1, ...more });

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

test('finds an optimum in a corner', () => {
  const { value } = oneCall(sum, Array(8).fill([1, 3]));
  expect(value).toBeCloseTo(8, 9);
});

test('keeps integers moving while the reals converge', () => {
  const space = Array.from({ length: 10 }, (_, j) => (j % 2 ? integer(-20, 20) : [-20, 20]));
  expect(oneCall((x) => sum(x.map((value, j) => 3 ** -j * (value - j) ** 2)), space).value).toBeLessThan(1e-9);
});

test('restarts double the population, in whole batches', () => {
  const sizesWith = (options) => {
    const sizes = new Set();
    const flat = batched((points) => (sizes.add(points.length), points.map(() => 1)));
    oneCall(flat, [[0, 1]], { populationSize: 5, ...options }, { maxIterations: 4, batchSize: 3, swarm: { size: 1 } });
    return [...sizes].slice(1);
  };
  expect(sizesWith({})).toEqual([6, 12, 21, 42]);
  expect(sizesWith({ restarts: false })).toEqual([6]);
});

test('folding stays in the range, and undoes unfolding', () =>
  fc.assert(
    fc.property(fc.double({ min: -1e3, max: 1e3, noNaN: true }), (free) => {
      const x = fold(free, -2, 7);
      expect(x >= -2 && x <= 7).toBe(true);
      expect(fold(unfold(x, -2, 7), -2, 7)).toBeCloseTo(x, 12);
    }),
    { seed: 1, numRuns: 500 },
  ));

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
