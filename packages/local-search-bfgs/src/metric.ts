import { addScaled, dot, maxNorm, norm, scale, zeros } from '@pso/numerics';
import type { Vector } from './vector.js';

/**
 * An estimate of the inverse Hessian. Gradients and steps are written in its frame.
 */
export interface Metric {
  /** The frame's axes, in fractions of each range. Absent when they are the box's own. */
  readonly axes?: readonly Vector[];
  /** The inverse Hessian times `gradient`. */
  solve(gradient: Vector): Vector;
  /** A step in the frame, in fractions of each range. */
  toRegion(step: Vector): Vector;
  /** Learns from a step and the gradient's change over it, and rewrites `gradients` if the frame turns. */
  update(step: Vector, change: Vector, gradients: Vector[]): void;
  /** Multiplies the inverse Hessian by `factor`. */
  stretch(factor: number, gradients: Vector[]): void;
}

/**
 * BFGS in product form, H = S Sᵀ. Along the columns of S the objective has a curvature of about 1, so finite
 * differences taken there stay accurate however badly the variables are scaled or correlated.
 */
export class DenseMetric implements Metric {
  readonly axes: Vector[];

  constructor(size: number) {
    this.axes = Array.from({ length: size }, (_, i) => zeros(size).fill(1, i, i + 1));
  }

  solve(gradient: Vector): Vector {
    return gradient.slice();
  }

  toRegion(step: Vector): Vector {
    const sum = zeros(step.length);
    for (let i = 0; i < step.length; i++) addScaled(sum, step[i], this.axes[i]);
    return sum;
  }

  // S ← S (I + s wᵀ), with w = s / √(sᵀy · sᵀs) − y / sᵀy
  update(step: Vector, change: Vector, gradients: Vector[]): void {
    const curvature = dot(step, change);
    const w = scale(step.slice(), 1 / Math.sqrt(curvature) / norm(step));
    addScaled(w, -1 / curvature, change);
    const moved = this.toRegion(step);
    for (let i = 0; i < w.length; i++) addScaled(this.axes[i], w[i], moved);
    for (const gradient of gradients) addScaled(gradient, dot(step, gradient), w);
  }

  stretch(factor: number, gradients: Vector[]): void {
    for (const vector of [...this.axes, ...gradients]) scale(vector, Math.sqrt(factor));
  }
}

/** L-BFGS: the last few steps stand for the matrix, so memory is linear in the dimension. */
export class LimitedMetric implements Metric {
  private readonly pairs: { step: Vector; change: Vector; curvature: number }[] = [];
  private diagonal = 1;

  constructor(private readonly memory: number) {}

  // Nocedal's two-loop recursion
  solve(gradient: Vector): Vector {
    const { pairs } = this;
    const result = gradient.slice();
    const weights = zeros(pairs.length);
    for (let k = pairs.length - 1; k >= 0; k--) {
      weights[k] = dot(pairs[k].step, result) / pairs[k].curvature;
      addScaled(result, -weights[k], pairs[k].change);
    }
    scale(result, this.diagonal);
    pairs.forEach(({ step, change, curvature }, k) =>
      addScaled(result, weights[k] - dot(change, result) / curvature, step),
    );
    return result;
  }

  toRegion(step: Vector): Vector {
    return step;
  }

  update(step: Vector, change: Vector): void {
    const curvature = dot(step, change);
    this.diagonal = curvature / dot(change, change);
    if (this.pairs.push({ step, change, curvature }) > this.memory) this.pairs.shift();
  }

  stretch(factor: number): void {
    this.diagonal *= factor;
  }
}

/** The steepest slope along any axis of the frame, for a move that is measured in fractions of each range. */
export function steepness(gradient: Vector, { axes }: Metric): number {
  return gradient.reduce((most, slope, a) => Math.max(most, Math.abs(slope) / (axes ? maxNorm(axes[a]) : 1)), 0);
}

/** The most that one step may stretch the estimate by. */
const MAX_STRETCH = 100;

/** The BFGS update, with the safeguards that keep it positive definite and well scaled. */
export function learn(
  metric: Metric,
  step: Vector,
  change: Vector,
  gradients: Vector[],
  { isFirst, isFree }: { isFirst: boolean; isFree: boolean },
): void {
  const square = dot(step, step);
  let curvature = dot(step, change) / square;
  if (metric.axes && curvature < (isFree ? 1e-8 : 0.2)) {
    // Powell's damping
    const kept = 0.8 / (1 - curvature);
    addScaled(scale(change, kept), 1 - kept, step);
    curvature = 0.2;
  }
  if (!(curvature > 0)) return metric.stretch(2, gradients);
  if (metric.axes && (isFirst || (isFree && curvature < 1))) {
    // Self-scaling: BFGS mends an estimate that is too large quickly, and one that is too small slowly.
    const factor = Math.min(1 / curvature, MAX_STRETCH);
    metric.stretch(factor, [...gradients, change]);
    scale(step, 1 / Math.sqrt(factor));
  }
  metric.update(step, change, gradients);
}
