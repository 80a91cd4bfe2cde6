import { isBetter, type Score, type ScoredPoint } from '@pso/core';

export function winnerOf(scores: readonly Score[]): number {
  return scores.reduce((best, score, k) => (isBetter(score, scores[best]) ? k : best), 0);
}

export const isConstrained = ({ constraints, equalities }: Score) => constraints.length + equalities.length > 0;

/** A starting point that has not been evaluated. */
export function unscored(point: readonly number[]): ScoredPoint {
  return { point, value: Infinity, violation: Infinity, constraints: [], equalities: [] };
}
