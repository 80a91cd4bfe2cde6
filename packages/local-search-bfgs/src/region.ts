import type { Box, Score, ScoredPoint } from '@pso/core';
import { clamp, filled, type Vector } from './vector.js';

/** The real variables of the box. Steps are measured in fractions of each one's range; the others stay as they are. */
export class Region {
  readonly size: number;
  private readonly columns: number[];
  private readonly ranges: number[];

  constructor(private readonly box: Box) {
    this.columns = box.kinds.flatMap((kind, j) => (kind === 'real' ? j : []));
    this.ranges = this.columns.map((j) => box.upper[j] - box.lower[j]);
    this.size = this.columns.length;
  }

  /** How far variable `i` can fall (`side` −1) or rise (`side` 1). */
  room(point: readonly number[], i: number, side: number): number {
    const j = this.columns[i];
    return (side < 0 ? point[j] - this.box.lower[j] : this.box.upper[j] - point[j]) / this.ranges[i];
  }

  /** The rounding error of variable `i`. */
  resolution(point: readonly number[], i: number): number {
    return (Number.EPSILON * Math.abs(point[this.columns[i]])) / this.ranges[i];
  }

  /** How far the variable that is furthest from 0 is from it. Off the linear scale, that is the whole range. */
  magnitude(point: readonly number[]): number {
    const sizeOf = (j: number, i: number) =>
      this.box.scales[j] === 'linear' ? Math.abs(point[j]) / this.ranges[i] : 1;
    return this.columns.reduce((most, j, i) => Math.max(most, sizeOf(j, i)), 0);
  }

  moved(point: readonly number[], length: number, direction: Vector): number[] {
    const { columns, ranges } = this;
    const { lower, upper } = this.box;
    const moved = point.slice();
    for (let i = 0; i < columns.length; i++) {
      const j = columns[i];
      moved[j] = clamp(point[j] + length * direction[i] * ranges[i], lower[j], upper[j]);
    }
    return moved;
  }

  nudged(point: readonly number[], length: number, i: number): number[] {
    const nudged = point.slice();
    nudged[this.columns[i]] += length * this.ranges[i];
    return nudged;
  }

  stepBetween(from: readonly number[], to: readonly number[]): Vector {
    const step = filled(this.size);
    this.columns.forEach((j, i) => (step[i] = (to[j] - from[j]) / this.ranges[i]));
    return step;
  }
}

/** The objective (`k` = 0), then each constraint, then each equality. */
export function measure({ value, constraints, equalities }: Score, k: number): number {
  return k === 0 ? value : k <= constraints.length ? constraints[k - 1] : equalities[k - 1 - constraints.length];
}

export const measureCount = (score: Score) => 1 + score.constraints.length + score.equalities.length;

/** Whether a point has no value, and a missed constraint that may be why. */
export const isOutside = ({ value, violation }: Score) => value === Infinity && violation < Infinity;

export function scoredAt(point: number[], { value, violation, constraints, equalities }: Score): ScoredPoint {
  return { point, value, violation, constraints, equalities };
}
