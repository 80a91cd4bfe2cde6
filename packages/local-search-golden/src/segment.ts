import type { Box } from '@pso/core';

/** The part of one axis that lies inside the box, seen from a point on it. */
export interface Segment {
  /** The point's coordinate, as the objective saw it. */
  readonly origin: number;
  /** The longest steps downward (at most 0) and upward (at least 0). */
  readonly least: number;
  readonly most: number;
  /** Whether only whole steps count. */
  readonly isWhole: boolean;
}

export function segmentAt({ lower, upper, kinds }: Box, axis: number, x: number): Segment {
  const isWhole = kinds[axis] !== 'real';
  const first = isWhole ? Math.ceil(lower[axis]) : lower[axis];
  const last = isWhole ? Math.floor(upper[axis]) : upper[axis];
  const origin = Math.min(isWhole ? Math.round(x) : x, last);
  return { origin, least: first - origin, most: last - origin, isWhole };
}

/** The step that goes about `length` beyond the step `from`, as far as the segment allows. */
export function stepWithin({ least, most, isWhole }: Segment, length: number, from = 0): number {
  const step = isWhole ? Math.sign(length) * Math.max(1, Math.round(Math.abs(length))) : length;
  return Math.min(Math.max(from + step, least), most);
}
