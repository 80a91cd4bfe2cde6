import { option, OptionError, readOptions, refuseExtraArguments } from '@pso/core';
import { logNormalCdf, norm, power, ranks, sum } from '@pso/numerics';

const MAX_EXACT_PAIRS = 50;

/** The options of {@link wilcoxon}. */
export interface WilcoxonOptions {
  /** A difference no larger than this counts as zero. Default 0. */
  tolerance?: number | undefined;
}

/** The outcome of a two-sided Wilcoxon signed-rank test. */
export interface WilcoxonResult {
  /** The pairs that differ. The others are dropped. */
  pairs: number;
  /** The smaller of the two sums of ranks. */
  statistic: number;
  /** The two-sided p-value: 1 if no pair differs. */
  p: number;
  /** Whether `p` is exact, which it is up to 50 pairs, ties or not. Beyond, it is the normal approximation. */
  exact: boolean;
  /** The matched-pairs rank-biserial correlation, from −1 (the first sample is always lower) to 1. */
  effectSize: number;
}

/** P(a sum of ranks ≤ statistic) when each rank counts with probability ½. Doubled, tied ranks are whole numbers. */
function exactTail(rankList: readonly number[], statistic: number): number {
  const ways = new Float64Array(2 * statistic + 1);
  ways[0] = 1;
  for (const rank of rankList) {
    for (let total = 2 * statistic; total >= 2 * rank; total--) ways[total] += ways[total - 2 * rank];
  }
  return sum(ways) / power(2, rankList.length);
}

/** The two-sided Wilcoxon signed-rank test of paired samples. They may hold infinities, and equal ones are a zero. */
export function wilcoxon(a: readonly number[], b: readonly number[], options?: WilcoxonOptions): WilcoxonResult {
  refuseExtraArguments('wilcoxon', arguments, 3);
  const { tolerance } = readOptions('wilcoxon', options, { tolerance: option.number(0, { min: 0 }) });
  const isSample = (sample: unknown) =>
    Array.isArray(sample) && Array.from(sample).every((value) => typeof value === 'number' && !Number.isNaN(value));
  if (!isSample(a) || !isSample(b) || a.length !== b.length) {
    throw new OptionError('wilcoxon: the samples must be two equally long arrays of numbers, without NaN.');
  }
  const differences = a.map((value, i) => value - b[i]).filter((difference) => Math.abs(difference) > tolerance);
  const rankList = ranks(differences.map(Math.abs));
  const pairs = rankList.length;
  const total = (pairs * (pairs + 1)) / 2;
  const positive = sum(rankList.filter((_, i) => differences[i] > 0));
  const statistic = Math.min(positive, total - positive);
  const exact = pairs <= MAX_EXACT_PAIRS;
  // Σ r² / 4 is the variance with the correction for ties.
  const deviation = norm(rankList) / 2;
  const tail = exact ? exactTail(rankList, statistic) : Math.exp(logNormalCdf((statistic - total / 2) / deviation));
  return { pairs, statistic, p: Math.min(1, 2 * tail), exact, effectSize: total && (2 * positive - total) / total };
}
