import { isBetter, type PluginContext, type Precision, type Rank, type Score, type ScoredPoint } from '@pso/core';
import type { Axis } from './axis.js';
import { snap } from './cells.js';

/** How far `score` lies above `base`: in value if `base` is feasible, and else in violation. */
export function heightOf(score: Rank, base: Rank): number {
  if (score.violation === Infinity || (score.violation > 0 && base.violation === 0)) return Infinity;
  if (base.violation === 0) return score.value === base.value ? 0 : score.value - base.value;
  return score.violation === 0 ? -Infinity : score.violation - base.violation;
}

/** A batch of points that each differ from one base point along one axis. */
export class Probes {
  /** The point that the probes start from, and its score. */
  readonly base: Float64Array;
  score: Rank;
  /** The batch being built. */
  points: Float64Array[] = [];
  /** The probes that have been scored. */
  spent = 0;
  private readonly axes: (Axis | undefined)[] = [];
  private readonly buffers: Float64Array[] = [];
  private readonly bestPoint: Float64Array;
  private bestScore: Rank;
  private readonly precision: Precision;

  constructor({ box, precision }: PluginContext, start: ScoredPoint) {
    this.precision = precision;
    this.base = Float64Array.from(start.point, (x, j) => snap(box, j, x));
    this.bestPoint = this.base.slice();
    this.score = this.bestScore = start;
  }

  /** The error to expect in a difference of two scores like this one. */
  errorOf({ value, violation }: Rank): number {
    const error = violation > 0 ? Number.EPSILON * violation : this.precision.errorAt(value);
    return error < Infinity ? 2 * error : 0;
  }

  /** Adds a copy of the base, which the caller may change. */
  addCopy(axis?: Axis): Float64Array {
    const slot = this.points.length;
    const point = (this.buffers[slot] ??= new Float64Array(this.base.length));
    point.set(this.base);
    this.axes[slot] = axis;
    this.points.push(point);
    return point;
  }

  /** Adds a probe, unless `position` is NaN. */
  add(axis: Axis, position: number): boolean {
    if (Number.isNaN(position)) return false;
    axis.profile.reserve(position);
    this.addCopy(axis)[axis.index] = position;
    return true;
  }

  /** Fills the batch up to `size` with further probes along `axes`. */
  fill(axes: readonly Axis[], size: number): void {
    for (let i = 0, misses = 0; this.points.length < size && misses < axes.length; i = (i + 1) % axes.length) {
      misses = this.add(axes[i], axes[i].spare()) ? 0 : misses + 1;
    }
  }

  /**
   * Records the batch's scores, and moves the base along each axis that gained. Returns how many did. If there are
   * several, nobody has evaluated the new base, and its score is only a prediction.
   */
  settle(scores: readonly Score[]): number {
    const { points, axes, score: before } = this;
    let winners: Map<Axis, number> | undefined;
    for (let i = 0; i < scores.length; i++) {
      const [axis, score] = [axes[i], scores[i]];
      if (isBetter(score, this.bestScore)) {
        this.bestPoint.set(points[i]);
        this.bestScore = score;
      }
      if (!axis) continue;
      axis.profile.record(
        points[i][axis.index],
        heightOf(score, before),
        Math.max(this.errorOf(score), this.errorOf(before)),
      );
      const rival = winners?.get(axis);
      if (isBetter(score, rival === undefined ? before : scores[rival])) (winners ??= new Map()).set(axis, i);
    }
    this.points = [];
    this.spent += scores.length;
    for (const [axis, i] of winners ?? []) {
      axis.profile.moveTo((this.base[axis.index] = points[i][axis.index]));
      const isFirst = this.score === before;
      this.score = isFirst ? scores[i] : { value: this.score.value + heightOf(scores[i], before), violation: 0 };
    }
    return winners?.size ?? 0;
  }

  /** Moves the base to the best point that has been evaluated. */
  returnToBest(): void {
    this.base.set(this.bestPoint);
    this.score = this.bestScore;
  }
}
