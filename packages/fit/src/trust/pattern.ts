// A model that does not suit the data, or a search that has missed the best fit, leaves a pattern in the residuals.
import { dot, power, sum } from '@pso/numerics';
import jStat from 'jstat';
import { Linearization } from '../search/linearization.js';
import type { Estimate } from '../statistics/estimate.js';
import { NormalMatrix } from '../statistics/normal-matrix.js';
import { pick, type Vector } from '../vectors.js';

/** How often independent errors may pass each test for a pattern. */
const FALSE_ALARMS = 1e-4;
/** A pattern matters if it makes up this share of the residuals' variance. */
const LEAST_SHARE = 0.4;
/** Neighbours tell little on up to this many rows, so there a polynomial is tried too, with up to `terms` new terms. */
const TREND = { rows: 100, terms: 3, leastShare: 0.75 };
/** Residuals within this many roundings tell nothing of the data. */
const ROUNDINGS = 1e3;
/** Its multiples put rows with one value of the predictor in no order, however the file is sorted. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Whether neighbouring residuals are alike. The test holds even if the rows differ in precision. */
function hasSerialCorrelation(residuals: Float64Array, predictor: Vector): boolean {
  const byPredictor = (a: number, b: number) => predictor[a] - predictor[b] || ((a * GOLDEN) % 1) - ((b * GOLDEN) % 1);
  const ordered = pick(residuals, [...predictor.keys()].sort(byPredictor));
  const total = dot(ordered, ordered);
  const products = ordered.slice(1).map((next, i) => (next * ordered[i]) / total);
  const correlation = sum(products);
  const limit = jStat.normal.inv(1 - FALSE_ALARMS, 0, 1);
  return correlation > LEAST_SHARE && correlation > limit * Math.sqrt(dot(products, products));
}

/** Whether powers of the predictor, added to the model, explain most of the residuals (an F test). */
function hasTrend({ slopes, matrix, problem }: Estimate, residuals: Float64Array, predictor: Vector): boolean {
  const [least, most] = [Math.min(...predictor), Math.max(...predictor)];
  const scaled = Float64Array.from(predictor, (value) => (2 * value - least - most) / (most - least || 1));
  const total = dot(residuals, residuals);
  const extended = [...slopes];
  for (let degree = 0; degree < matrix.rank + TREND.terms; degree++) {
    const column = scaled.map((value, i) => power(value, degree) * problem.rows.factors[i]);
    extended.push({ column, step: 0, error: 0 });
    const { rank } = new NormalMatrix(extended);
    const [added, freedom] = [rank - matrix.rank, residuals.length - rank];
    if (added > TREND.terms || freedom < 1) break;
    const explained = explainedBy(extended, residuals) - explainedBy(slopes, residuals);
    if (added < 1 || explained < TREND.leastShare * total) continue;
    // The F distribution's upper tail, in terms of the share that is left
    if (jStat.beta.cdf(Math.max(1 - explained / total, 0), freedom / 2, added / 2) < FALSE_ALARMS) return true;
  }
  return false;
}

function explainedBy(slopes: Estimate['slopes'], residuals: Float64Array): number {
  const free = slopes.map(() => ({ lower: -Infinity, upper: Infinity }));
  const columns = slopes.map(({ column }, index) => ({ index, slopes: column }));
  const origin = slopes.map(() => 0);
  return new Linearization(free, origin, columns, residuals).move().gain;
}

/** What the residuals follow, if they are not independent: a predictor, or the curve's own value. */
export function patternIn(estimate: Estimate): string | undefined {
  const { problem, best, rounding } = estimate;
  const { rows, robust, structure } = problem;
  const residuals = robust
    ? estimate.residuals.map((residual) => robust.scatter * robust.loss.influence(residual / robust.scatter))
    : estimate.residuals;
  // A smooth curve through coarse readings leaves a sawtooth.
  const least = Math.max(ROUNDINGS * rounding, estimate.gauge.step / 2);
  if (!(dot(residuals, residuals) > rows.length * least ** 2)) return undefined;

  const predictors = Object.entries(rows.columns);
  // A function may have been given columns that it does not read.
  const isEachRead = structure !== undefined || predictors.length === 1;
  const axes: [string, Vector][] = isEachRead ? predictors : [['the fitted value', [...problem.predict(best.point)]]];
  const found = axes.find(
    ([, values]) =>
      hasSerialCorrelation(residuals, values) || (rows.length <= TREND.rows && hasTrend(estimate, residuals, values)),
  );
  return found?.[0];
}
