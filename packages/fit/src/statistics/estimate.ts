import { dot, mean } from '@pso/numerics';
import jStat from 'jstat';
import type { Table } from '../input/model.js';
import type { Settings } from '../options.js';
import type { Problem, Solution } from '../problem.js';
import type { Prediction } from '../result.js';
import type { Vector } from '../vectors.js';
import { NormalMatrix } from './normal-matrix.js';
import { Differences } from './slopes.js';

interface Spread {
  /** The covariance of the parameters is this times (JᵀJ)⁻¹. */
  variance: number;
  /** What the value rises by when a parameter moves one standard error and the others follow. */
  unitRise: number;
}

/** Huber's covariance of an M-estimate, with his correction K for few rows (H1 in statsmodels). */
function robustSpread({ loss, scatter }: NonNullable<Problem['robust']>, residuals: Vector, rank: number): Spread {
  const influences = residuals.map((residual) => loss.influence(residual / scatter));
  const curvatures = residuals.map((residual) => loss.curvature(residual / scatter));
  const curvature = mean(curvatures);
  const curvatureVariance = mean(curvatures.map((each) => (each - curvature) ** 2));
  const correction = 1 + ((rank / residuals.length) * curvatureVariance) / curvature ** 2;
  const meanSquare = dot(influences, influences) / (residuals.length - rank);
  const variance = ((correction * scatter) / curvature) ** 2 * meanSquare;
  return { variance, unitRise: variance * curvature };
}

/** The errors of a fit, from the model's slopes at it. Whether they can be trusted is judged elsewhere. */
export class Estimate {
  readonly residuals: number[];
  readonly matrix: NormalMatrix;
  readonly degreesOfFreedom: number;
  /** Whether the uncertainties give the size of the errors, so that the residuals need not. */
  readonly isScatterKnown: boolean;
  /** Whether anything gives it. If not, the errors are NaN. */
  readonly hasScatter: boolean;
  /** An interval reaches this many standard errors each way. */
  readonly quantile: number;
  /** Parameters that raise the value by less than this are within the confidence level. */
  readonly allowedRise: number;
  readonly covariance: number[][];
  readonly standardErrors: number[];
  private readonly variance: number;
  private readonly steps: number[];

  constructor(
    readonly problem: Problem,
    readonly best: Solution,
    { uncertainties, level }: Settings,
  ) {
    const { free, rows } = problem;
    const weighted = (point: Vector) => problem.predict(point).map((value, i) => value * rows.factors[i]);
    const differences = new Differences(weighted, best.point, free);
    const slopes = free.map((_, j) => differences.slope(j));
    this.steps = slopes.map(({ step }) => step);
    this.matrix = new NormalMatrix(slopes);
    this.residuals = problem.residualsAt(best.point);
    this.degreesOfFreedom = rows.length - this.matrix.rank;
    this.isScatterKnown = uncertainties !== undefined && !problem.robust;
    this.hasScatter = this.isScatterKnown || this.degreesOfFreedom > 0;

    const { variance, unitRise } = this.spread();
    this.variance = variance;
    this.quantile = this.quantileAt((1 + level) / 2);
    this.allowedRise = (this.quantile ** 2 * unitRise || 0) + problem.valueRounding;
    this.covariance = free.map((_, j) => this.matrix.inverseRow(j).map((entry) => variance * entry));
    this.standardErrors = this.covariance.map((row, j) => Math.sqrt(row[j]));
  }

  /** The band around `values`, the curve in `table`, by carrying the covariance through the model's slopes there. */
  bandAt(table: Table, values: Vector): NonNullable<Prediction['band']> {
    const { problem, best, matrix } = this;
    const differences = new Differences((point) => problem.predict(point, table), best.point, problem.free);
    const columns = this.steps.map((step, j) => (step > 0 ? differences.column(j, step) : values.map(() => 0)));
    const reaches = values.map((_, i) => {
      const gradient = columns.map((column) => column?.[i] ?? NaN);
      return this.quantile * Math.sqrt(this.variance * matrix.inverseForm(gradient));
    });
    return { lower: values.map((value, i) => value - reaches[i]), upper: values.map((value, i) => value + reaches[i]) };
  }

  private spread(): Spread {
    if (!this.hasScatter) return { variance: NaN, unitRise: NaN };
    if (this.problem.robust) return robustSpread(this.problem.robust, this.residuals, this.matrix.rank);
    const variance = this.isScatterKnown ? 1 : this.best.value / this.degreesOfFreedom;
    return { variance, unitRise: variance };
  }

  private quantileAt(probability: number): number {
    if (this.isScatterKnown) return jStat.normal.inv(probability, 0, 1);
    return this.hasScatter ? jStat.studentt.inv(probability, this.degreesOfFreedom) : NaN;
  }
}
