import { createRandom } from '@pso/core';
import { expect } from 'vitest';

export const range = (count, step = 1, from = 0) => Array.from({ length: count }, (_, i) => from + i * step);

/** `curve` at each x, plus normal noise. */
export function simulate(x, curve, deviation, seed = 1) {
  const random = createRandom(seed);
  return { x, y: x.map((at) => curve(at) + deviation * random.normal()) };
}

export const kindsOf = ({ caveats }) => caveats.map(({ kind }) => kind);

/** Parameters without bounds or guesses, from their names: 'a b c'. */
export const free = (names) => Object.fromEntries(names.split(' ').map((name) => [name, {}]));

export const expectNear = (actual, expected, digits = 7) => expect(actual / expected).toBeCloseTo(1, digits);
