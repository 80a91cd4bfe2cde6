import { addScaled, Cholesky, dot, eigensystem, scale, sum, triangleIndex, zeros } from '@pso/numerics';
import { addOuterProducts, identity, type Matrix } from './matrix.js';
import type { Quadratic } from './quadratic-function.js';

/** a: so large that the slope is free, and only bending costs. */
const SLOPE_VARIANCE = 3e4;
/** b: a bowl that is round in the metric is much likelier than any other curvature. */
const BOWL_VARIANCE = 50;
/** A step adds nothing but rounding errors if less variance is left there than this share of its prior, plus the floor. */
const LEAST_VARIANCE_SHARE = 1e-13;
const LEAST_VARIANCE = 3e-14;

/** φ, of the squared distance t: a cubic spline that is smooth at 0. */
const radial = (t: number) => (1 + t) * Math.sqrt(1 + t) - 1;
/** 2φ′ */
const radialSlope = (t: number) => 3 * Math.sqrt(1 + t);
/** 4φ″ */
const radialBend = (t: number) => 3 / Math.sqrt(1 + t);

/**
 * Interpolation through the centre and some steps from it. Powell takes the quadratic whose Hessian has the least
 * Frobenius norm, which is a Gaussian process with the kernel (x·y)² and a free slope. This kernel begins in the same
 * way, but has higher terms too, so that it takes any number of points, and far ones count for less:
 *
 *     k(x, y) = φ(‖x − y‖²) − φ(‖x‖²) − φ(‖y‖²) + a x·y + b ‖x‖² ‖y‖²
 *
 * The _nodes_ x and y are steps divided by the length scale. All measures share the one factorization of K = [k(xᵢ, xⱼ)].
 */
export class Interpolation {
  private readonly nodes: Matrix = [];
  /** ‖xᵢ‖² */
  private readonly squares: number[] = [];
  /** φ(‖xᵢ‖²) */
  private readonly radials: number[] = [];
  private readonly factor: Cholesky;
  private readonly bowl = BOWL_VARIANCE;
  private readonly row: Float64Array;

  constructor(
    private readonly size: number,
    private readonly lengthScale: number,
    capacity: number,
  ) {
    this.factor = new Cholesky(capacity);
    this.row = new Float64Array(capacity);
  }

  /** How many more steps there are than a slope needs. */
  get degreesOfFreedom(): number {
    return this.nodes.length - this.size;
  }

  /** Adds a step, unless the others already fix the value there. Returns whether it did. */
  add(step: number[]): boolean {
    const { factor } = this;
    const node = this.nodeOf(step);
    const square = dot(node, node);
    const prior = this.priorOf(square);
    factor.append(this.covariances(node), prior, 0);
    if (!(factor.diagonal(factor.size - 1) ** 2 > LEAST_VARIANCE_SHARE * Math.abs(prior) + LEAST_VARIANCE)) {
      factor.size--;
      return false;
    }
    this.nodes.push(node);
    this.squares.push(square);
    this.radials.push(radial(square));
    return true;
  }

  /** The variance at a step of this length, if there were no others. */
  priorVariance(length: number): number {
    return this.priorOf((length / this.lengthScale) ** 2);
  }

  /** The variance that is left at a step, up to a factor that depends on the measure. */
  variance(step: number[]): number {
    const node = this.nodeOf(step);
    return Math.max(this.priorOf(dot(node, node)) - this.squaredNorm(this.covariances(node)), 0);
  }

  /** yᵀK⁻¹y: how much a function must bend to have these values at the steps. */
  squaredNorm(values: ArrayLike<number>): number {
    const whitened = this.whiten(values);
    return dot(whitened, whitened);
  }

  /** The Taylor expansion at the centre of Σ αᵢ k(x, xᵢ), with α = K⁻¹y, which has the values y at the steps. */
  quadraticThrough(values: number[]): Quadratic {
    const { size, nodes, squares, lengthScale } = this;
    const weights = this.weightsOf(values);
    const gradient = zeros(size);
    let bowl = -radialSlope(0) * sum(weights);
    nodes.forEach((node, i) => {
      addScaled(gradient, (weights[i] * (SLOPE_VARIANCE - radialSlope(squares[i]))) / lengthScale, node);
      bowl += weights[i] * (radialSlope(squares[i]) + 2 * this.bowl * squares[i]);
    });
    const bends = weights.map((weight, i) => (weight * radialBend(squares[i])) / lengthScale ** 2);
    return { gradient, hessian: addOuterProducts(identity(size, bowl / lengthScale ** 2), bends, nodes) };
  }

  /** The eigenvectors of the gradient's covariance, from the least known direction to the best known. */
  uncertainDirections(): Matrix {
    const { nodes, squares } = this;
    const slopes = squares.map((square) => SLOPE_VARIANCE - radialSlope(square));
    const columns = zeros(this.size).map((_, j) => this.whiten(nodes.map((node, i) => slopes[i] * node[j])));
    const { values, vectors } = eigensystem(columns.map((a) => columns.map((b) => dot(a, b))));
    return [...values.keys()].sort((i, j) => values[i] - values[j]).map((i) => vectors[i]);
  }

  /**
   * The gradient of the values' log likelihood by the metric: ½ Σ Wᵢⱼ ∂Kᵢⱼ/∂M, with W = ααᵀ/σ² − K⁻¹ (Rasmussen and
   * Williams, 5.9). σ² is the restricted estimate, for which the slope's degrees of freedom do not count.
   */
  likelihoodGradient(values: number[]): Matrix {
    const { size, nodes, squares } = this;
    const weights = this.weightsOf(values);
    const variance = dot(weights, values) / this.degreesOfFreedom;
    const inverse = this.factor.inverse();
    const slopes = squares.map(radialSlope);
    // The gradient is the symmetric part of ½ Σ xᵢ pᵢᵀ.
    const partners = nodes.map(() => zeros(size));
    const own = zeros(nodes.length);
    for (let i = 0; i < nodes.length; i++) {
      for (let j = 0; j <= i; j++) {
        const w = ((weights[i] * weights[j]) / variance - inverse[triangleIndex(i, j)]) * (i === j ? 0.5 : 1);
        const between = radialSlope(squares[i] + squares[j] - 2 * dot(nodes[i], nodes[j]));
        own[i] += w * (between - slopes[i] + 2 * this.bowl * squares[j]);
        own[j] += w * (between - slopes[j] + 2 * this.bowl * squares[i]);
        addScaled(partners[i], 2 * w * (SLOPE_VARIANCE - between), nodes[j]);
      }
    }
    const half = identity(size, 0);
    nodes.forEach((node, i) => {
      addScaled(partners[i], own[i], node);
      for (let a = 0; a < size; a++) addScaled(half[a], node[a] / 4, partners[i]);
    });
    return half.map((row, a) => row.map((entry, b) => entry + half[b][a]));
  }

  private nodeOf(step: number[]): number[] {
    return scale(step.slice(), 1 / this.lengthScale);
  }

  /** k(x, x) */
  private priorOf(square: number): number {
    return (SLOPE_VARIANCE + this.bowl * square) * square - 2 * radial(square);
  }

  /** k(x, xᵢ) for each node. */
  private covariances(node: number[]): number[] {
    const { nodes, squares, radials } = this;
    const square = dot(node, node);
    const own = radial(square);
    const row = zeros(nodes.length);
    for (let i = 0; i < row.length; i++) {
      const product = dot(node, nodes[i]);
      const spline = radial(square + squares[i] - 2 * product) - own - radials[i];
      row[i] = spline + SLOPE_VARIANCE * product + this.bowl * square * squares[i];
    }
    return row;
  }

  /** L⁻¹y, with K = LLᵀ. */
  private whiten(values: ArrayLike<number>): number[] {
    this.row.set(values);
    this.factor.solveLower(this.row);
    return this.copyOfRow();
  }

  /** K⁻¹y */
  private weightsOf(values: number[]): number[] {
    this.row.set(values);
    this.factor.solve(this.row);
    return this.copyOfRow();
  }

  private copyOfRow(): number[] {
    const copy = zeros(this.nodes.length);
    for (let i = 0; i < copy.length; i++) copy[i] = this.row[i];
    return copy;
  }
}
