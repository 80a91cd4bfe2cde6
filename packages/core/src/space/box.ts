/**
 * The box that plugins search. Fixed variables are left out, so `lower[j] < upper[j]`. A real coordinate is in the
 * variable's own units, or is its natural logarithm on a log scale. An integer or a choice's index is a coordinate
 * that the gate rounds, and its range reaches half a step beyond each end.
 */
export interface Box {
  /** The number of coordinates, at least 1. */
  readonly dimension: number;
  /** The smallest value of each coordinate. */
  readonly lower: readonly number[];
  /** The largest value of each coordinate. */
  readonly upper: readonly number[];
  /** What each coordinate stands for. */
  readonly kinds: readonly ('real' | 'integer' | 'choice')[];
  /** The name of each coordinate's variable. In a space that is a list, its index there, such as `'0'`. */
  readonly names: readonly string[];
  /** `log` where a coordinate is the natural logarithm of its variable. */
  readonly scales: readonly ('linear' | 'log')[];
}
