import { addScaled, clamp, dot, maxNorm, scale } from '@pso/numerics';
import type { Interpolant, Interpolation } from './interpolation.js';
import { addMatrix, congruent, identity, times, type Matrix } from './matrix.js';
import type { Metric } from './metric.js';
import { T } from './tune.js';

/** The model of one measure: how much it rises with a step from the centre. */
export class Model {
  /** At the centre, for steps. */
  private lazy?: Matrix;
  get hessian(): Matrix { return (this.lazy ??= this.correction.hessian()); }
  /** The same for moves, which outlasts a change of the metric. */
  private remembered: Matrix;
  private prior: Matrix;
  private correction!: Interpolant;
  private slope: number[] = [];
  /** The errors of late predictions, per deviation of the interpolation. */
  errorScale = 0;
  rises: number[] = [];
  residuals: number[] = [];

  constructor(size: number) {
    this.prior = this.remembered = identity(size, 0);
  }

  fit(interpolation: Interpolation, rises: number[], metric: Metric): void {
    if (!T.keep) { this.rises = rises; this.correction = interpolation.through(rises); this.lazy = undefined; this.slope = this.correction.gradientAt(this.prior.map(() => 0)); return; }
    this.prior = congruent(this.remembered, metric.axes);
    const bends = interpolation.steps.map((step) => dot(step, times(this.prior, step)) / 2);
    let share = T.keep ?? 1;
    if (T.gls ?? 1) {
      const [a, b] = [interpolation.whiten(bends), interpolation.whiten(rises)];
      const unit = maxNorm(a);
      share *= clamp(dot(scale(a, 1 / unit), scale(b, 1 / unit)) / dot(a, a), 0, T.maxShare ?? 1) || 0;
    }
    if (!(share > 0)) { this.prior = identity(this.prior.length, 0); bends.fill(0); }
    for (const row of this.prior) scale(row, share);
    this.rises = rises;
    this.residuals = addScaled(rises.slice(), -share, bends);
    this.correction = interpolation.through(this.residuals);
    this.lazy = addMatrix(this.correction.hessian(), 1, this.prior);
    this.remembered = congruent(this.hessian, transposed(metric.roots));
    if (T.taylor) this.slope = this.correction.gradientAt(this.prior.map(() => 0));
  }

  get curvature(): Matrix {
    return this.remembered;
  }

  riseAt(step: number[]): number {
    if (T.taylor) return dot(this.slope, step) + dot(step, times(this.hessian, step)) / 2;
    return this.correction.valueAt(step) + dot(step, times(this.prior, step)) / 2;
  }

  gradientAt(step: number[]): number[] {
    if (T.taylor) return addScaled(times(this.hessian, step), 1, this.slope);
    return addScaled(this.correction.gradientAt(step), 1, times(this.prior, step));
  }
}

function transposed(matrix: Matrix): Matrix {
  return matrix.map((_, j) => matrix.map((row) => row[j]));
}
