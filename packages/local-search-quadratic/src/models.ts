import type { ScoredPoint } from '@pso/core';
import { addScaled, maxNorm, measure, measureCount, zeros, type Measured } from '@pso/numerics';
import { Interpolation } from './interpolation.js';
import { addMatrix, identity, type Matrix } from './matrix.js';
import { riseAt, type Quadratic } from './quadratic-function.js';
import type { Sample } from './samples.js';
import { likeliestWarp, unwarp, warp } from './warp.js';

/** The kernel's length scale is this many times the samples' typical distance, or the radius if that is larger. */
const LENGTH_SCALE = 2.5;
/** The quantile of their distances that counts as typical. */
const TYPICAL_RANK = 0.4;

/** A quadratic model of each measure around the centre: the objective, then each constraint, then each equality. */
export class Models {
  readonly interpolation: Interpolation;
  /** Each measure is divided by its largest rise, so that its scale drops out. */
  readonly units: number[] = [];
  readonly quadratics: Quadratic[];
  /** What each model interpolates. */
  private readonly rises: Matrix;
  private readonly warp: number;

  /** `samples` are in order of distance. The interpolation gets room for `spare` further steps. */
  constructor(
    readonly centre: ScoredPoint,
    samples: Sample[],
    size: number,
    radius: number,
    spare: number,
  ) {
    const typical = samples.at(Math.floor(TYPICAL_RANK * (samples.length - 1)))?.length ?? 0;
    this.interpolation = new Interpolation(size, LENGTH_SCALE * Math.max(radius, typical), samples.length + spare);
    const used = samples.filter(({ step }) => this.interpolation.add(step));
    this.rises = zeros(measureCount(centre)).map((_, k) => {
      const rises = used.map(({ scored }) => finite(measure(scored, k) - measure(centre, k)));
      const unit = maxNorm(rises) || 1;
      this.units.push(unit);
      return rises.map((rise) => rise / unit);
    });
    this.warp = likeliestWarp(this.rises[0], this.interpolation);
    this.rises[0] = this.rises[0].map((rise) => warp(rise, this.warp));
    this.quadratics = this.rises.map((rises) => this.interpolation.quadraticThrough(rises));
  }

  predict(step: number[]): Measured {
    const { centre, units } = this;
    const rises = this.quadratics.map((quadratic) => riseAt(quadratic, step));
    rises[0] = unwarp(rises[0], this.warp);
    const [value, ...rest] = rises.map((rise, k) => measure(centre, k) + rise * units[k]);
    return { value, constraints: rest.splice(0, centre.constraints.length), equalities: rest };
  }

  /** The Hessian of the Lagrangian. `multipliers` has one for each measure, in the user's units. */
  lagrangianHessian(multipliers: number[]): Matrix {
    const hessian = identity(this.quadratics[0].gradient.length, 0);
    this.inOwnUnits(multipliers).forEach((weight, k) => addMatrix(hessian, weight, this.quadratics[k].hessian));
    return hessian;
  }

  /** How the metric should change, to make the Lagrangian's values likelier. */
  likelihoodGradient(multipliers: number[]): Matrix {
    const lagrangian = zeros(this.rises[0].length);
    this.inOwnUnits(multipliers).forEach((weight, k) => addScaled(lagrangian, weight, this.rises[k]));
    return this.interpolation.likelihoodGradient(lagrangian);
  }

  private inOwnUnits(multipliers: number[]): number[] {
    return multipliers.map((multiplier, k) => (multiplier * this.units[k]) / this.units[0]);
  }
}

/** The difference of two finite numbers may overflow. */
function finite(difference: number): number {
  return Number.isFinite(difference) ? difference : Math.sign(difference) * Number.MAX_VALUE;
}
