import { Cholesky, dot, triangleIndex } from '@pso/numerics';
import type { Cube, UnitPoint } from './cube.js';

/** Keeps the matrix positive definite, as a share of the signal's variance. */
const MIN_VARIANCE = 1e-12;

/** A kernel's settings. */
export interface Kernel {
  /** How far the output stays alike along each variable. */
  readonly lengths: Float64Array;
  /** The noise's variance, as a share of the signal's. */
  readonly noise: number;
}

/** What the data say about a kernel and about each point. */
export interface Diagnosis {
  /** (5.9): the slopes of the log-likelihood by the logarithm of each length, and then of the noise. */
  readonly gradient: Float64Array;
  /** (5.12): how far each value lies above what the other points predict, and the variance of that. */
  readonly residuals: Float64Array;
  readonly variances: Float64Array;
}

/**
 * Gaussian-process regression with a Matérn 5/2 kernel and a constant mean. Equation numbers are those of Rasmussen and
 * Williams (2006).
 */
export class GaussianProcess {
  /** (2.25) and (2.26), at the point last given to `predict`. */
  mean = 0;
  deviation = 0;
  /** The signal's variance that makes the values likeliest. */
  variance = 1;
  private level = 0;
  /** K⁻¹ (y − level) */
  private weights = new Float64Array(0);
  private readonly count: number;
  private readonly points: UnitPoint[] = [];
  private readonly factor: Cholesky;
  /** L⁻¹ 1 */
  private readonly whitenedOnes: Float64Array;
  /** The points' ordered coordinates in units of the lengths, row after row, and those of the latest query. */
  private readonly scaled: Float64Array;
  private readonly query: Float64Array;
  /** Of the latest query with each point: the correlation, and −2 times its slope by the squared distance. */
  private readonly correlations: Float64Array;
  private readonly slopes: Float64Array;
  /** Those slopes for each pair of the first points, as a lower triangle. */
  private readonly pairSlopes: Float64Array;

  /** `extraNoise` is each point's own, as a share of the signal's variance. `assume` may add `spare` more points. */
  constructor(
    private readonly cube: Cube,
    readonly kernel: Kernel,
    points: readonly UnitPoint[],
    private readonly extraNoise: readonly number[],
    spare = 0,
  ) {
    const capacity = points.length + spare;
    this.count = points.length;
    this.factor = new Cholesky(points.length);
    this.scaled = new Float64Array(capacity * cube.orderedAxes.length);
    this.query = new Float64Array(cube.orderedAxes.length);
    this.correlations = new Float64Array(capacity);
    this.slopes = new Float64Array(capacity);
    this.pairSlopes = new Float64Array(triangleIndex(points.length, 0));
    points.forEach((point, i) => {
      this.assume(point);
      this.pairSlopes.set(this.slopes.subarray(0, i), triangleIndex(i, 0));
    });
    this.whitenedOnes = new Float64Array(points.length).fill(1);
    this.factor.solveLower(this.whitenedOnes);
  }

  /** (5.8) for these values at the points, without its constant. */
  logLikelihood(values: Float64Array): number {
    return -(this.count * Math.log(this.whiten(values).variance) + this.factor.logDeterminant()) / 2;
  }

  /** Learns the values at the points. Far from them, the mean lies the share `pessimism` of the way to the highest. */
  condition(values: Float64Array, pessimism = 0): void {
    const { level, whitened, variance } = this.whiten(values);
    const rise = pessimism * Math.max(0, Math.max(...values) - level);
    this.variance = variance;
    this.level = level + rise;
    this.weights = whitened.map((item, i) => item - rise * this.whitenedOnes[i]);
    this.factor.solveUpper(this.weights);
  }

  /** How far the value at point `i` lies above the mean there. */
  noiseAt(i: number): number {
    return this.weights[i] * (this.kernel.noise + this.extraNoise[i]);
  }

  /** Takes a point to have its predicted value. That leaves every mean as it is, and narrows the deviations near it. */
  assume(point: UnitPoint): void {
    const { length } = this.points;
    if (length === this.correlations.length) return;
    this.correlate(point);
    this.factor.append(this.correlations, 1 + this.kernel.noise + (this.extraNoise[length] ?? 0), MIN_VARIANCE);
    this.scaled.set(this.query, length * this.query.length);
    this.points.push(point);
  }

  predict(point: UnitPoint): void {
    const { correlations } = this;
    this.correlate(point);
    this.mean = this.level + dot(this.weights, correlations);
    this.factor.solveLower(correlations);
    this.deviation = Math.sqrt(this.variance * Math.max(1 - dot(correlations, correlations), MIN_VARIANCE));
  }

  /** Adds the gradient of `byMean` · mean + `byDeviation` · deviation to `sums`. Call it once at most after `predict`. */
  addGradient(byMean: number, byDeviation: number, sums: Float64Array): void {
    const { correlations: solved, slopes, scaled, query, weights, count } = this;
    const { orderedAxes } = this.cube;
    this.factor.solveUpper(solved);
    const bySolved = (-byDeviation * this.variance) / this.deviation;
    const gradient = new Float64Array(query.length);
    for (let i = 0, entry = 0; i < this.points.length; i++) {
      const pull = slopes[i] * (bySolved * solved[i] + (i < count ? byMean * weights[i] : 0));
      for (let k = 0; k < query.length; k++) gradient[k] += pull * (scaled[entry++] - query[k]);
    }
    for (let k = 0; k < query.length; k++) sums[orderedAxes[k]] += gradient[k] / this.kernel.lengths[orderedAxes[k]];
  }

  /** Call it after `condition`, and before `assume`. */
  diagnose(): Diagnosis {
    const { weights, variance, count } = this;
    const inverse = this.factor.inverse();
    const precisions = weights.map((_, i) => inverse[triangleIndex(i, i)]);
    const gradient = this.lengthGradient(inverse);
    for (let i = 0; i < count; i++) {
      gradient[this.cube.dimension] += ((weights[i] ** 2 / variance - precisions[i]) * this.kernel.noise) / 2;
    }
    return {
      gradient,
      residuals: weights.map((weight, i) => weight / precisions[i]),
      variances: precisions.map(
        (precision, i) => variance * Math.max(1 / precision - this.extraNoise[i], MIN_VARIANCE),
      ),
    };
  }

  private lengthGradient(inverse: Float64Array): Float64Array {
    const { points, weights, variance, scaled, pairSlopes, count } = this;
    const { orderedAxes, choiceAxes, dimension } = this.cube;
    const size = orderedAxes.length;
    const byOrdered = new Float64Array(size);
    const gradient = new Float64Array(dimension + 1);
    for (let a = 0, entry = 0; a < count; a++, entry++) {
      for (let b = 0; b < a; b++, entry++) {
        const slope = ((weights[a] * weights[b]) / variance - inverse[entry]) * pairSlopes[entry];
        for (let k = 0; k < size; k++) {
          const gap = scaled[a * size + k] - scaled[b * size + k];
          byOrdered[k] += slope * gap * gap;
        }
        for (let k = 0; k < choiceAxes.length; k++) {
          const j = choiceAxes[k];
          if (points[a][j] !== points[b][j]) gradient[j] += slope;
        }
      }
    }
    orderedAxes.forEach((j, k) => (gradient[j] = byOrdered[k]));
    for (const j of choiceAxes) gradient[j] /= this.kernel.lengths[j] ** 2;
    return gradient;
  }

  /** The likeliest constant mean and variance, and L⁻¹ (y − level). */
  private whiten(values: Float64Array) {
    const { whitenedOnes: ones } = this;
    const whitened = values.slice();
    this.factor.solveLower(whitened);
    const level = dot(ones, whitened) / dot(ones, ones);
    for (let i = 0; i < whitened.length; i++) whitened[i] -= level * ones[i];
    return { level, whitened, variance: Math.max(dot(whitened, whitened) / this.count, MIN_VARIANCE) };
  }

  private correlate(point: UnitPoint): void {
    const { points, scaled, query, correlations, slopes } = this;
    const { orderedAxes, choiceAxes } = this.cube;
    const { lengths } = this.kernel;
    for (let k = 0; k < query.length; k++) query[k] = point[orderedAxes[k]] / lengths[orderedAxes[k]];
    for (let i = 0, entry = 0; i < points.length; i++) {
      let squaredDistance = 0;
      for (let k = 0; k < query.length; k++) {
        const gap = query[k] - scaled[entry++];
        squaredDistance += gap * gap;
      }
      for (let k = 0; k < choiceAxes.length; k++) {
        const j = choiceAxes[k];
        if (point[j] !== points[i][j]) squaredDistance += 1 / (lengths[j] * lengths[j]);
      }
      const s = Math.sqrt(5 * squaredDistance);
      const decay = Math.exp(-s);
      correlations[i] = (1 + s + (s * s) / 3) * decay;
      slopes[i] = (5 / 3) * (1 + s) * decay;
    }
  }
}
