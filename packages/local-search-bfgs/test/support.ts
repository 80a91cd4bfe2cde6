import { minimize } from '@pso/core';
import { bfgs } from '@pso/local-search-bfgs';

/** One call of the search, from `initial`, with no help from the swarm. */
export const descend = (objective, space, initial, { batchSize, ...options } = {}) =>
  minimize(objective, {
    space,
    initial,
    batchSize,
    swarm: { size: 1, maxVelocity: 1e-12 },
    plugins: [bfgs(options)],
    maxIterations: 1,
    seed: 1,
  });

export const SETTINGS = [
  ['a full matrix', {}],
  ['limited memory', { memory: 10 }],
  ['batches of 8', { batchSize: 8 }],
];
