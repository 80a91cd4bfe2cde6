import { dot, mean } from '@pso/numerics';
import jStat from 'jstat';
import { Differences, type Slope } from '../differences.js';
import type { Table } from '../input/table.js';
import type { Settings } from '../options.js';
import type { Problem, Solution } from '../problem.js';
import type { Prediction } from '../result.js';
import type { Vector } from '../vectors.js';
import { slopesAt } from './jacobian.js';
import { NormalMatrix } from './normal-matrix.js';
import { ScatterGauge } from './scatter.js';

/**
 * A robust variance is less certain than that of least squares, as if it had this share of the degrees of freedom. With
 * all of them, 95 % intervals on 5 to 10 rows of simulated normal errors hold the truth in only 91 to 94 % of cases.
 */
const ROBUST_FREEDOM = 2 / 3;

interface Spread {
  /** The covariance of the parameters is this times (JᵀJ)⁻¹. */
  variance: number;
  /** What the value rises by when a parameter moves one standard error and the others follow. */
  unitRise: number;
  /** The degrees of freedom of `variance`. */
  freedom: number;
}

/** Huber's covariance of an M-estimate, with his correction K for few rows (H1 in statsmodels). */
function robustSpread(
  { loss, scatter }: NonNullable<Problem['robust']>,
  residuals: Float64Array,
  rank: number,
): Spread {
  const influences = residuals.map((residual) => loss.influence(residual / scatter));
  const curvatures = residuals.map((residual) => loss.curvature(residual / scatter));
  const curvature = mean(curvatures);
  const curvatureVariance = mean(curvatures.map((each) => (each - curvature) ** 2));
  const correction = 1 + ((rank / residuals.length) * curvatureVariance) / curvature ** 2;
  const meanSquare = dot(influences, influences) / (residuals.length - rank);
  const variance = ((correction * scatter) / curvature) ** 2 * meanSquare;
  const freedom = Math.max(ROBUST_FREEDOM * (residuals.length - rank), 1);
  return { variance, unitRise: variance * curvature, freedom };
}

/** The errors of a fit, from the model's slopes at it. Whether they can be trusted is judged elsewhere. */
export class Estimate {
  /** Least squares with the fit's own weights. It has the same optimum, and bends only where the model does. */
  readonly squares: Problem;
  readonly residuals: Float64Array;
  readonly slopes: Slope[];
  readonly matrix: NormalMatrix;
  readonly gauge: ScatterGauge;
  readonly degreesOfFreedom: number;
  /** Whether the uncertainties give the size of the errors, so that the residuals need not. */
  readonly isScatterKnown: boolean;
  /** Whether anything gives it. If not, the errors are NaN. */
  readonly hasScatter: boolean;
  /** The size of a residual that is only rounding. It is more than the problem's where large terms cancel. */
  readonly rounding: number;
  /** An interval reaches this many standard errors each way. */
  readonly quantile: number;
  /** Parameters that raise the value by less than this are within the confidence level. */
  readonly allowedRise: number;
  readonly standardErrors: number[];
  /** How far each parameter can move, with the others following, before the curve changes by more than rounding. */
  readonly resolutions: number[];
  readonly correlations: number[][];
  private readonly variance: number;

  constructor(
    readonly problem: Problem,
    readonly best: Solution,
    { uncertainties, level }: Settings,
  ) {
    const { rows } = problem;
    this.squares = problem.reweightedAt(best.point);
    this.slopes = slopesAt(problem, best.point);
    this.matrix = new NormalMatrix(this.slopes);
    const { rank, lengths } = this.matrix;
    this.gauge = new ScatterGauge(rows, problem.free.length);
    this.residuals = problem.residualsAt(best.point);
    this.degreesOfFreedom = rows.length - rank;
    this.isScatterKnown = uncertainties !== undefined && !problem.robust;
    this.hasScatter = this.isScatterKnown || this.degreesOfFreedom > 0;
    const terms = best.point.map((value, j) => (Math.abs(value) * lengths[j]) / Math.sqrt(rows.length));
    this.rounding = Math.max(problem.rounding, Number.EPSILON * Math.max(...terms));

    const { variance, unitRise, freedom } = this.spread();
    this.variance = variance;
    this.quantile = this.quantileAt((1 + level) / 2, freedom);
    this.allowedRise = (this.quantile ** 2 * unitRise || 0) + rows.length * this.rounding ** 2;
    // No covariance is formed, since that of a parameter near 1e-160 would underflow.
    const inverse = this.matrix.scaledInverse();
    const roots = inverse.map((row, j) => Math.sqrt(row[j]));
    const unitErrors = roots.map((root, j) => root / (lengths[j] || 1));
    this.standardErrors = unitErrors.map((error) => Math.sqrt(variance) * error);
    this.resolutions = unitErrors.map((error) => Math.sqrt(rows.length) * this.rounding * error);
    this.correlations = inverse.map((row, j) => row.map((entry, k) => (j === k ? 1 : entry / roots[j] / roots[k])));
  }

  /** The band around `values`, the curve in `table`, by carrying the covariance through the model's slopes there. */
  bandAt(table: Table, values: Vector): NonNullable<Prediction['band']> {
    const forms = this.matrix.inverseForms(this.slopesIn(table), table.length);
    const reaches = forms.map((form) => this.quantile * Math.sqrt(this.variance * form));
    return { lower: values.map((value, i) => value - reaches[i]), upper: values.map((value, i) => value + reaches[i]) };
  }

  private slopesIn(table: Table): Float64Array[] {
    const { problem, best } = this;
    const exact = problem.differentiate(best.point, [...best.point.keys()], table);
    if (exact) return exact.columns;
    const differences = new Differences((point) => problem.predict(point, table), best.point, problem.free);
    const filled = (slope: number) => new Float64Array(table.length).fill(slope);
    return this.slopes.map(({ step }, j) => (step > 0 ? (differences.column(j, step) ?? filled(NaN)) : filled(0)));
  }

  private spread(): Spread {
    const { problem, residuals, degreesOfFreedom: freedom } = this;
    if (!this.hasScatter) return { variance: NaN, unitRise: NaN, freedom };
    if (problem.robust) {
      return robustSpread(problem.robust, this.gauge.noiseIn(residuals), this.matrix.rank);
    }
    const variance = this.isScatterKnown ? 1 : this.best.value / freedom;
    return { variance, unitRise: variance, freedom };
  }

  private quantileAt(probability: number, freedom: number): number {
    if (this.isScatterKnown) return jStat.normal.inv(probability, 0, 1);
    return this.hasScatter ? jStat.studentt.inv(probability, freedom) : NaN;
  }
}
