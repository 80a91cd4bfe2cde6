import { expect, test } from 'vitest';
import { COARSE_TARGETS, FINE_TARGETS, regret, shareReached, stoppingValue } from '../src/quality/scores.js';

test.each([
  [101, 0, 0],
  [100, 1, 1],
  [1, 11, 11],
  [0.009, 21, 21],
  [0, 21, 51],
  [NaN, 0, 0],
])('an error of %d reaches %d coarse targets and %d fine ones', (error, coarse, fine) => {
  expect(shareReached(error, COARSE_TARGETS)).toBe(coarse / 21);
  expect(shareReached(error, FINE_TARGETS)).toBe(fine / 51);
});

test('a run that stops early has a full score', () => {
  expect(shareReached(stoppingValue(1000, FINE_TARGETS) - 1000, FINE_TARGETS)).toBe(1);
});

test('regret is 0 at the optimum, 1 at the median, and the worst without a result', () => {
  expect([2, 3, 6, NaN].map((best) => regret(best, [10, 2, 6, 3, 7]))).toEqual([0, 0.25, 1, 2]);
});
