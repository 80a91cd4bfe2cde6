import type { Score, ScoredPoint } from '@pso/core';

/** Whether a point has no value, and a missed constraint that may be why. */
export const isOutside = ({ value, violation }: Score) => value === Infinity && violation < Infinity;

export function scoredAt(point: number[], { value, violation, constraints, equalities }: Score): ScoredPoint {
  return { point, value, violation, constraints, equalities };
}
