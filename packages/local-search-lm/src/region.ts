import type { Box } from '@pso/core';
import type { Vector } from './qr.js';

/** The real variables of the box. Every length is a fraction of a variable's range. */
export class Region {
  readonly size: number;
  private readonly columns: number[];
  private readonly ranges: number[];

  constructor(private readonly box: Box) {
    this.columns = box.kinds.flatMap((kind, j) => (kind === 'real' ? j : []));
    this.ranges = this.columns.map((j) => box.upper[j] - box.lower[j]);
    this.size = this.columns.length;
  }

  /** How far variable `i` can move the way that `side` points. */
  room(point: readonly number[], i: number, side: number): number {
    const j = this.columns[i];
    return (side < 0 ? point[j] - this.box.lower[j] : this.box.upper[j] - point[j]) / this.ranges[i];
  }

  /** How far variable `i` is from 0. Off the linear scale that means nothing, and it is the whole range. */
  magnitude(point: readonly number[], i: number): number {
    const j = this.columns[i];
    return this.box.scales[j] === 'linear' ? Math.abs(point[j]) / this.ranges[i] : 1;
  }

  moved(point: readonly number[], step: Vector): number[] {
    const { lower, upper } = this.box;
    const moved = point.slice();
    this.columns.forEach((j, i) => {
      moved[j] = Math.min(Math.max(point[j] + step[i] * this.ranges[i], lower[j]), upper[j]);
    });
    return moved;
  }

  /** The point with variable `i` moved, and the length of that move after rounding. */
  nudged(point: readonly number[], i: number, length: number): { point: number[]; length: number } {
    const j = this.columns[i];
    const nudged = point.with(j, point[j] + length * this.ranges[i]);
    return { point: nudged, length: (nudged[j] - point[j]) / this.ranges[i] };
  }
}
