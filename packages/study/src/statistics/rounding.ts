import type { ProblemInfo, RunRecord } from '../results.js';
import { quantile } from './descriptive.js';

/** An objective of many operations is good to about this share of the numbers that it works with. */
const RELATIVE_ERROR = 1e-12;

/** The largest difference between a problem's final values that may be due to rounding alone. */
export function roundingOf({ goal }: ProblemInfo, runs: readonly RunRecord[]): number {
  const finals = runs.map(({ value }) => value ?? NaN).filter(Number.isFinite);
  const best = quantile(finals, goal === 'minimize' ? 0 : 1);
  // A best value near 0 says nothing of the objective's units, so the first values do. They count for no more than 1,
  // since a penalty or a steep wall would make real differences look like rounding.
  const firsts = runs.map(({ curve }) => Math.abs(curve[0]?.[1])).filter(Number.isFinite);
  const unit = Math.min(1, quantile(firsts, 0.5) || 0);
  return RELATIVE_ERROR * Math.max(Math.abs(best) || 0, unit);
}
