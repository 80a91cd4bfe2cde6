import { minimize } from '@pso/core';
import { coordinateSearch } from '@pso/local-search-interp';

export const cube = (dimension, lower = -5, upper = 5) => Array.from({ length: dimension }, () => [lower, upper]);

export const sum = (x, term) => x.reduce((total, v, j) => total + term(v - 3 * Math.sin(j + 1), j), 0);

/** One call of the search, after a swarm of one has made one move. */
export function once(objective, space, options = {}, searchOptions = {}) {
  const trials = [];
  const result = minimize(objective, {
    space,
    plugins: [coordinateSearch(searchOptions)],
    swarm: { size: 1 },
    maxIterations: 1,
    seed: 1,
    onEvaluation: (evaluation) => evaluation.part !== 'swarm' && trials.push(evaluation.x),
    ...options,
  });
  return { ...result, trials };
}
