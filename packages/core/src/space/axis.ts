// One variable as a coordinate of the box. A variable's "number" is its value, or for a choice its index.
import { MAX_INTEGER } from '../limits.js';
import type { Box } from './box.js';
import { extentOf, type Extent, type Warp } from './warp.js';

export const clamp = (value: number, lower: number, upper: number) =>
  value < lower ? lower : value > upper ? upper : value;

export interface Axis {
  readonly kind: Box['kinds'][number];
  readonly scale: Box['scales'][number];
  /** How many values it has: 1 if it is fixed. */
  readonly count: number;
  /** The ends of its coordinate. */
  readonly lower: number;
  readonly upper: number;
  numberAt(coordinate: number): number;
  /** The coordinate of one of its numbers. `isKept` makes sure that `numberAt` gives it back to the last bit. */
  coordinateOf(number: number, isKept: boolean): number;
  /** Whether some coordinate gives this number of its variable's. Towards an infinite bound, not all have one. */
  reaches(number: number): boolean;
}

export class RealAxis implements Axis {
  readonly kind = 'real';
  readonly scale: Axis['scale'];
  readonly count: number;
  readonly lower: number;
  readonly upper: number;
  /** The numbers that a warp and its inverse would not give back exactly. */
  private readonly kept: Map<number, number> | undefined;

  constructor(private readonly extent: Extent) {
    this.scale = extent.warp?.scale ?? 'linear';
    this.kept = extent.warp && new Map();
    this.lower = this.coordinateOf(extent.lower, true);
    this.upper = this.coordinateOf(extent.upper, true);
    this.count = this.lower < this.upper ? Infinity : 1;
  }

  numberAt(coordinate: number): number {
    const { lower, upper, warp } = this.extent;
    return clamp(warp ? (this.kept!.get(coordinate) ?? warp.toNumber(coordinate)) : coordinate, lower, upper);
  }

  coordinateOf(number: number, isKept: boolean): number {
    const { lower, upper, warp } = this.extent;
    const within = clamp(number, lower, upper);
    if (!warp) return within;
    const coordinate = warp.toCoordinate(within);
    if (isKept) this.kept!.set(coordinate, within);
    return coordinate;
  }

  reaches(number: number): boolean {
    return number >= this.extent.lower && number <= this.extent.upper;
  }
}

/** Whole numbers that are their own coordinates. Half a step beyond each end gives the ends cells like the others'. */
export class WholeAxis implements Axis {
  readonly scale: Axis['scale'] = 'linear';
  readonly count: number;
  lower: number;
  upper: number;

  constructor(
    readonly kind: Axis['kind'],
    protected readonly first: number,
    protected readonly last: number,
  ) {
    this.count = last - first + 1;
    this.lower = first - 0.5;
    this.upper = last + 0.5;
  }

  numberAt(coordinate: number): number {
    // Adding 0 turns a rounded −0 into 0.
    return clamp(Math.round(coordinate) + 0, this.first, this.last);
  }

  coordinateOf(number: number): number {
    return clamp(number, this.first, this.last);
  }

  reaches(number: number): boolean {
    return number >= this.first && number <= this.last;
  }
}

/** Each value of a warped integer has at least this many whole coordinates, so that one of them is surely its own. */
const MIN_CELL = 2;

/** Whole numbers along a warp. It is magnified, so that a plugin which rounds the coordinate reaches every one. */
class WarpedWholeAxis extends WholeAxis {
  override readonly scale: Axis['scale'];
  private readonly zoom: number;

  constructor(
    first: number,
    last: number,
    private readonly warp: Warp,
  ) {
    super('integer', first, last);
    this.scale = warp.scale;
    const [from, to] = [first - 0.5, last + 0.5].map((end) => warp.toCoordinate(end));
    const narrowest = Math.min(warp.toCoordinate(first + 0.5) - from, to - warp.toCoordinate(last - 0.5));
    this.zoom = Math.min(MIN_CELL / narrowest, MAX_INTEGER / Math.max(Math.abs(from), Math.abs(to)));
    this.lower = Math.round(this.zoom * from) - 0.5;
    this.upper = Math.round(this.zoom * to) + 0.5;
  }

  override numberAt(coordinate: number): number {
    return super.numberAt(this.warp.toNumber(Math.round(coordinate) / this.zoom));
  }

  override coordinateOf(number: number): number {
    return Math.round(this.zoom * this.warp.toCoordinate(super.coordinateOf(number)));
  }

  /** Very far out on an unbounded axis, there are more whole numbers than coordinates. */
  override reaches(number: number): boolean {
    return this.numberAt(this.coordinateOf(number)) === number;
  }
}

export function wholeAxis(first: number, last: number, isLog: boolean, starts: readonly number[]): Axis {
  const { lower, upper, warp } = extentOf(first, last, isLog, starts);
  if (!warp || first === last) return new WholeAxis('integer', first, last);
  return new WarpedWholeAxis(Math.max(lower, -MAX_INTEGER), Math.min(upper, MAX_INTEGER), warp);
}
