import { measure, measureCount, norm, Penalty, zeros, type Condition, type Measured } from '@pso/numerics';
import type { Models } from './models.js';
import type { Samples } from './samples.js';
import { Subproblem, type Constraint } from './subproblem.js';
import { T } from './tune.js';

/** A trust-region step, with what the models expect of it. */
export interface Trial {
  readonly point: number[];
  readonly step: number[];
  readonly predicted: Measured;
  /** The interpolation's standard deviation there. */
  readonly deviation: number;
}

/** A step aims inside each inequality by this many times the error to expect of its model. */
const MARGIN_PER_ERROR = 0.5;
/** The margin is at most this share of the step's length, so that a poor model does not bar all progress. */
const MAX_MARGIN = 0.2;
/** As a share of the constraint's rise over the samples. It keeps a linear constraint met in spite of rounding. */
const LEAST_MARGIN = 1e-12;
/** One lucky prediction counts as at least this share of the expected error. */
const LEAST_ERROR_SHARE = 0.01;

/** Plans trust-region steps, and keeps what they teach about the constraints: their multipliers and their models' errors. */
export class Planner {
  /** For each measure, in the user's units. The objective's is 1. */
  multipliers: number[];
  private readonly penalty: Penalty;
  /** For each measure, the error of its recent predictions for each unit of deviation. */
  private readonly errors: number[];

  constructor(private readonly samples: Samples) {
    const count = measureCount(samples.centre);
    this.multipliers = zeros(count).fill(1, 0, 1);
    this.penalty = new Penalty(count);
    this.errors = zeros(count);
  }

  /** The value plus the ℓ1 penalty, by which steps are judged. */
  merit(score: Measured): number {
    return score.value + this.penalty.of(score);
  }

  /** A step for each radius, where there is one. `fence` keeps them from where evaluations fail. */
  plan(models: Models, radii: number[], fence: Condition | undefined, caution: number): Trial[] {
    const { samples } = this;
    const { interpolation, quadratics, units } = models;
    const walls = fence ? [...this.walls(), fence] : this.walls();
    const subproblem = new Subproblem(quadratics[0], models.lagrangianHessian(this.multipliers), walls);
    const deviationAt = (step: number[]) => Math.sqrt(interpolation.variance(step));
    return radii.flatMap((radius, index) => {
      let solution = subproblem.solve(this.constraints(models, 0, 0), radius);
      if (samples.centre.constraints.length > 0) {
        const inset = this.constraints(models, caution * deviationAt(solution.step), caution * norm(solution.step));
        solution = subproblem.solve(inset, radius);
      }
      const multipliers = [1, ...solution.multipliers.map((multiplier, k) => (multiplier * units[0]) / units[k + 1])];
      if (index === 0 && multipliers.every(Number.isFinite)) {
        this.multipliers = multipliers;
        this.penalty.follow(multipliers);
      }
      const point = samples.pointAt(solution.step);
      if (!point) return [];
      const step = samples.stepTo(point);
      return { point, step, predicted: models.predict(step), deviation: deviationAt(step) };
    });
  }

  /** Updates the expected errors, as a running geometric mean. */
  learn({ predicted, deviation }: Trial, actual: Measured): void {
    this.errors.forEach((expected, k) => {
      const error = Math.max(
        Math.abs(measure(actual, k) - measure(predicted, k)) / deviation,
        LEAST_ERROR_SHARE * expected,
      );
      if (error < Infinity) this.errors[k] = expected > 0 ? Math.sqrt(expected) * Math.sqrt(error) : error;
    });
  }

  /** The constraints' models, with margins for a step of this deviation and length. */
  private constraints({ centre, quadratics, units }: Models, deviation: number, length: number): Constraint[] {
    return quadratics.slice(1).map((model, index) => {
      const k = index + 1;
      const isEquality = index >= centre.constraints.length;
      const error = (this.errors[k] / units[k]) * deviation || 0;
      const margin =
        Math.min((T.margin ?? MARGIN_PER_ERROR) * error, (T.maxMargin ?? MAX_MARGIN) * length * norm(model.gradient)) +
        LEAST_MARGIN;
      return { model, isEquality, value: measure(centre, k) / units[k] + (isEquality ? 0 : margin) };
    });
  }

  /** The box, as conditions on a step. */
  private walls(): Condition[] {
    const { centre, metric, subspace } = this.samples;
    const wall = (i: number, side: number) => ({
      normal: metric.axes.map((axis) => side * axis[i]),
      value: -subspace.region.room(centre.point, i, side),
      isEquality: false,
    });
    return metric.axes.flatMap((_, i) => [wall(i, -1), wall(i, 1)]);
  }
}
