import { eigensystem, mean, scale, maxNorm } from '@pso/numerics';
import { addOuterProducts, identity, times, transposeTimes, type Matrix } from './matrix.js';
import { T } from './tune.js';

/**
 * The norm ‖move‖² = moveᵀ M move, in which the trust region is a ball and the models change least. M follows the
 * Hessian, so that a narrow valley looks round. A _step_ is a move in coordinates where M is the identity.
 */
export class Metric {
  /** The move for a unit step along each coordinate. */
  axes: Matrix;
  /** M = Σ rootsᵢ rootsᵢᵀ */
  roots: Matrix;
  private readonly average: Matrix;

  constructor(size: number) {
    this.axes = identity(size);
    this.roots = identity(size);
    this.average = identity(size);
  }

  toStep(move: readonly number[]): number[] {
    return times(this.roots, move);
  }

  toMove(step: readonly number[]): number[] {
    return transposeTimes(this.axes, step);
  }

  begin(slopes: number[]): void {
    const sizes = slopes.map((s) => Math.pow(Math.abs(s), T.diag));
    const typical = mean(sizes);
    if (!(typical > 0)) return;
    sizes.forEach((s, i) => (this.average[i][i] = (T.dfloor ?? 0.05) + s / typical));
    this.refresh();
  }
  climb(G: Matrix, m: number, H: Matrix): number {
    const n = G.length;
    if (T.hess) {
      const e = eigensystem(H);
      const t = mean(e.values.map(Math.abs));
      if (t > 0) addOuterProducts(G, e.values.map((v) => T.hess * (Math.abs(v) / t - 1)), e.vectors);
    }
    if (T.reg) {
      const E = this.axes.map((a) => times(this.axes, a));
      const tr = mean(E.map((r, i) => r[i]));
      E.forEach((row, i) => row.forEach((x, j) => (G[i][j] += T.reg * (x / tr - (i === j ? 1 : 0)))));
    }
    const pulled = G.map((row) => transposeTimes(this.axes, row));
    const d = G.map((_, j) => this.roots.reduce((t, r, a) => t + r[j] * pulled[a][j], 0));
    const leverage = G.map((_, j) => Math.sqrt(this.roots.reduce((t, r) => t + r[j] ** 2, 0) * this.axes.reduce((t, r) => t + r[j] ** 2, 0)));
    const tr0 = mean(d);
    const dl = d.map((x, j) => Math.max(-0.3, Math.min(0.3, ((T.dd ?? 0) * (x - tr0) * n) / Math.max(m, 3 * n) / leverage[j] ** 2)));
    const dm = mean(dl);
    const { values, vectors } = eigensystem(G);
    if (!values.every(Number.isFinite)) return 1;
    const mid = mean(values);
    const lim = T.clip ?? 0.5;
    const logs = values.map((v) => Math.max(-lim, Math.min(lim, (T.ml * Math.pow(8 / n, T.mlN ?? 0) * (v - mid) * n) / Math.max(m, 3 * n))));
    const c = mean(logs);
    const { roots, axes } = this;
    this.roots = vectors.map((v, i) => scale(transposeTimes(roots, v), Math.exp((logs[i] - c) / 2)));
    this.axes = vectors.map((v, i) => scale(transposeTimes(axes, v), Math.exp(-(logs[i] - c) / 2)));
    if (Number.isFinite(dm)) dl.forEach((x, j) => { const f = Math.exp((x - dm) / 2); for (let a = 0; a < n; a++) { this.roots[a][j] *= f; this.axes[a][j] /= f; } });
    return Math.exp(-Math.max(-0.3, Math.min(0.3, ((T.mlS ?? 1) * mid * n) / m)));
  }
  follow(hessian: Matrix, isSquare = false): void {
    const curvature = eigensystem(hessian);
    const sizes = curvature.values.map((v) => (isSquare ? Math.pow(Math.abs(v), T.gp ?? 0.5) : v < 0 ? -v * (T.neg ?? 1) : v));
    const typical = mean(sizes);
    if (!(typical > 0 && typical < Infinity)) return;
    const rate = Math.min(1, (T.rate ?? 1) / hessian.length);
    for (const row of this.average) scale(row, 1 - rate);
    addOuterProducts(this.average, sizes.map((size) => (rate * size) / typical), curvature.vectors);
    this.refresh();
  }
  private refresh(): void {
    const { values, vectors } = eigensystem(this.average);
    let lengths = values.map((value) => Math.pow(Math.max(value, 0) + (T.floor ?? 1e-5), (T.pow ?? 1) / 2));
    const unit = (T.nrm ?? 1) === 1 ? Math.exp(mean(lengths.map(Math.log))) : T.nrm === 2 ? maxNorm(lengths) : 1;
    lengths = lengths.map((l) => l / unit);
    this.roots = vectors.map((vector, i) => scale(vector.slice(), lengths[i]));
    this.axes = vectors.map((vector, i) => scale(vector, 1 / lengths[i]));
  }
}
