import { minimize } from '@pso/core';
import { levenbergMarquardt } from '@pso/local-search-lm';
import { expect } from 'vitest';

export const times = Array.from({ length: 30 }, (_, i) => i / 3);

const decay = ([a, k, c], t) => a * Math.exp(-k * t) + c;

export const TRUTH = [5, 0.7, 1.5];

export const misfit = (x, spoil = (y) => y) => ({ residuals: times.map((t) => spoil(decay(x, t)) - decay(TRUTH, t)) });

export const box = (upper) => TRUTH.map(() => [0, upper]);

/** One descent from `initial`, with nothing else. */
export function descend(objective, options) {
  const alone = {
    name: 'alone',
    setup(context) {
      const { localSearch } = context.use(levenbergMarquardt());
      return { search: () => localSearch(context.best) };
    },
  };
  return minimize(objective, {
    space: box(10),
    initial: [1, 2, 0.5],
    plugins: [alone],
    seed: 1,
    maxEvaluations: 500,
    ...options,
  });
}

export const expectNear = (x, wanted, digits) =>
  expect(x).toEqual(wanted.map((value) => expect.closeTo(value, digits)));
