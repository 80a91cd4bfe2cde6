import type { Box, Random } from '@pso/core';
import { power } from '@pso/numerics';
import { fold, unfold } from './fold.js';
import { parametersFor, type Parameters } from './parameters.js';
import type { Shape } from './shape.js';

/** No coordinate's standard deviation grows past this fraction of its range. */
const WIDEST = 1 / 3;
/** Nor does the search go on once all are below this one. */
const NARROWEST = 1e-15;
/** A sample that folding moves by more than this fraction of a range counts as outside the box. */
const LONGEST_FOLD = 0.04;

/** A point of the box, and where it lies before it is folded into the box. */
export interface Sample {
  readonly point: Float64Array;
  readonly free: Float64Array;
}

/** Coordinates in which a generation has mean 0 and variance 1. */
export interface Frame {
  enter(point: Float64Array): Float64Array;
  leave(coordinates: Float64Array): Float64Array;
}

/** The state of one run of active CMA-ES. Equation numbers are those of Hansen's tutorial (2016). */
export class Strategy {
  readonly points: Float64Array[];
  /** The generation's points, and one more for a sample outside it. */
  private readonly slots: Float64Array[];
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
    readonly lambda: number,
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
    this.z = new Float64Array((lambda + 1) * n);
    this.y = new Float64Array((lambda + 1) * n);
    const coordinates = new Float64Array((lambda + 1) * n);
    this.slots = Array.from({ length: lambda + 1 }, (_, k) => coordinates.subarray(k * n, (k + 1) * n));
    this.points = this.slots.slice(0, lambda);
    this.keepWithinLimits();
  }

  sample(random: Random): void {
    for (let slot = 0; slot < this.lambda; slot++) this.drawInside(slot, random);
  }

  /** A copy of one of the generation's samples. */
  sampleAt(slot: number): Sample {
    const { n, mean, sigma, y, units } = this;
    return {
      point: this.slots[slot].slice(),
      free: mean.map((centre, j) => centre + sigma * y[slot * n + j] * units[j]),
    };
  }

  /** A further sample of the present distribution. */
  drawExtra(random: Random): Sample {
    this.drawInside(this.lambda, random);
    return this.sampleAt(this.lambda);
  }

  /** Puts a point of the box in the place of a sample. */
  inject(slot: number, point: Float64Array): void {
    const { lower, upper } = this;
    this.adopt(
      slot,
      point.map((x, j) => unfold(x, lower[j], upper[j])),
    );
  }

  /** Puts any unfolded point in the place of a sample, drawn in to a likely distance (Hansen, 2011). */
  adopt(slot: number, free: Float64Array): void {
    const { n, z, y, mean, units, sigma } = this;
    const offset = slot * n;
    for (let j = 0; j < n; j++) y[offset + j] = (free[j] - mean[j]) / units[j] / sigma;
    this.shape.whiten(y, z, offset);
    let square = 0;
    for (let j = 0; j < n; j++) square += z[offset + j] * z[offset + j];
    const shrink = Math.min(1, (Math.sqrt(n) + (2 * n) / (n + 2)) / Math.sqrt(square));
    for (let j = 0; j < n; j++) {
      z[offset + j] *= shrink;
      y[offset + j] *= shrink;
    }
    this.place(slot);
  }

  /** The present distribution's frame. Unless it is `rotated`, its axes are those of the box. */
  frame(rotated: boolean): Frame {
    const shape = rotated ? this.shape.copy() : undefined;
    const origin = this.mean.map((free, j) => fold(free, this.lower[j], this.upper[j]));
    const scales = this.units.map((unit, j) => unit * this.sigma * (rotated ? 1 : Math.sqrt(this.shape.variance(j))));
    return {
      enter(point) {
        const coordinates = new Float64Array(point.length);
        for (let j = 0; j < point.length; j++) coordinates[j] = (point[j] - origin[j]) / scales[j];
        shape?.whiten(coordinates, coordinates, 0);
        return coordinates;
      },
      leave(coordinates) {
        const steps = coordinates.slice();
        shape?.transform(coordinates, steps, 0);
        return steps.map((step, j) => origin[j] + step * scales[j]);
      },
    };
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
    const warmUp = 1 - power(1 - cSigma, 2 * ++this.generation);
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

  /** (38) and (39) */
  private drawInside(slot: number, random: Random): void {
    const { n, z, y, shape } = this;
    for (let draws = 0; draws <= shape.redraws; draws++) {
      for (let j = 0; j < n; j++) z[slot * n + j] = random.normal();
      shape.transform(z, y, slot * n);
      if (this.place(slot)) return;
    }
  }

  /** (40). Returns whether the sample fell inside the box, or nearly. */
  private place(slot: number): boolean {
    const { n, y, mean, units, lower, upper, sigma } = this;
    const point = this.slots[slot];
    let isInside = true;
    for (let j = 0; j < n; j++) {
      const free = mean[j] + sigma * y[slot * n + j] * units[j];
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
