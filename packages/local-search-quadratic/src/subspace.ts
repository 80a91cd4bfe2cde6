import type { PluginContext } from '@pso/core';
import { maxNorm, Region, zeros } from '@pso/numerics';

/** A point that is brought back inside `subjectTo` gets this share of its move as room. */
const REPAIR_MARGIN = 1e-4;

export const isSamePoint = (a: readonly number[], b: readonly number[]) => a.every((x, j) => x === b[j]);

/** Where one descent moves: the real variables that are active at its start. A move is in fractions of their ranges. */
export class Subspace {
  readonly size: number;
  readonly region: Region;
  /** The start, as the objective gets it. */
  private readonly anchor: ArrayLike<number>;
  /** The coordinates of the integers and choices. */
  private readonly held: number[];

  constructor(
    start: readonly number[],
    private readonly context: PluginContext,
  ) {
    const { box } = context;
    this.anchor = context.snap(start);
    const kinds = box.kinds.map((kind, j) => (Number.isNaN(this.anchor[j]) ? 'inactive' : kind));
    this.held = kinds.flatMap((kind, j) => (kind === 'real' ? [] : j));
    this.region = new Region({ lower: box.lower, upper: box.upper, scales: box.scales, kinds });
    this.size = this.region.size;
  }

  /** Whether a point has the start's integers and choices. */
  contains(point: readonly number[]): boolean {
    if (this.held.length === 0) return true;
    const snapped = this.context.snap(point);
    return this.held.every((j) => snapped[j] === this.anchor[j] || Object.is(snapped[j], this.anchor[j]));
  }

  moveBetween(from: readonly number[], to: readonly number[]): number[] {
    const move = zeros(this.size);
    for (let i = 0; i < move.length; i++) move[i] = this.region.moveBetween(from, to, i);
    return move;
  }

  /** The point after a move, brought inside the box and `subjectTo`, if that can be done. */
  moved(from: readonly number[], move: readonly number[]): number[] | undefined {
    const { subjectTo } = this.context;
    if (!Number.isFinite(maxNorm(move))) return undefined;
    const point = this.region.moved(from, move);
    if (!subjectTo?.check(point).violation) return point;
    const repaired = subjectTo.repair(point, REPAIR_MARGIN * maxNorm(move));
    return repaired && this.contains(repaired) ? repaired : undefined;
  }

  /** The largest rounding error of a coordinate. */
  resolution(point: readonly number[]): number {
    return maxNorm(zeros(this.size).map((_, i) => this.region.resolution(point, i)));
  }
}
