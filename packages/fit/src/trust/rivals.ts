import { distance } from '@pso/numerics';
import type { Solution } from '../problem.js';
import { refine } from '../search/descent.js';
import type { Estimate } from '../statistics/estimate.js';
import { indicesWhere, isNear, type Vector } from '../vectors.js';

const MAX_RIVALS = 5;
/** Each costs a descent on all rows. */
const MAX_REFINED = 12;
/** A descent that was cut short may still sink by this many allowed rises. */
const UNFINISHED = 3;
/** Two values of a parameter are the same if they differ by less than this share. */
const SAME = 1e-6;
/** Two curves are the same if they differ by less than this share of what the confidence level allows. */
const NEGLIGIBLE = 0.02;

/** Another optimum that the data support as well as the best one. */
export interface Rival extends Solution {
  /** The indices of the parameters in which it differs from the best. */
  differing: number[];
  /** Whether it gives the same value in every row. */
  isTwin: boolean;
}

/** Those of `ends` that fit within the confidence level, although they lie outside the intervals. Twins come last. */
export function rivalsAmong(ends: readonly Solution[], estimate: Estimate): Rival[] {
  const { problem, best, matrix, allowedRise } = estimate;
  const reaches = estimate.standardErrors.map((error, j) => (estimate.quantile * error || 0) + estimate.resolutions[j]);
  const differences = (a: Vector, b: Vector) =>
    indicesWhere(a, (value, j) => {
      return !matrix.isUndetermined[j] && Math.abs(value - b[j]) > reaches[j] && !isNear(value, b[j], SAME);
    });
  const seen = [best.point];
  const isNew = (point: Vector) => seen.every((other) => differences(point, other).length > 0);
  const sameCurve = NEGLIGIBLE * Math.sqrt(allowedRise) + estimate.rounding * problem.rows.length;

  const rivals: Rival[] = [];
  let refinements = 0;
  for (const { point } of ends) {
    if (!isNew(point) || problem.solutionAt(point).value > best.value + UNFINISHED * allowedRise) continue;
    if (++refinements > MAX_REFINED) break;
    const end = refine(problem, point);
    if (end.value <= best.value + allowedRise && isNew(end.point)) {
      const isTwin = distance(problem.residualsAt(end.point), estimate.residuals) <= sameCurve;
      rivals.push({ ...end, differing: differences(end.point, best.point), isTwin });
    }
    seen.push(point, end.point);
  }
  return rivals.sort((a, b) => Number(a.isTwin) - Number(b.isTwin)).slice(0, MAX_RIVALS);
}
