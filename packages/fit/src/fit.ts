import { refuseExtraArguments } from '@pso/core';
import { DataError } from './errors.js';
import { formulaModel } from './input/formula-model.js';
import { functionModel } from './input/model.js';
import { Parameters } from './input/parameters.js';
import { readRows, readTable, type Rows } from './input/rows.js';
import { readFitOptions, type FitOptions, type Settings } from './options.js';
import { Problem } from './problem.js';
import type { Caveat, FitResult, FittedRows } from './result.js';
import { goodnessOf } from './statistics/goodness.js';
import { fitAndAssess } from './trust/assessment.js';
import { errorBarsOf } from './trust/error-bars.js';
import { withAdviceOnOrigin } from './trust/origin.js';
import { pick, type Vector } from './vectors.js';

/** Where one of these withholds errors, the curve may lie well outside the band that the slopes give. */
const NO_BAND: Caveat['kind'][] = ['noDegreesOfFreedom', 'atBound', 'otherFit', 'misfit'];

function checkRowCount({ length }: Rows, leftOut: number, freeCount: number): void {
  if (length >= Math.max(freeCount, 1)) return;
  const rest = leftOut > 0 ? `, after leaving out ${leftOut}` : '';
  throw new DataError(
    `a fit needs at least as many rows as free parameters, but has ${length} for ${freeCount}${rest}. Add rows, or fix a parameter.`,
  );
}

function fittedRows(problem: Problem, point: Vector, { data, uncertainties }: Settings): FittedRows {
  const { indices, columns, observed } = problem.rows;
  return {
    indices,
    predictors: columns,
    observed,
    fitted: Array.from(problem.predict(point)),
    residuals: Array.from(problem.residualsAt(point)),
    ...(uncertainties !== undefined && { uncertainties: indices.map((row) => data[uncertainties][row]!) }),
  };
}

/**
 * Fits a model to data from many starts, so that it needs no guess, and estimates the parameters' errors. Throws an
 * `OptionError` for input that cannot be fitted: a `FormulaError` if the model is at fault, or a {@link DataError}.
 */
export function fit<Name extends string, Column extends string>(options: FitOptions<Name, Column>): FitResult<Name>;
export function fit(options: FitOptions): FitResult {
  refuseExtraArguments('fit', arguments, 1);
  const settings = readFitOptions(options);
  const { uncertainties, weights, loss, level, seed } = settings;
  const parameters = new Parameters(settings.parameters);
  const model =
    typeof settings.model === 'string'
      ? formulaModel(settings.model, settings, parameters)
      : functionModel(settings.model, settings, parameters);
  const { rows, leftOut } = readRows(settings, model);
  checkRowCount(rows, leftOut.length, parameters.free.length);

  const given = new Problem({ model, free: parameters.free, rows, linear: [], counter: { evaluations: 0 } });
  const assessment = fitAndAssess(given, settings);
  const { solved, estimate, rivals } = assessment;
  const { problem, best, outlying } = solved;
  const findings = withAdviceOnOrigin(given, assessment, settings);
  const hasBand = !findings.some(({ kind, withholds }) => withholds && NO_BAND.includes(kind));
  const valueAt = (point: Vector) => problem.valueOf(problem.predict(point), problem.rows.observed);

  return {
    x: parameters.byName(best.point),
    ...errorBarsOf(estimate, parameters, findings),
    caveats: findings.map(({ kind, parameters, message }) => ({ kind, parameters, message })),
    otherFits: rivals.map(({ point, isTwin }) => ({ x: parameters.byName(point), value: valueAt(point), isTwin })),
    value: valueAt(best.point),
    ...goodnessOf(estimate),
    ...((problem.robust || outlying.length > 0) && { outliers: pick(rows.indices, outlying) }),
    degreesOfFreedom: estimate.degreesOfFreedom,
    leftOut,
    response: model.response,
    weighting: uncertainties !== undefined ? 'uncertainties' : weights !== undefined ? 'weights' : 'none',
    loss,
    level,
    seed,
    search: { starts: solved.starts, agreeing: solved.agreeing, rows: solved.rows },
    evaluations: problem.evaluations,
    rows: fittedRows(given, best.point, settings),
    predict(predictors) {
      const table = readTable(predictors, model.predictors);
      const values = Array.from(given.predict(best.point, table));
      return { values, band: hasBand ? estimate.bandAt(table, values) : null };
    },
  };
}
