import { clamp, type Vector } from './vectors.js';

/** An unbounded variable counts as having a range of this many times its size. */
const RANGE_PER_SIZE = 10;
/** Its coordinate is 0 at its initial value, and at this one it is about its initial size further on. */
const ONE_SIZE_ON = 0.5;

/** What a {@link Region} reads of a plugin's `context.box`. */
export interface RegionBox {
  /** The least of each coordinate. */
  readonly lower: Vector;
  /** The greatest of each coordinate. */
  readonly upper: Vector;
  /** Only a variable of the kind `'real'` moves. */
  readonly kinds: readonly string[];
  /** `'linear'`, `'log'` or `'unbounded'`. */
  readonly scales: readonly string[];
}

/** The translation between a variable's coordinate and its own value, as a plugin's `context` has it. */
export interface VariableValues {
  /** The value that a coordinate stands for. */
  valueAt(column: number, coordinate: number): number;
  /** The coordinate that stands for a value. */
  coordinateOf(column: number, value: number): number;
}

/** One real variable. A step is straight in its position, which is its coordinate or its own value. */
interface Line {
  /** Its place in a point. */
  readonly column: number;
  readonly lower: number;
  readonly upper: number;
  /** Whether 0 is a special place on it, so that a position has a size. */
  readonly hasOrigin: boolean;
  /** Present where the position is the variable's own value. */
  readonly values?: VariableValues;
  /** The range. Where the position is the variable's own value, it grows once that is further from 0. */
  readonly range: number;
}

function coordinateLine(box: RegionBox, column: number): Line {
  const [lower, upper] = [box.lower[column], box.upper[column]];
  return { column, lower, upper, hasOrigin: box.scales[column] === 'linear', range: upper - lower };
}

function valueLine(box: RegionBox, column: number, values: VariableValues): Line {
  const valueAt = (coordinate: number) => values.valueAt(column, coordinate);
  const [lower, upper] = [valueAt(box.lower[column]), valueAt(box.upper[column])];
  const sizes = [ONE_SIZE_ON, -ONE_SIZE_ON].map((coordinate) => Math.abs(valueAt(coordinate) - valueAt(0)));
  return { column, lower, upper, hasOrigin: true, range: RANGE_PER_SIZE * Math.max(...sizes), values };
}

function positionOf({ column, values }: Line, point: readonly number[]): number {
  return values ? values.valueAt(column, point[column]) : point[column];
}

function rangeAt({ range, values }: Line, position: number): number {
  return values ? Math.max(range, RANGE_PER_SIZE * Math.abs(position)) : range;
}

/** The variable's coordinate after a move, which stops at a wall. */
function shifted(line: Line, point: readonly number[], length: number): number {
  if (length === 0) return point[line.column];
  const position = positionOf(line, point);
  const reached = clamp(position + length * rangeAt(line, position), line.lower, line.upper);
  return line.values ? line.values.coordinateOf(line.column, reached) : reached;
}

/**
 * Where a descent can step: the real variables of a box, counted by `i`. The other variables stay as they are. Every
 * length is a fraction of a variable's range at the point that it starts from.
 */
export class Region {
  /** The number of real variables. */
  readonly size: number;
  private readonly lines: Line[];

  /** With `values`, an unbounded variable moves by its own value, since its coordinate would bend a straight valley. */
  constructor(box: RegionBox, values?: VariableValues) {
    const lineOf = (j: number) =>
      values && box.scales[j] === 'unbounded' ? valueLine(box, j, values) : coordinateLine(box, j);
    this.lines = box.kinds.flatMap((kind, j) => (kind === 'real' ? lineOf(j) : []));
    this.size = this.lines.length;
  }

  /** How far variable `i` can fall, if `side` is below 0, or else rise. */
  room(point: readonly number[], i: number, side: number): number {
    const line = this.lines[i];
    const position = positionOf(line, point);
    return (side < 0 ? position - line.lower : line.upper - position) / rangeAt(line, position);
  }

  /** How far variable `i` is from 0. On a log scale that means nothing, and it is the whole range. */
  magnitude(point: readonly number[], i: number): number {
    const line = this.lines[i];
    const position = positionOf(line, point);
    return line.hasOrigin ? Math.abs(position) / rangeAt(line, position) : 1;
  }

  /** The rounding error of variable `i`. */
  resolution(point: readonly number[], i: number): number {
    const line = this.lines[i];
    const position = positionOf(line, point);
    return (Number.EPSILON * Math.abs(position)) / rangeAt(line, position);
  }

  /** The point after `factor` times a step. Each variable stops at its walls. */
  moved(point: readonly number[], step: Vector, factor = 1): number[] {
    const { lines } = this;
    const moved = point.slice();
    for (let i = 0; i < lines.length; i++) {
      const line = lines[i];
      moved[line.column] = shifted(line, point, factor * step[i]);
    }
    return moved;
  }

  /** The point with only variable `i` moved. */
  nudged(point: readonly number[], i: number, length: number): number[] {
    const line = this.lines[i];
    const nudged = point.slice();
    nudged[line.column] = shifted(line, point, length);
    return nudged;
  }

  /** How far variable `i` has moved between two points, which walls and rounding may make less than was asked. */
  moveBetween(from: readonly number[], to: readonly number[], i: number): number {
    const line = this.lines[i];
    const position = positionOf(line, from);
    return (positionOf(line, to) - position) / rangeAt(line, position);
  }
}
