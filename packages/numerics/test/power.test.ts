import { createRandom } from '@pso/core';
import { expect, test } from 'vitest';
import { power } from '../src/index.js';

test('a power is within rounding of the engine’s, over the whole range of numbers', () => {
  const random = createRandom(1);
  for (let count = 0; count < 20_000; count++) {
    const logarithm = 700 * random.between(-1, 1) ** 5;
    const [base, exponent] = [Math.exp(logarithm), random.between(-1, 1) * Math.min(30, 700 / Math.abs(logarithm))];
    expect(Math.abs(power(base, exponent) / base ** exponent - 1)).toBeLessThanOrEqual(2 * Number.EPSILON);
  }
});

test('a power that a number can hold is exact', () => {
  for (let base = 2; base < 200; base++) {
    for (let exponent = 0, exact = 1; exact < 2 ** 53; exponent++, exact *= base) {
      expect(power(base, exponent)).toBe(exact);
    }
    expect(power(base * base, 1.5)).toBe(base * base * base);
  }
  for (let exponent = -1074; exponent < 1024; exponent++) expect(power(2, exponent)).toBe(2 ** exponent);
});

test('signs, zeros, infinities and NaN are as the language has them', () => {
  const numbers = [0, -0, 1, -1, 2, -2, 0.5, 3, -3, 1e308, -1e308, Infinity, -Infinity, NaN];
  for (const base of [0, -0, 1, -1, 4, -4, 0.25, Infinity, -Infinity, NaN]) {
    for (const exponent of numbers)
      expect([base, exponent, power(base, exponent)]).toEqual([base, exponent, base ** exponent]);
  }
});
