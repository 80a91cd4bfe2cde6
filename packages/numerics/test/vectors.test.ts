import { addScaled, clamp, distance, dominates, maxNorm, norm, scale, weaklyDominates } from '@pso/numerics';
import { expect, test } from 'vitest';

test.each([Array, Float64Array])('lengths and sums in place, with %o', (kind) => {
  const vector = kind.of(3, -4);
  expect([norm(vector), maxNorm(vector), distance(vector, [-2, 8])]).toEqual([5, 4, 13]);
  expect(addScaled(scale(vector, 2), -3, [1, 1])).toBe(vector);
  expect([...vector]).toEqual([3, -11]);
});

test('a length is finite although its square is not', () => {
  expect(norm([3e200, -4e200]) / 5e200).toBeCloseTo(1, 15);
  expect(norm([1, -Infinity])).toBe(Infinity);
});

test('clamp passes NaN on', () => {
  expect([-1, 0.5, 2, NaN].map((value) => clamp(value, 0, 1))).toEqual([0, 0.5, 1, NaN]);
});

test.each([
  { other: [2, 3], weakly: true, strictly: true },
  { other: [1, Infinity], weakly: true, strictly: true },
  { other: [1, 2], weakly: true, strictly: false },
  { other: [0, 3], weakly: false, strictly: false },
  { other: [1, 1], weakly: false, strictly: false },
])('the dominance of (1, 2) over $other', ({ other, weakly, strictly }) => {
  expect([weaklyDominates([1, 2], other), dominates([1, 2], other)]).toEqual([weakly, strictly]);
});
