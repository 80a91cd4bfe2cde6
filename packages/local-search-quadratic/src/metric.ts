import { clamp, eigensystem, mean, scale } from '@pso/numerics';
import { addMatrix, identity, times, transposeTimes, type Matrix } from './matrix.js';

/** The step along the likelihood's gradient, which is first divided by the number of samples. */
const LEARNING_RATE = 0.9;
/** That number counts as at least this many for each variable, since fewer say little. */
const LEAST_SAMPLES_PER_VARIABLE = 3;
/** The pull back towards the box's own proportions, in units of the log likelihood. */
const REGULARIZATION = 0.3;
/** The most that one update changes the logarithm of an eigenvalue by. */
const MAX_CHANGE = 0.5;

/**
 * The norm ‖move‖² = moveᵀ M move, with det M = 1, in which the trust region is a ball and the models bend least. M is
 * learned, and comes to resemble the Hessian, so that a narrow valley looks round. A _move_ is in fractions of each
 * range. A _step_ is the same in coordinates where M is the identity.
 */
export class Metric {
  /** The move for a unit step along each coordinate. */
  axes: Matrix;
  /** R, with M = RᵀR. */
  private root: Matrix;

  constructor(size: number) {
    this.axes = identity(size);
    this.root = identity(size);
  }

  toStep(move: readonly number[]): number[] {
    return times(this.root, move);
  }

  toMove(step: readonly number[]): number[] {
    return transposeTimes(this.axes, step);
  }

  /** M ← Rᵀ exp(η G) R, where G is the log likelihood's gradient in the coordinates of steps. It overwrites G. */
  learn(gradient: Matrix, sampleCount: number): void {
    const { axes, root } = this;
    const euclidean = axes.map((axis) => times(axes, axis));
    addMatrix(gradient, REGULARIZATION / mean(euclidean.map((row, i) => row[i])), euclidean);
    const { values, vectors } = eigensystem(gradient);
    if (!values.every(Number.isFinite)) return;
    const rate = LEARNING_RATE / Math.max(sampleCount, LEAST_SAMPLES_PER_VARIABLE * axes.length);
    const changes = centred(centred(values).map((value) => clamp(rate * value, -MAX_CHANGE, MAX_CHANGE)));
    this.root = vectors.map((vector, i) => scale(transposeTimes(root, vector), Math.exp(changes[i] / 2)));
    this.axes = vectors.map((vector, i) => scale(transposeTimes(axes, vector), Math.exp(-changes[i] / 2)));
  }
}

function centred(values: number[]): number[] {
  const middle = mean(values);
  return values.map((value) => value - middle);
}
