import type { FullScore } from '../score.js';
import type { Comparison } from './comparison.js';

/** The 97.5 % quantile of the normal distribution. */
const Z = 1.959964;
/** Those of Student's t with 1, 2 and 3 degrees of freedom, for which the series below is poor. */
const FIRST_QUANTILES = [12.706205, 4.302653, 3.182446];

/** The 97.5 % quantile of Student's t, by the Cornish–Fisher series (Abramowitz and Stegun, 26.7.5). */
function tQuantile(freedom: number): number {
  const z2 = Z * Z;
  const terms = [
    (z2 + 1) / 4,
    ((5 * z2 + 16) * z2 + 3) / 96,
    (((3 * z2 + 19) * z2 + 17) * z2 - 15) / 384,
    ((((79 * z2 + 776) * z2 + 1482) * z2 - 1920) * z2 - 945) / 92160,
  ];
  return FIRST_QUANTILES[freedom - 1] ?? Z * (1 + terms.reduceRight((rest, term) => (term + rest) / freedom, 0));
}

/** `margin` is half of the interval's width, and `sign` turns a score's value into the objective's. */
export function compare(result: FullScore, baseline: FullScore, margin: number, sign: number): Comparison {
  const hasValues = Number.isFinite(result.value) && Number.isFinite(baseline.value);
  const gain = hasValues ? baseline.value - result.value : NaN;
  const difference = -sign * gain + 0;
  const [isFeasible, baselineFeasible] = [result, baseline].map(({ violation }) => violation === 0);
  let verdict: Comparison['verdict'] = 'unclear';
  if (hasValues && isFeasible !== baselineFeasible) verdict = isFeasible ? 'better' : 'worse';
  else if (isFeasible && Math.abs(gain) > margin) verdict = gain > 0 ? 'better' : 'worse';
  const baselineValue = Number.isFinite(baseline.value) ? sign * baseline.value : NaN;
  return { difference, interval: [difference - margin, difference + margin], verdict, baselineValue, baselineFeasible };
}

/** The margin of a paired t-test. Each sample is paired with the one that was taken next to it, so drift cancels. */
export function pairedMargin(first: readonly FullScore[], second: readonly FullScore[]): number {
  const differences = first.map(({ value }, k) => value - second[k].value);
  const { length } = differences;
  if (length < 2) return Infinity;
  const mean = differences.reduce((sum, difference) => sum + difference, 0) / length;
  const squares = differences.reduce((sum, difference) => sum + (difference - mean) ** 2, 0);
  return tQuantile(length - 1) * Math.sqrt(squares / (length - 1) / length);
}
