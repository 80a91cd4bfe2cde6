import { fit } from '@pso/fit';
import { expect, test } from 'vitest';
import { range, simulate } from '../../../packages/fit/test/support.js';

test('a frequency is found among many optima', () => {
  const data = simulate(range(60, 0.1), (x) => 2 * Math.sin(11 * x + 1), 0.2);
  const parameters = { a: [0, 5], w: [0, 30], phase: [-Math.PI, Math.PI] };
  expect(fit({ model: 'y ~ a * sin(w * x + phase)', data, parameters }).x.w).toBeCloseTo(11, 1);
});

test('a peak of a few rows among many is not lost to sampling', () => {
  const data = simulate(range(8000), (x) => 50 * Math.exp(-(((x - 2345) / 1.5) ** 2)), 1);
  const parameters = { a: [0, 100], m: [0, 8000], w: [1, 800] };
  const result = fit({ model: 'y ~ a * exp(-((x - m) / w)^2)', data, parameters, maxStarts: 40 });
  expect(result.x.m).toBeCloseTo(2345, 0);
  expect(result.search.rows).toBeLessThan(1000);
});
