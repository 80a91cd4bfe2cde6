/** How a run's result stands against its baseline. */
export interface Comparison {
  /** The result's value less the baseline's. NaN if either has none. */
  difference: number;
  /** The 95 % interval of that difference. It has no width for one evaluation each of an exact objective. */
  interval: [lower: number, upper: number];
  /** `unclear` if the interval holds 0. If only one of the two is feasible, that one is better. */
  verdict: 'better' | 'worse' | 'unclear';
  /** The baseline's value: with `noise`, the mean of its fresh samples. */
  baselineValue: number;
  /** Whether the baseline has a valid value and meets every constraint. */
  baselineFeasible: boolean;
  /** With `noise`: how many fresh samples each of the two had. */
  pairs?: number;
}
