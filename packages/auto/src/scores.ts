import { isBetter, type Score, type ScoredPoint, type Search } from '@pso/core';

/** One turn of one member. It returns the best point that it reached, or nothing if it had nothing to do. */
export type Turn = Search<ScoredPoint | undefined>;

export function winnerOf(scores: readonly Score[]): number {
  return scores.reduce((best, score, k) => (isBetter(score, scores[best]) ? k : best), 0);
}

export const isConstrained = ({ constraints, equalities }: Score) => constraints.length + equalities.length > 0;

/** A starting point that has not been evaluated. */
export function unscored(point: readonly number[]): ScoredPoint {
  return { point, value: Infinity, violation: Infinity, constraints: [], equalities: [] };
}
