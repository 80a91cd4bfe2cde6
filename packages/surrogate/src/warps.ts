import { sum } from '@pso/numerics';

/** A rising map of the objective's values, under which a Gaussian process may suit them better. */
export type Warp = (values: readonly number[]) => { warped: Float64Array; logJacobian: number };

/** Each value's height above the lowest, as a share of the highest's. Halving first keeps the range finite. */
function heightsOf(values: readonly number[]): Float64Array {
  const lowest = Math.min(...values) / 2;
  const range = Math.max(...values) / 2 - lowest || 1;
  return Float64Array.from(values, (value) => (value / 2 - lowest) / range);
}

/** The logarithm of the height plus a share of the median height, for values that span orders of magnitude. */
function shiftedLogarithm(shareOfMedian: number): Warp {
  return (values) => {
    const heights = heightsOf(values);
    const median = heights.toSorted()[heights.length >> 1];
    const shift = shareOfMedian * median || 1;
    const warped = heights.map((height) => Math.log(height + shift));
    return { warped, logJacobian: -sum(warped) };
  };
}

export const WARPS: readonly Warp[] = [
  (values) => ({ warped: heightsOf(values), logJacobian: 0 }),
  shiftedLogarithm(1),
  shiftedLogarithm(0.1),
];
