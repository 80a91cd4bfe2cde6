import { isBetter, type Score } from '@pso/core';
import { weaklyDominates } from '@pso/numerics';

/**
 * Constraint dominance: whether `a` is at least as good as `b`. Points that miss the constraints by the same amount,
 * such as feasible ones, go by all of their objectives. Any others go by core's ranking.
 */
export function covers(a: Score, b: Score): boolean {
  if (!a.values || !b.values || a.violation !== b.violation) return !isBetter(b, a);
  return weaklyDominates(a.values, b.values);
}

export function dominates(a: Score, b: Score): boolean {
  return covers(a, b) && !covers(b, a);
}
