import { addScaled, Cholesky, distance, dot, norm, scale, zeros } from '@pso/numerics';
import { addOuterProducts, identity, type Matrix } from './matrix.js';
import { T } from './tune.js';

/** A function of the step that is 0 at the centre. */
export interface Interpolant {
  valueAt(step: number[]): number;
  gradientAt(step: number[]): number[];
  /** At the centre. */
  hessian(): Matrix;
}

const K = [
 { v: (r: number) => 1 - (1 + r + (r * r) / 3) * Math.exp(-r), d: (r: number) => ((1 + r) * Math.exp(-r)) / 3, dd: (r: number) => -Math.exp(-r) / 3 },
 { v: (r: number) => -Math.expm1(-r*r/6), d: (r: number) => Math.exp(-r*r/6) / 3, dd: (r: number) => -Math.exp(-r*r/6) / 9 },
 { v: (r: number) => Math.sqrt(1+r*r/3)-1, d: (r: number) => 1/3/Math.sqrt(1+r*r/3), dd: (r: number) => -1/9/Math.sqrt(1+r*r/3)/(1+r*r/3) },
];

/** Interpolation through the centre and some steps from it. All measures share the one factorization. */
export class Interpolation {
  readonly steps: Matrix = [];
  private readonly variograms: number[] = [];
  private readonly factor = new Cholesky();
  private readonly kernel = K[T.kernel ?? 2];
  private readonly iso = T.iso ?? 0;
  private readonly squares: number[] = [];
  private readonly linear = T.reml ? 300 : T.lin ?? 10;

  constructor(
    private readonly size: number,
    readonly lengthScale: number,
  ) {}

  /** Adds a step, unless the others already fix the value there. Returns whether it did. */
  add(step: number[]): boolean {
    const prior = this.priorVariance(step);
    const { factor } = this;
    const least = 1e-13 * prior + 1e-15;
    factor.append(this.covariances(step), prior * (1 + (T.nug ?? 0)), 0);
    if (!(factor.diagonal(factor.size - 1) ** 2 > least)) {
      factor.size--;
      return false;
    }
    this.steps.push(step);
    this.squares.push(dot(step, step) / this.lengthScale ** 2);
    this.variograms.push(this.kernel.v(norm(step) / this.lengthScale));
    return true;
  }

  priorVariance(step: number[]): number {
    const r = norm(step) / this.lengthScale;
    return 2 * this.kernel.v(r) + this.linear * r * r + this.iso * r * r * r * r;
  }

  /** The variance that is left at a step, up to a factor that depends on the measure. */
  variance(step: number[]): number {
    const row = this.covariances(step);
    this.factor.solveLower(row);
    let variance = this.priorVariance(step);
    for (const entry of row) variance -= entry * entry;
    return Math.max(variance, 0);
  }

  whiten(values: number[]): Float64Array {
    const row = Float64Array.from(values);
    this.factor.solveLower(row);
    return row;
  }

  /** The function of least norm that has these values at the steps. */
  through(values: number[]): Interpolant {
    const { size, lengthScale, kernel } = this;
    const steps = this.steps.slice();
    const weights = Float64Array.from(values);
    this.factor.solve(weights);
    const square = lengthScale * lengthScale;
    const slope = zeros(size);
    let total = 0;
    const bowl = 2 * this.iso * dot(weights, this.squares);
    steps.forEach((step, i) => {
      addScaled(slope, (weights[i] * this.linear) / square, step);
      total += weights[i];
    });
    return {
      valueAt: (step) => {
        const row = this.covariances(step);
        let value = 0;
        for (let i = 0; i < weights.length; i++) value += weights[i] * row[i];
        return value;
      },
      gradientAt: (step) => {
        const gradient = slope.slice();
        let own = (bowl + total * kernel.d(norm(step) / lengthScale)) / square;
        steps.forEach((other, i) => {
          const pull = (weights[i] * kernel.d(distance(step, other) / lengthScale)) / square;
          addScaled(gradient, pull, other);
          own -= pull;
        });
        return addScaled(gradient, own, step);
      },
      hessian: () => {
        let own = bowl + total * kernel.d(0);
        const bends = steps.map((step, i) => {
          const r = norm(step) / lengthScale;
          own -= weights[i] * kernel.d(r);
          return (-weights[i] * kernel.dd(r)) / square;
        });
        return addOuterProducts(identity(size, own / square), bends, steps.map((s) => scale(s.slice(), 1 / lengthScale)));
      },
    };
  }

  likelihoodGradient(weightsList: Float64Array[], shares: number[]): Matrix {
    const { steps, lengthScale, kernel, size } = this;
    const m = steps.length;
    const W = this.factor.inverse();
    for (let i = 0, e = 0; i < m; i++) for (let j = 0; j <= i; j++, e++) { let w = -W[e]; for (let k = 0; k < shares.length; k++) w += shares[k] * weightsList[k][i] * weightsList[k][j]; W[e] = w; }
    const pulled = steps.map(() => zeros(size));
    const own = steps.map((s) => kernel.d(norm(s) / lengthScale));
    const diag = zeros(m);
    for (let i = 0, e = 0; i < m; i++) for (let j = 0; j <= i; j++, e++) {
      const c = kernel.d(distance(steps[i], steps[j]) / lengthScale);
      const w = W[e];
      diag[i] += w * (own[i] - c + 2 * this.iso * this.squares[j]);
      if (j < i) diag[j] += w * (own[j] - c + 2 * this.iso * this.squares[i]);
      addScaled(pulled[i], (j < i ? 2 : 1) * w * (c + this.linear), steps[j]);
    }
    const G = identity(size, 0);
    for (let i = 0; i < m; i++) { addScaled(pulled[i], diag[i], steps[i]); for (let a = 0; a < size; a++) addScaled(G[a], steps[i][a] / lengthScale / lengthScale / 4, pulled[i]); }
    return G.map((row, a) => row.map((x, b) => x + G[b][a] + (a === b && T.reml ? 0.5 : 0)));
  }
  normalisedWeights(values: number[]): Float64Array {
    const w = Float64Array.from(values);
    this.factor.solveLower(w);
    const s = norm(w) / Math.sqrt(Math.max(1, w.length - (T.reml ? this.size : 0)));
    scale(w, 1 / s);
    this.factor.solveUpper(w);
    return w;
  }

  private covariances(step: number[]): Float64Array {
    const { steps, variograms, lengthScale, kernel } = this;
    const square = lengthScale * lengthScale;
    const own = kernel.v(norm(step) / lengthScale);
    const bowl = (this.iso * dot(step, step)) / square;
    const row = new Float64Array(steps.length);
    for (let i = 0; i < row.length; i++) {
      const between = kernel.v(distance(step, steps[i]) / lengthScale);
      row[i] = own + variograms[i] - between + (this.linear * dot(step, steps[i])) / square + bowl * this.squares[i];
    }
    return row;
  }
}
