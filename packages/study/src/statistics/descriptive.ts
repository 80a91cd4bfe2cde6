import { refuseExtraArguments } from '@pso/core';
import { quantileOfSorted } from '@pso/numerics';

export const ascending = (a: number, b: number) => (a < b ? -1 : a > b ? 1 : 0);

/** Sums the offsets from the first value, so that equal values have exactly their own mean. */
export function mean(values: readonly number[]): number {
  const origin = Number.isFinite(values[0]) ? values[0] : 0;
  return origin + values.reduce((sum, value) => sum + (value / values.length - origin / values.length), 0);
}

/** With n − 1. The deviations are scaled before they are squared, since 1e-200 and 1e200 are both common. */
export function standardDeviation(values: readonly number[]): number {
  const centre = mean(values);
  const scale = values.reduce((largest, value) => Math.max(largest, Math.abs(value - centre)), 0);
  if (scale === 0) return 0;
  const squares = values.reduce((sum, value) => sum + ((value - centre) / scale) ** 2, 0);
  return scale * Math.sqrt(squares / (values.length - 1));
}

/** The quantile at `share` (0 to 1) of `values`, interpolated linearly as in NumPy and R. NaN if there are none. */
export function quantile(values: readonly number[], share: number): number {
  refuseExtraArguments('quantile', arguments, 2);
  return quantileOfSorted(values.toSorted(ascending), share);
}
