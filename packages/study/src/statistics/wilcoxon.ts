import { option, OptionError, readOptions, refuseExtraArguments } from '@pso/core';
import { ranks } from './descriptive.js';

const MAX_EXACT_PAIRS = 50;

/** The options of {@link wilcoxon}. */
export interface WilcoxonOptions {
  /** A difference no larger than this counts as zero. Default 0. */
  tolerance?: number;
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
    for (let sum = 2 * statistic; sum >= 2 * rank; sum--) ways[sum] += ways[sum - 2 * rank];
  }
  return ways.reduce((total, count) => total + count) / 2 ** rankList.length;
}

/** P(Z ≥ z) for z ≥ 0: a power series near the centre, and Laplace's continued fraction in the tail. */
function normalTail(z: number): number {
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  if (z < 3) {
    let sum = 0;
    for (let k = 0, term = z; k < 60; k++, term *= (z * z) / (2 * k + 1)) sum += term;
    return 0.5 - density * sum;
  }
  let fraction = z;
  for (let k = 100; k > 0; k--) fraction = z + k / fraction;
  return density / fraction;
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
  const positive = rankList.reduce((sum, rank, i) => sum + (differences[i] > 0 ? rank : 0), 0);
  const statistic = Math.min(positive, total - positive);
  const exact = pairs <= MAX_EXACT_PAIRS;
  // Σ r² / 4 is the variance with the correction for ties.
  const deviation = Math.sqrt(rankList.reduce((sum, rank) => sum + rank * rank, 0) / 4);
  const tail = exact ? exactTail(rankList, statistic) : normalTail((total / 2 - statistic) / deviation);
  return { pairs, statistic, p: Math.min(1, 2 * tail), exact, effectSize: total && (2 * positive - total) / total };
}
