import { Cholesky, triangleIndex } from '@pso/numerics';

/** C counts as singular once a pivot is no more than this share of its variance. */
const LEAST_PIVOT = 1e-15;

/** The covariance matrix C. Vectors are rows of a flat array, given by their offset. */
export interface Shape {
  /** The number of entries that it learns. */
  readonly freedom: number;
  /** How often to draw again a sample that is outside the box, where the fold mirrors what has been learnt. */
  readonly redraws: number;
  variance(j: number): number;
  /** y = A z, where A Aᵀ = C */
  transform(z: Float64Array, y: Float64Array, offset: number): void;
  /** z = A⁻¹ y */
  whiten(y: Float64Array, z: Float64Array, offset: number): void;
  copy(): Shape;
  scale(factor: number): void;
  /** C ← C + weight · y yᵀ */
  add(weight: number, y: Float64Array, offset: number): void;
  /** Brings A up to date with C, and says whether C is still positive definite. */
  refresh(): boolean;
}

/** A Cholesky factor does for A what an eigendecomposition would, at a small part of the cost. */
export class FullShape implements Shape {
  readonly freedom: number;
  readonly redraws = 3;

  /** `covariance` is the lower triangle of C, row after row. */
  private constructor(
    private readonly n: number,
    private readonly covariance: Float64Array,
    private readonly factor: Cholesky,
  ) {
    this.freedom = covariance.length;
  }

  static identity(n: number): FullShape {
    const covariance = new Float64Array(triangleIndex(n, 0));
    for (let j = 0; j < n; j++) covariance[triangleIndex(j, j)] = 1;
    const shape = new FullShape(n, covariance, new Cholesky(n));
    shape.refresh();
    return shape;
  }

  variance(j: number): number {
    return this.covariance[triangleIndex(j, j)];
  }

  transform(z: Float64Array, y: Float64Array, offset: number): void {
    this.factor.multiply(z, y, offset);
  }

  whiten(y: Float64Array, z: Float64Array, offset: number): void {
    for (let j = offset; j < offset + this.n; j++) z[j] = y[j];
    this.factor.solveLower(z, offset);
  }

  copy(): Shape {
    return new FullShape(this.n, this.covariance.slice(), this.factor.copy());
  }

  scale(factor: number): void {
    for (let entry = 0; entry < this.freedom; entry++) this.covariance[entry] *= factor;
  }

  add(weight: number, y: Float64Array, offset: number): void {
    const { n, covariance } = this;
    for (let i = 0, entry = 0; i < n; i++) {
      const weighted = weight * y[offset + i];
      for (let j = 0; j <= i; j++) covariance[entry++] += weighted * y[offset + j];
    }
  }

  refresh(): boolean {
    return this.factor.factorize(this.covariance, LEAST_PIVOT);
  }
}

/** Separable CMA-ES: linear in the dimension, and blind to correlations. */
export class DiagonalShape implements Shape {
  readonly redraws = 0;
  private readonly variances: Float64Array;
  private readonly deviations: Float64Array;

  constructor(readonly freedom: number) {
    this.variances = new Float64Array(freedom).fill(1);
    this.deviations = this.variances.slice();
  }

  variance(j: number): number {
    return this.variances[j];
  }

  transform(z: Float64Array, y: Float64Array, offset: number): void {
    for (let j = 0; j < this.freedom; j++) y[offset + j] = this.deviations[j] * z[offset + j];
  }

  whiten(y: Float64Array, z: Float64Array, offset: number): void {
    for (let j = 0; j < this.freedom; j++) z[offset + j] = y[offset + j] / this.deviations[j];
  }

  copy(): Shape {
    const copy = new DiagonalShape(this.freedom);
    copy.variances.set(this.variances);
    copy.deviations.set(this.deviations);
    return copy;
  }

  scale(factor: number): void {
    for (let j = 0; j < this.freedom; j++) this.variances[j] *= factor;
  }

  add(weight: number, y: Float64Array, offset: number): void {
    for (let j = 0; j < this.freedom; j++) this.variances[j] += weight * y[offset + j] * y[offset + j];
  }

  refresh(): boolean {
    for (let j = 0; j < this.freedom; j++) {
      if (!(this.variances[j] > 0)) return false;
      this.deviations[j] = Math.sqrt(this.variances[j]);
    }
    return true;
  }
}
