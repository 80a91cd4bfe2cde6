import type { Box, Random } from '@pso/core';
import { fold, unfold } from './fold.js';
import { parametersFor, type Parameters } from './parameters.js';
import type { Shape } from './shape.js';

/** No coordinate's standard deviation grows past this fraction of its range. */
const WIDEST = 1 / 3;
/** Nor does the search go on once all are below this one. */
const NARROWEST = 1e-15;
/** A sample that folding moves by more than this fraction of a range counts as outside the box. */
const LONGEST_FOLD = 0.04;

/** The state of one run of active CMA-ES. Equation numbers are those of Hansen's tutorial (2016). */
export class Strategy {
  readonly points: Float64Array[];
  private readonly n: number;
  private readonly constants: Parameters;
  private readonly mean: Float64Array;
  /** What a step of 1 is in each coordinate: its range, or more where an integer must keep moving. */
  private readonly units: Float64Array;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly sigmaPath: Float64Array;
  private readonly covariancePath: Float64Array;
  private readonly z: Float64Array;
  private readonly y: Float64Array;
  private generation = 0;
  private samplesSinceRefresh = 0;

  constructor(
    private readonly box: Box,
    start: readonly number[],
    private sigma: number,
    lambda: number,
    private readonly shape: Shape,
  ) {
    const n = (this.n = box.dimension);
    this.constants = parametersFor(n, lambda, shape.freedom);
    this.lower = new Float64Array(box.lower);
    this.upper = new Float64Array(box.upper);
    this.mean = this.lower.map((lower, j) => unfold(start[j], lower, box.upper[j]));
    this.units = this.lower.map((lower, j) => box.upper[j] - lower);
    this.sigmaPath = new Float64Array(n);
    this.covariancePath = new Float64Array(n);
    this.z = new Float64Array(lambda * n);
    this.y = new Float64Array(lambda * n);
    const coordinates = new Float64Array(lambda * n);
    this.points = Array.from({ length: lambda }, (_, k) => coordinates.subarray(k * n, (k + 1) * n));
    this.keepWithinLimits();
  }

  sample(random: Random): void {
    for (let k = 0; k < this.points.length; k++) {
      for (let left = this.shape.redraws; !this.draw(k, random) && left > 0; left--);
    }
  }

  /** Learns from the samples' indices, best first. Returns `false` when it has converged or broken down. */
  update(ranking: readonly number[]): boolean {
    const { n, z, y, mean, units, sigmaPath, covariancePath, shape } = this;
    const { weights, mu, muEff, c1, cMu, cC, cSigma, dSigma, chi, decay } = this.constants;

    // (43), with the mean of z for C^(−1/2) ⟨y⟩
    const sigmaGain = Math.sqrt(cSigma * (2 - cSigma) * muEff);
    let pathSquare = 0;
    for (let j = 0; j < n; j++) {
      let step = 0;
      for (let i = 0; i < mu; i++) step += weights[i] * z[ranking[i] * n + j];
      sigmaPath[j] = (1 - cSigma) * sigmaPath[j] + sigmaGain * step;
      pathSquare += sigmaPath[j] * sigmaPath[j];
    }
    const warmUp = 1 - (1 - cSigma) ** (2 * ++this.generation);
    const isSteady = Math.sqrt(pathSquare / warmUp) < (1.4 + 2 / (n + 1)) * chi;

    // (41), (42) and (45)
    const covarianceGain = isSteady ? Math.sqrt(cC * (2 - cC) * muEff) : 0;
    for (let j = 0; j < n; j++) {
      let step = 0;
      for (let i = 0; i < mu; i++) step += weights[i] * y[ranking[i] * n + j];
      mean[j] += this.sigma * step * units[j];
      covariancePath[j] = (1 - cC) * covariancePath[j] + covarianceGain * step;
    }

    // (46) and (47)
    shape.scale(decay + (isSteady ? 0 : c1 * cC * (2 - cC)));
    shape.add(c1, covariancePath, 0);
    for (let i = 0; i < ranking.length; i++) {
      if (!weights[i]) continue;
      const offset = ranking[i] * n;
      let square = 0;
      if (i >= mu) for (let j = 0; j < n; j++) square += z[offset + j] * z[offset + j];
      shape.add(cMu * weights[i] * (i < mu ? 1 : n / square), y, offset);
    }

    // (44)
    this.sigma *= Math.exp(Math.min(1, (cSigma / dSigma) * (Math.sqrt(pathSquare) / chi - 1)));

    // A full refresh costs about as much as n / 3 samples.
    this.samplesSinceRefresh += ranking.length;
    if (this.samplesSinceRefresh >= shape.freedom / n) {
      this.samplesSinceRefresh = 0;
      if (!shape.refresh()) return false;
    }
    return this.keepWithinLimits();
  }

  /** (38) to (40). Returns whether the sample fell inside the box, or nearly. */
  private draw(k: number, random: Random): boolean {
    const { n, z, y, mean, units, lower, upper, sigma } = this;
    const point = this.points[k];
    for (let j = 0; j < n; j++) z[k * n + j] = random.normal();
    this.shape.transform(z, y, k * n);
    let isInside = true;
    for (let j = 0; j < n; j++) {
      const free = mean[j] + sigma * y[k * n + j] * units[j];
      point[j] = fold(free, lower[j], upper[j]);
      if (Math.abs(point[j] - free) > LONGEST_FOLD * (upper[j] - lower[j])) isInside = false;
    }
    return isInside;
  }

  /** Returns whether any real coordinate still moves, or there is none. */
  private keepWithinLimits(): boolean {
    const { n, mean, units, lower, upper, sigma, shape } = this;
    const discreteFloor = Math.min(0.2, this.constants.muEff / n);
    let isMoving = false;
    let hasReal = false;
    for (let j = 0; j < n; j++) {
      const range = upper[j] - lower[j];
      const deviation = sigma * Math.sqrt(shape.variance(j));
      if (!(deviation > 1e-200 && deviation < 1e200)) return false;
      units[j] = Math.min(units[j], (WIDEST / deviation) * range);
      if (this.box.kinds[j] === 'real') {
        hasReal = true;
        isMoving ||= deviation * units[j] > Math.max(NARROWEST * range, Number.EPSILON * Math.abs(mean[j]));
      } else {
        units[j] = Math.max(units[j], discreteFloor / deviation);
      }
      if (!(Math.abs(mean[j]) + units[j] < Infinity)) return false;
    }
    return isMoving || !hasReal;
  }
}
