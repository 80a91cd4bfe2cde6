import type { Box, Random } from '@pso/core';
import { clamp, power } from '@pso/numerics';

/** The distribution index η. The larger it is, the shorter the steps. */
const DISTRIBUTION_INDEX = 20;

/** The step of Deb's polynomial mutation for a uniform `u`. It and `place` are shares of the range, which it stays in. */
export function polynomialStep(place: number, u: number): number {
  const exponent = DISTRIBUTION_INDEX + 1;
  if (u < 0.5) return power(2 * u + (1 - 2 * u) * power(1 - place, exponent), 1 / exponent) - 1;
  return 1 - power(2 * (1 - u) + (2 * u - 1) * power(place, exponent), 1 / exponent);
}

/** Changes each of the D coordinates with probability 1 / D. */
export function mutate(position: number[], { lower, upper, kinds, dimension }: Box, random: Random): void {
  for (let j = 0; j < dimension; j++) {
    if (random.next() * dimension >= 1) continue;
    if (kinds[j] === 'choice') {
      position[j] = random.between(lower[j], upper[j]);
      continue;
    }
    const range = upper[j] - lower[j];
    const step = range * polynomialStep((position[j] - lower[j]) / range, random.next());
    // Rounding would undo a shorter step.
    const isTooShort = kinds[j] === 'integer' && Math.abs(step) < 1;
    const reached = position[j] + (isTooShort ? Math.sign(step) : step);
    position[j] = clamp(reached, lower[j], upper[j]);
  }
}
