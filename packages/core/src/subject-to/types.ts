import type { Score } from '../score.js';

/** What `subjectTo` or `limits` returns for a point. */
export interface Limits {
  /** Each is met when it is at most 0. */
  constraints?: readonly number[];
  /** Each is met when it is within `equalityTolerance` of 0. */
  equalities?: readonly number[];
}

/** A run's `subjectTo`, as a plugin sees it. Neither function costs an evaluation. */
export interface CheapConstraints {
  /** A point's score by `subjectTo` alone. Its value is `Infinity`, and its violation 0 if it would be evaluated. */
  check(point: readonly number[] | Float64Array): Score;
  /**
   * A point that passes, as near as possible, with only its real variables moved. It is `undefined` if none was found.
   * `margin`, a fraction of the ranges, keeps it that far inside each inequality.
   */
  repair(point: readonly number[] | Float64Array, margin?: number): number[] | undefined;
}
