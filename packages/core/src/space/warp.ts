// How a variable's numbers are spread over its coordinate, where that is not evenly.
import { MAX_BOUND } from '../limits.js';

/** A smooth, rising map from numbers to coordinates, with its inverse. */
export interface Warp {
  readonly scale: 'log' | 'unbounded';
  toCoordinate(number: number): number;
  toNumber(coordinate: number): number;
}

export const LOG: Warp = { scale: 'log', toCoordinate: Math.log, toNumber: Math.exp };

/** A finite bound stands for an infinite one if it is this large, and this many times the initial value's size. */
const MIN_HUGE_BOUND = 1e6;
const MIN_HUGE_RATIO = 1e6;
/** An initial value of 0 says little about the scale, so the bound must then be this large. */
const MIN_HUGE_BOUND_FROM_ZERO = 1e9;
/** Towards an infinite bound, the search reaches this many times the initial value's size, or 1 if that is less. */
const REACH = 1e20;
/** With this, 7 in 10 random points lie within 10 sizes of the initial value, and 1 in 20 beyond a million. */
const TAIL = 1.5;

/** number = centre + size · sinh(TAIL · tan(coordinate)): even near the centre, and beyond logarithmic far from it. */
function around(centre: number, size: number): Warp {
  return {
    scale: 'unbounded',
    toCoordinate: (number) => Math.atan(Math.asinh((number - centre) / size) / TAIL),
    toNumber: (coordinate) => centre + size * Math.sinh(TAIL * Math.tan(coordinate)),
  };
}

/** The same in the logarithm, where a size of 1 is a factor of e. */
function aroundInLog(centre: number): Warp {
  const inner = around(Math.log(centre), 1);
  return {
    scale: 'unbounded',
    toCoordinate: (number) => inner.toCoordinate(Math.log(number)),
    toNumber: (coordinate) => Math.exp(inner.toNumber(coordinate)),
  };
}

/** Finite bounds, and the warp between them. */
export interface Extent {
  readonly lower: number;
  readonly upper: number;
  readonly warp: Warp | undefined;
}

/** Sizes below this would overflow the warp. */
const MIN_SIZE = 1e-100;

/** `starts` are the variable's initial values. An infinite bound needs at least one. */
export function extentOf(lower: number, upper: number, isLog: boolean, starts: readonly number[]): Extent {
  const plain = { lower, upper, warp: isLog ? LOG : undefined };
  if (starts.length === 0 || lower === upper) return plain;
  const largest = starts.reduce((most, start) => Math.max(most, Math.abs(start)), 0);
  const size = largest < MIN_SIZE ? 1 : largest;
  const farthest = Math.max(Math.abs(lower), Math.abs(upper));
  const leastHuge = largest < MIN_SIZE ? MIN_HUGE_BOUND_FROM_ZERO : Math.max(MIN_HUGE_BOUND, MIN_HUGE_RATIO * size);
  const isHuge = !isLog && farthest >= leastHuge;
  if (!isHuge && farthest < Infinity) return plain;
  const reach = Math.min(REACH * Math.max(1, size), MAX_BOUND);
  return {
    lower: Math.max(lower, -reach),
    upper: Math.min(upper, reach),
    warp: isLog ? aroundInLog(starts[0]) : around(starts[0], size),
  };
}
