import { minimize } from '@pso/core';
import { cma } from '@pso/local-search-cma';

export const oneCall = (objective, space, options, more) =>
  minimize(objective, { space, plugins: [cma(options)], maxIterations: 1, maxEvaluations: 1e5, seed: 1, ...more });
