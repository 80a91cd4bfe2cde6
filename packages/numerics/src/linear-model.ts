import { QR } from './qr.js';
import { addScaled, dot, norm } from './vectors.js';

/** The damping is good enough once the step's length is within this share of the radius (Moré). */
const RADIUS_TOLERANCE = 0.1;
const MAX_BISECTIONS = 30;
/** As a share of the largest squared slope. It only keeps a step finite where the slopes depend on each other. */
const LEAST_DAMPING = 1e-26;

/** A step of a {@link LinearModel}, with what made it, so that it can be corrected. */
export interface TrustRegionStep {
  /** The change in each variable. */
  readonly move: Float64Array;
  /** Its length in the scaled variables. */
  readonly length: number;
  /** The fall in the sum of squares that the model predicts. */
  readonly gain: number;
  /** The Levenberg–Marquardt parameter that gave it this length. */
  readonly damping: number;
  /** The variables whose moves the walls have fixed. */
  readonly held: ReadonlySet<number>;
}

/**
 * The residuals near a point, as r + J · step, reduced to as many rows as there are variables. It solves the
 * trust-region subproblem of least squares, within walls.
 */
export class LinearModel {
  private readonly factors: QR;
  /** Qᵀr */
  private readonly reduced: Float64Array;

  /** It overwrites `jacobian`, which holds the columns of J. `scales` is the diagonal D that steps are measured with. */
  constructor(
    jacobian: Float64Array[],
    residuals: Float64Array,
    private readonly scales: Float64Array,
  ) {
    this.factors = new QR(jacobian);
    this.reduced = this.factors.project(residuals.slice());
  }

  /** The best step within about `radius`. `limit` gives how much of a variable's move the walls allow. */
  step(radius: number, limit: (i: number, move: number) => number): TrustRegionStep {
    const fixed = new Map<number, number>();
    for (;;) {
      const { move, damping } = this.within(radius, fixed);
      // The variable that overshoots most goes first, since holding it may turn the others round.
      const shares = move.map((wanted, i) => (fixed.has(i) || wanted === 0 ? 1 : limit(i, wanted) / wanted));
      const least = Math.min(...shares);
      const i = shares.indexOf(least);
      if (least < 1) fixed.set(i, least * move[i]);
      else return { move, damping, length: this.lengthOf(move), gain: this.gainOf(move), held: new Set(fixed.keys()) };
    }
  }

  /** The move that cancels what the residuals at a step's end differ from the model by: geodesic acceleration. */
  correction({ move, damping, held }: TrustRegionStep, residuals: Float64Array): Float64Array {
    const surprise = addScaled(this.factors.project(residuals.slice()), -1, this.predict(move));
    return this.solve(surprise, damping, new Map([...held].map((i) => [i, 0])));
  }

  /** ‖D · move‖ */
  lengthOf(move: Float64Array): number {
    return norm(move.map((length, i) => length * this.scales[i]));
  }

  private predict(move: Float64Array): Float64Array {
    return this.factors.columns.reduce((sum, column, i) => addScaled(sum, move[i], column), this.reduced.slice());
  }

  private gainOf(move: Float64Array): number {
    const predicted = this.predict(move);
    return dot(this.reduced, this.reduced) - dot(predicted, predicted);
  }

  /** Finds the damping at which the free variables move by about `radius`, by bisection in its logarithm. */
  private within(radius: number, fixed: ReadonlyMap<number, number>): { move: Float64Array; damping: number } {
    const { scales, reduced } = this;
    const steepest = Math.max(...this.factors.columns.map((column, i) => norm(column) / scales[i]));
    const lengthAt = (move: Float64Array) => this.lengthOf(move.map((length, i) => (fixed.has(i) ? 0 : length)));
    let low = LEAST_DAMPING * steepest ** 2;
    let high = (Math.sqrt(scales.length) * steepest * norm(reduced)) / radius;
    let damping = low;
    let move = this.solve(reduced, damping, fixed);
    if (!(lengthAt(move) > radius)) return { move, damping };
    for (let count = 0; count < MAX_BISECTIONS && Math.abs(lengthAt(move) / radius - 1) > RADIUS_TOLERANCE; count++) {
      if (lengthAt(move) > radius) low = damping;
      else high = damping;
      damping = Math.sqrt(low) * Math.sqrt(high);
      move = this.solve(reduced, damping, fixed);
    }
    return { move, damping };
  }

  /** The move that makes ‖R · move + offset‖² + damping · ‖D · move‖² least, with some variables' moves fixed. */
  private solve(offset: Float64Array, damping: number, fixed: ReadonlyMap<number, number>): Float64Array {
    const { columns } = this.factors;
    const size = columns.length;
    const target = new Float64Array(2 * size);
    const moved = [...fixed].reduce<Float64Array>((sum, [i, move]) => addScaled(sum, move, columns[i]), offset.slice());
    target.set(moved.map((item) => -item));
    const stacked = columns.map((column, i) => {
      const damped = new Float64Array(2 * size);
      if (fixed.has(i)) return damped;
      damped.set(column);
      damped[size + i] = Math.sqrt(damping) * this.scales[i];
      return damped;
    });
    return new QR(stacked).solve(target).map((move, i) => fixed.get(i) ?? move);
  }
}
