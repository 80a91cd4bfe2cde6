import type { PluginContext } from '@pso/core';

/** A choice's values have no order to follow, so this many on each side are tried. */
const CHOICES_PER_SIDE = 4;

/** A new coordinate for one integer or choice. */
export interface Move {
  readonly axis: number;
  readonly to: number;
}

export function withMoves(point: readonly number[], moves: readonly Move[]): number[] {
  const moved = point.slice();
  for (const { axis, to } of moves) moved[axis] = to;
  return moved;
}

/** The moves of a box's integers and choices. */
export class Moves {
  readonly axes: number[];

  constructor(private readonly context: PluginContext) {
    this.axes = context.box.kinds.flatMap((kind, j) => (kind === 'real' ? [] : j));
  }

  /** A move by `count` values, or fewer at a wall. There is none from the wall itself. */
  by(point: readonly number[], axis: number, count: number): Move[] {
    const { lower, upper, scales } = this.context.box;
    const from = Math.round(Math.min(Math.max(point[axis], lower[axis] + 0.5), upper[axis] - 0.5));
    const length = scales[axis] === 'linear' ? count : count * this.spacing(point, axis, Math.sign(count));
    const to = Math.min(Math.max(from + length, lower[axis] + 0.5), upper[axis] - 0.5);
    return to === from ? [] : [{ axis, to }];
  }

  /** An integer's moves by `stride` each way, or a choice's to its nearest other values. */
  around(point: readonly number[], axis: number, stride = 1): Move[] {
    if (this.context.box.kinds[axis] === 'integer')
      return [stride, -stride].flatMap((count) => this.by(point, axis, count));
    const counts = Array.from({ length: CHOICES_PER_SIDE }, (_, k) => [k + 1, -k - 1]).flat();
    const moves = counts.flatMap((count) => this.by(point, axis, count));
    return moves.filter(({ to }, k) => moves.findIndex((move) => move.to === to) === k);
  }

  /** Off the linear scale: how many coordinates lie between this value and the next. It is 0 if there is none. */
  private spacing(point: readonly number[], axis: number, side: number): number {
    const { context } = this;
    const range = context.box.upper[axis] - context.box.lower[axis];
    const own = context.snap(point)[axis];
    for (let length = 1; length < 2 * range && !Number.isNaN(own); length *= 2) {
      const other = context.snap(point.with(axis, own + side * length))[axis];
      if (other !== own) return Math.abs(other - own);
    }
    return 0;
  }
}
