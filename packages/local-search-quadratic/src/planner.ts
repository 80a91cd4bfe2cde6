import type { CheapConstraints } from '@pso/core';
import { dot, measure, measureCount, norm, Penalty, scale, zeros, type Condition, type Measured } from '@pso/numerics';
import type { Solution } from './ball.js';
import type { Models } from './models.js';
import type { Samples } from './samples.js';
import { Subproblem, type Constraint } from './subproblem.js';

/** A trust-region step, with what the models expect of it. */
export interface Trial {
  readonly point: number[];
  readonly step: number[];
  readonly predicted: Measured;
  /** The interpolation's standard deviation there. */
  readonly deviation: number;
}

// A step aims inside each inequality by the error to expect of its model. A poor model must not bar all progress, so
// that margin is at most a share of the step's length, and costs at most a share of the step's gain.
const MAX_MARGIN = 0.2;
const MAX_COST = 0.3;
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
  /** How many inequalities are the objective's own. Those of `subjectTo` follow, and need no margin: a step is repaired. */
  private readonly modelledCount: number;

  constructor(
    private readonly samples: Samples,
    subjectTo: CheapConstraints | undefined,
  ) {
    const { constraints, point } = samples.centre;
    this.modelledCount = constraints.length - (subjectTo?.check(point).constraints.length ?? 0);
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
  plan(models: Models, radii: number[], fence: Condition | undefined): Trial[] {
    const { samples } = this;
    const { interpolation, quadratics, units } = models;
    const walls = fence ? [...this.walls(), fence] : this.walls();
    const subproblem = new Subproblem(quadratics[0], models.lagrangianHessian(this.multipliers), walls);
    return radii.flatMap((radius, index) => {
      let solution = subproblem.solve(this.constraints(models, zeros(units.length)), radius);
      if (index === 0) this.follow(solution, units);
      if (this.modelledCount > 0)
        solution = subproblem.solve(this.constraints(models, this.margins(models, solution.step)), radius);
      const point = samples.pointAt(solution.step);
      if (!point) return [];
      const step = samples.stepTo(point);
      return { point, step, predicted: models.predict(step), deviation: Math.sqrt(interpolation.variance(step)) };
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

  private follow(solution: Solution, units: number[]): void {
    const multipliers = [1, ...solution.multipliers.map((multiplier, k) => (multiplier * units[0]) / units[k + 1])];
    if (!multipliers.every(Number.isFinite)) return;
    this.multipliers = multipliers;
    this.penalty.follow(multipliers);
  }

  /** How far inside each measure's limit a step like this one should aim, in the user's units. */
  private margins(models: Models, step: number[]): number[] {
    const deviation = Math.sqrt(models.interpolation.variance(step));
    const margins = this.errors.map((error, k) => {
      if (k === 0 || k > this.modelledCount) return 0;
      const longest = MAX_MARGIN * norm(step) * norm(models.quadratics[k].gradient) * models.units[k];
      return Math.min(error * deviation, longest);
    });
    const gain = this.merit(models.centre) - this.merit(models.predict(step));
    const cost = dot(this.multipliers, margins);
    const affordable = MAX_COST * Math.max(gain, 0);
    return cost > affordable ? scale(margins, affordable / cost) : margins;
  }

  private constraints({ centre, quadratics, units }: Models, margins: number[]): Constraint[] {
    return quadratics.slice(1).map((model, index) => {
      const k = index + 1;
      const isEquality = index >= centre.constraints.length;
      return {
        model,
        isEquality,
        value: (measure(centre, k) + margins[k]) / units[k] + (isEquality ? 0 : LEAST_MARGIN),
      };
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
