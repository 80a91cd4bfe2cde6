import { Cholesky, dot } from '@pso/numerics';
import type { Cube, UnitPoint } from './cube.js';

/** Keeps the matrix positive definite, as a share of the signal's variance. */
const MIN_VARIANCE = 1e-10;

/** The logarithms of a length for each variable, and then of the noise's variance as a share of the signal's. */
export type Hyperparameters = Float64Array;

/** The Matérn 5/2 correlation at a squared distance. */
function matern(squaredDistance: number): number {
  const s = Math.sqrt(5 * squaredDistance);
  return (1 + s + (s * s) / 3) * Math.exp(-s);
}

/** −2 times the derivative of {@link matern} by the squared distance. */
function maternSlope(squaredDistance: number): number {
  const s = Math.sqrt(5 * squaredDistance);
  return (5 / 3) * (1 + s) * Math.exp(-s);
}

interface Output {
  /** The constant mean and the signal's variance that make the data likeliest. */
  readonly level: number;
  readonly variance: number;
  /** L⁻¹ (y − level) */
  readonly whitened: Float64Array;
}

/**
 * Gaussian-process regression of one or more outputs that share a kernel. Equation numbers are those of Rasmussen and
 * Williams (2006).
 */
export class GaussianProcess {
  /** The mean and the standard deviation of each output, at the point last given to `predict`. */
  readonly means: Float64Array;
  readonly deviations: Float64Array;
  readonly noise: number;
  private readonly weights: Float64Array;
  private readonly points: UnitPoint[] = [];
  private readonly factor: Cholesky;
  private readonly outputs: Output[];
  /** Those of one point with each of `points`, and then a 0 for each point that may yet be added. */
  private readonly correlations: Float64Array;

  /** `spare` is how many points `assume` may add. */
  constructor(
    private readonly cube: Cube,
    hyperparameters: Hyperparameters,
    points: readonly UnitPoint[],
    outputs: readonly Float64Array[],
    spare = 0,
  ) {
    this.weights = hyperparameters.slice(0, cube.dimension).map((logLength) => Math.exp(-2 * logLength));
    this.noise = Math.exp(hyperparameters[cube.dimension]);
    this.factor = new Cholesky(points.length + spare);
    this.correlations = new Float64Array(points.length + spare);
    for (const point of points) this.assume(point);

    const ones = new Float64Array(points.length).fill(1);
    this.factor.solveLower(ones);
    this.outputs = outputs.map((values) => {
      const solved = values.slice();
      this.factor.solveLower(solved);
      const level = dot(ones, solved) / dot(ones, ones);
      const whitened = solved.map((item, i) => item - level * ones[i]);
      return { level, whitened, variance: Math.max(dot(whitened, whitened) / points.length, MIN_VARIANCE) };
    });
    this.means = new Float64Array(outputs.length);
    this.deviations = new Float64Array(outputs.length);
  }

  /** Takes a point to have its predicted value. That leaves every mean as it is, and narrows the deviations near it. */
  assume(point: UnitPoint): void {
    if (this.points.length === this.correlations.length) return;
    this.factor.append(this.correlate(point), 1 + this.noise, MIN_VARIANCE);
    this.points.push(point);
  }

  /** (2.25) and (2.26) */
  predict(point: UnitPoint): void {
    const solved = this.correlate(point);
    this.factor.solveLower(solved);
    const unexplained = Math.max(1 - dot(solved, solved), MIN_VARIANCE);
    for (let k = 0; k < this.outputs.length; k++) {
      const { level, variance, whitened } = this.outputs[k];
      this.means[k] = level + dot(whitened, solved);
      this.deviations[k] = Math.sqrt(variance * unexplained);
    }
  }

  /** (5.8), without its constant. */
  logLikelihood(): number {
    const logDeterminant = this.factor.logDeterminant();
    return this.outputs.reduce(
      (sum, { variance }) => sum - (this.points.length * Math.log(variance) + logDeterminant) / 2,
      0,
    );
  }

  /** (5.9): the gradient of `logLikelihood` by the hyperparameters. */
  gradient(): Float64Array {
    const { cube, points, weights, outputs } = this;
    const alphas = outputs.map(({ whitened, variance }) => {
      const alpha = whitened.map((item) => item / Math.sqrt(variance));
      this.factor.solveUpper(alpha);
      return alpha;
    });
    const inverse = this.factor.inverse();
    const gradient = new Float64Array(cube.dimension + 1);
    for (let a = 0, entry = 0; a < points.length; a++) {
      for (let b = 0; b <= a; b++) {
        let sensitivity = -outputs.length * inverse[entry++];
        for (const alpha of alphas) sensitivity += alpha[a] * alpha[b];
        if (a === b) gradient[cube.dimension] += (sensitivity * this.noise) / 2;
        else {
          const slope = sensitivity * maternSlope(cube.distance(points[a], points[b], weights));
          cube.addGaps(points[a], points[b], slope, gradient);
        }
      }
    }
    weights.forEach((weight, j) => (gradient[j] *= weight));
    return gradient;
  }

  private correlate(point: UnitPoint): Float64Array {
    const { cube, points, weights, correlations } = this;
    for (let i = 0; i < points.length; i++) correlations[i] = matern(cube.distance(points[i], point, weights));
    return correlations;
  }
}
