import { batched } from '@pso/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fold, unfold } from '../src/fold.js';
import { oneCall } from './support.js';

const sum = (terms) => terms.reduce((total, term) => total + term, 0);

test('finds an optimum in a corner', () => {
  const { value } = oneCall(sum, Array(8).fill([1, 3]));
  expect(value).toBeCloseTo(8, 9);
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
