import { minimize } from '@pso/core';
import { quadratic } from '@pso/local-search-quadratic';

/** Runs `search(localSearch, context)` as the whole method, with the plugin set up once. */
export function runWith(search, objective, options) {
  const method = {
    name: 'method',
    setup(context) {
      const { localSearch } = context.use(quadratic());
      return { search: () => search(localSearch, context) };
    },
  };
  return minimize(objective, { plugins: [method], maxEvaluations: 2000, seed: 1, ...options });
}

export function* scored(point) {
  return { ...(yield [point])[0], point };
}

/** One descent from `start`, and nothing else. */
export function descend(objective, space, start, options) {
  function* search(localSearch) {
    yield* localSearch(yield* scored(start));
  }
  return runWith(search, objective, { space, ...options });
}

export const cube = (dimension, lower, upper) => Array.from({ length: dimension }, () => [lower, upper]);

/** A tilted bowl whose least value is 0. */
export const bowl = (x) => x.reduce((sum, v, j) => sum + (j + 1) * (v - 0.6 + 0.3 * j + 0.4 * (x[j - 1] ?? 0)) ** 2, 0);
