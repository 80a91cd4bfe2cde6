import { expect, test } from 'vitest';
import { sinPi, sinPiSquared } from '../src/sine.js';

test('agrees with Math.sin', () => {
  let worst = 0;
  for (let x = -2; x <= 2; x += 1 / 4096) {
    const sine = Math.sin(Math.PI * x);
    worst = Math.max(worst, Math.abs(sinPi(x) - sine), Math.abs(sinPiSquared(x) - sine * sine));
  }
  expect(worst).toBeLessThan(1e-15);
});

test('keeps its period and its sign far from 0', () => {
  expect(sinPi(2 ** 40 + 0.25)).toBe(sinPi(0.25));
  expect(sinPi(-(2 ** 40) - 1 + 0.25)).toBe(-sinPi(0.25));
  expect(sinPi(NaN)).toBeNaN();
});
