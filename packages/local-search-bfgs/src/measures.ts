import type { Score, ScoredPoint } from '@pso/core';

/** The objective (`k` = 0), then each constraint, then each equality. */
export function measure({ value, constraints, equalities }: Score, k: number): number {
  return k === 0 ? value : k <= constraints.length ? constraints[k - 1] : equalities[k - 1 - constraints.length];
}

export const measureCount = (score: Score) => 1 + score.constraints.length + score.equalities.length;

/** Whether a point has no value, and a missed constraint that may be why. */
export const isOutside = ({ value, violation }: Score) => value === Infinity && violation < Infinity;

export function scoredAt(point: number[], { value, violation, constraints, equalities }: Score): ScoredPoint {
  return { point, value, violation, constraints, equalities };
}
