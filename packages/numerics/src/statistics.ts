import type { Vector } from './vectors.js';

/** The sum, added up from first to last. */
export function sum(values: Vector): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** The arithmetic mean, or NaN if there are no values. */
export function mean(values: Vector): number {
  return sum(values) / values.length;
}

/** The quantile at `share` (0 to 1) of ascending values, interpolated linearly as in NumPy and R. NaN if there are none. */
export function quantileOfSorted(sorted: Vector, share: number): number {
  const position = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  if (below === above) return below ?? NaN;
  return below * (1 - (position % 1)) + above * (position % 1);
}

/** Ranks from 1 for the smallest, with no NaN. Values within `tolerance` of a group's first share the mean of their ranks. */
export function ranks(values: readonly number[], tolerance = 0): number[] {
  const order = [...values.keys()].sort((a, b) => values[a] - values[b] || 0);
  const result = new Array<number>(values.length);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && values[order[end]] <= values[order[start]] + tolerance) end++;
    for (let i = start; i < end; i++) result[order[i]] = (start + end + 1) / 2;
  }
  return result;
}
