/**
 * The box that plugins search. It is always finite, and fixed variables are left out, so `lower[j] < upper[j]`. On the
 * `linear` scale, a coordinate is a real or an integer in its own units, or else counts a variable's values from 0.
 * The gate rounds a coordinate that is not `real`, and its range reaches half a step beyond each end.
 */
export interface Box {
  /** The number of coordinates, at least 1. */
  readonly dimension: number;
  /** The smallest value of each coordinate. */
  readonly lower: readonly number[];
  /** The largest value of each coordinate. */
  readonly upper: readonly number[];
  /** What each coordinate stands for. A variable with a `step` and an `ordered` list count as integers. */
  readonly kinds: readonly ('real' | 'integer' | 'choice')[];
  /** The name of each coordinate's variable. In a space that is a list, its index there, such as `'0'`. */
  readonly names: readonly string[];
  /**
   * `log` where a real coordinate is the natural logarithm of its variable, and `unbounded` where it is squeezed around
   * the initial value. On both, several whole coordinates may stand for one integer: `context.snap` tells which.
   */
  readonly scales: readonly ('linear' | 'log' | 'unbounded')[];
  /** Whether some variables exist only at some points. `context.snap` tells which. */
  readonly isConditional: boolean;
}
