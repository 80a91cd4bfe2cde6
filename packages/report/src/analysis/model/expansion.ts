import { sum } from '@pso/numerics';
import type { Term } from './basis.js';

/** A weighted sum of orthonormal terms. */
export interface Expansion {
  intercept: number;
  terms: { factors: Term; weight: number }[];
}

/** The share of the variance that some variables have only together. */
export interface PartialShare {
  variables: number[];
  share: number;
}

export function valueAt({ intercept, terms }: Expansion, numbers: readonly number[]): number {
  let total = intercept;
  for (const { factors, weight } of terms)
    total += factors.reduce((product, { variable, at }) => product * at(numbers[variable]), weight);
  return total;
}

/** The greatest first. An orthonormal term's variance is its squared weight. */
export function partialShares({ terms }: Expansion): PartialShare[] {
  const variance = sum(terms.map(({ weight }) => weight ** 2));
  const shares = new Map<string, PartialShare>();
  for (const { factors, weight } of terms) {
    const variables = factors.map(({ variable }) => variable);
    const share = (shares.get(variables.join())?.share ?? 0) + weight ** 2 / variance;
    shares.set(variables.join(), { variables, share });
  }
  return [...shares.values()].sort((a, b) => b.share - a.share);
}

/** The sum of the shares that a variable takes part in. */
export const shareWith = (variable: number, shares: readonly PartialShare[]) =>
  sum(shares.filter(({ variables }) => variables.includes(variable)).map(({ share }) => share));
