import { createRandom } from '@pso/core';

export const range = (count, step = 1, from = 0) => Array.from({ length: count }, (_, i) => from + i * step);

/** `curve` at each x, plus normal noise. */
export function simulate(x, curve, deviation, seed = 1) {
  const random = createRandom(seed);
  return { x, y: x.map((at) => curve(at) + deviation * random.normal()) };
}

export const kindsOf = ({ caveats }) => caveats.map(({ kind }) => kind);
