import { dot, sum } from '@pso/numerics';
import type { FitResult } from '../result.js';
import type { Estimate } from './estimate.js';

type Goodness = Pick<FitResult, 'rSquared' | 'reducedChiSquared' | 'aic' | 'scatter'>;

const finiteOrNull = (figure: number) => (Number.isFinite(figure) ? figure : null);

/** How well the fit describes the data. */
export function goodnessOf({ problem, best, degreesOfFreedom, matrix, isScatterKnown }: Estimate): Goodness {
  const { rows, robust } = problem;
  if (robust) {
    // The other figures are sums of squares, which the outliers would decide.
    const scatter = degreesOfFreedom > 0 ? robust.scatter : null;
    return { rSquared: null, reducedChiSquared: null, aic: null, scatter };
  }
  if (degreesOfFreedom === 0) return { rSquared: null, reducedChiSquared: null, aic: null, scatter: null };
  const weights = rows.factors.map((factor) => factor * factor);
  const centre = dot(weights, rows.observed) / sum(weights);
  const total = sum(rows.observed.map((observed, i) => weights[i] * (observed - centre) ** 2));
  const isConstant = total <= problem.valueRounding;
  // −2 ln L, without the terms that all models of these rows share
  const deviance = isScatterKnown ? best.value : rows.length * Math.log(best.value / rows.length);
  return {
    rSquared: isConstant ? null : 1 - best.value / total,
    reducedChiSquared: best.value / degreesOfFreedom,
    aic: finiteOrNull(deviance + 2 * matrix.rank),
    scatter: Math.sqrt(best.value / degreesOfFreedom),
  };
}
