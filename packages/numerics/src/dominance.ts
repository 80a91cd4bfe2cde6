import type { Vector } from './vectors.js';

/** Whether `a` is no higher than `b` in any objective. */
export function weaklyDominates(a: Vector, b: Vector): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] > b[k]) return false;
  return true;
}

/** Whether `a` is no higher than `b` in any objective, and lower in at least one. */
export function dominates(a: Vector, b: Vector): boolean {
  return weaklyDominates(a, b) && !weaklyDominates(b, a);
}
