import { logExpectedImprovement, logNormalCdf, mean, quantileOfSorted, ranks } from '@pso/numerics';
import { expect, test } from 'vitest';

/** ∫ weight(t) φ(t) dt below z, over φ(z), by the midpoint rule. */
function scaledIntegral(z, weight) {
  let sum = 0;
  for (let t = z - 5e-5; t > z - 15; t -= 1e-4) sum += weight(t) * Math.exp((z * z - t * t) / 2) * 1e-4;
  return Math.log(sum) - (z * z) / 2 - Math.log(2 * Math.PI) / 2;
}

test.each([-40, -3.1, -2.9, 0, 1.5, 3.5])('the normal integrals at %d agree with quadrature', (z) => {
  expect(logNormalCdf(z)).toBeCloseTo(
    scaledIntegral(z, () => 1),
    4,
  );
  expect(logExpectedImprovement(z)).toBeCloseTo(
    scaledIntegral(z, (t) => z - t),
    4,
  );
});

test('a mean and a quantile need values', () => {
  expect([mean([1, 2, 6]), mean([]), quantileOfSorted([], 0.5)]).toEqual([3, NaN, NaN]);
});

test('a quantile interpolates, also beside an infinity', () => {
  expect([0, 0.25, 0.5, 1].map((share) => quantileOfSorted([1, 3, 7, 9], share))).toEqual([1, 2.5, 5, 9]);
  expect([0.5, 0.75].map((share) => quantileOfSorted([1, 2, Infinity], share))).toEqual([2, Infinity]);
});

test('ties share the mean of their ranks', () => {
  expect(ranks([Infinity, 5, -1, Infinity, 5.1])).toEqual([4.5, 2, 1, 4.5, 3]);
  expect(ranks([5.2, 5, 5.1], 0.15)).toEqual([3, 1.5, 1.5]);
});
