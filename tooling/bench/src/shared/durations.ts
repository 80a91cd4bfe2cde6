import { createRandom } from '@pso/core';

/** Draws log-normal durations with a mean of 1, whose logarithms have the standard deviation `sigma`. */
export function logNormalDurations(sigma: number, seed: number): () => number {
  const random = createRandom(seed, 'durations');
  return () => Math.exp(sigma * random.normal() - sigma ** 2 / 2);
}
