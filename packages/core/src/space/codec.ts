import { refuse } from '../check.js';
import type { Axis } from './axis.js';
import type { Box } from './box.js';
import { fingerprint } from './fingerprint.js';
import type { Variables } from './space.js';

const MAX_COUNTED_CELLS = 2e4;

/** Translates between the user's points and the rows of coordinates that the search works on. */
export class Codec<X> {
  readonly dimension: number;
  /** The length of a row: the dimension, padded to the vector kernel's two lanes. */
  readonly stride: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Between these two, a coordinate is inside the box on any axis. */
  readonly highestLower: number;
  readonly lowestUpper: number;
  /** How many points the space holds at most: `Infinity` with a real variable. */
  readonly pointCount: number;
  /** How many rows of whole coordinates the box holds: `Infinity` with a real variable. Several may be one point. */
  readonly cellCount: number;
  readonly kinds: Axis['kind'][];
  /** One for each variable. */
  private readonly axes: Axis[];
  /** For each coordinate, its variable. A fixed variable has no coordinate. */
  private readonly searched: number[];
  /** Whether a row is the user's point as it stands. */
  private readonly isPlain: boolean;
  /** What the boxes of all plugins share. */
  private labels: Pick<Box, 'names' | 'scales' | 'isConditional'> | undefined;

  constructor(
    readonly space: Variables<X>,
    initial: readonly unknown[] = [],
  ) {
    const { names } = space;
    const axes = space.axes(initial);
    this.axes = axes;
    this.searched = [...axes.keys()].filter((i) => axes[i].count > 1);
    this.dimension = this.searched.length;
    this.stride = this.dimension + (this.dimension % 2);
    this.lower = new Float64Array(this.searched.map((i) => axes[i].lower));
    this.upper = new Float64Array(this.searched.map((i) => axes[i].upper));
    this.highestLower = this.lower.reduce((highest, bound) => Math.max(highest, bound), -Infinity);
    this.lowestUpper = this.upper.reduce((lowest, bound) => Math.min(lowest, bound), Infinity);
    this.kinds = this.searched.map((i) => axes[i].kind);
    this.isPlain = !names && axes.every(({ count, kind, scale }) => count > 1 && kind === 'real' && scale === 'linear');
    const cellsAlong = (j: number) => (this.kinds[j] === 'real' ? Infinity : this.upper[j] - this.lower[j]);
    this.cellCount = this.kinds.reduce((product, _, j) => product * cellsAlong(j), 1);
    this.pointCount = this.countPoints();
  }

  box(): Box {
    const { dimension, lower, upper, kinds, searched } = this;
    this.labels ??= {
      names: Object.freeze(searched.map((i) => this.space.domains[i].name)),
      scales: Object.freeze(searched.map((i) => this.axes[i].scale)),
      isConditional: this.space.isConditional,
    };
    return { dimension, lower: this.copy(lower, 0), upper: this.copy(upper, 0), kinds: [...kinds], ...this.labels };
  }

  axisAt(coordinate: number): Axis {
    const axis = this.axes[this.searched[coordinate]] as Axis | undefined;
    return axis ?? refuse("a coordinate's index", coordinate, `an integer from 0 to ${this.dimension - 1}`);
  }

  /** A row as a fresh plain array. */
  copy(rows: Float64Array, offset: number): number[] {
    const { dimension } = this;
    const copy = new Array<number>(dimension);
    let j = 0;
    // Four at a time, the JavaScript engine checks the arrays a quarter as often.
    for (let from = offset; j < dimension - 3; j += 4, from += 4) {
      copy[j] = rows[from];
      copy[j + 1] = rows[from + 1];
      copy[j + 2] = rows[from + 2];
      copy[j + 3] = rows[from + 3];
    }
    for (; j < dimension; j++) copy[j] = rows[offset + j];
    return copy;
  }

  /** Every variable's value as a number, with a choice as its index and an inactive variable as NaN. */
  numbers(rows: Float64Array, offset: number): number[] {
    return this.isPlain ? this.copy(rows, offset) : this.translate(rows, offset);
  }

  /** Equal for the rows that stand for the same point. */
  key(rows: Float64Array, offset: number): number {
    const { length } = this.axes;
    return this.isPlain ? fingerprint(rows, offset, length) : fingerprint(this.numbers(rows, offset), 0, length);
  }

  /** The coordinates of the values that a row stands for, with NaN for an inactive variable. */
  snap(row: Float64Array): number[] {
    const numbers = this.numbers(row, 0);
    return this.searched.map((i, j) => {
      if (Number.isNaN(numbers[i])) return NaN;
      return this.kinds[j] === 'real' ? row[j] : this.axes[i].coordinateOf(numbers[i], false);
    });
  }

  decode(rows: Float64Array, offset: number): X {
    const numbers = this.numbers(rows, offset);
    return this.isPlain ? (numbers as X) : this.space.fromNumbers(numbers);
  }

  /** The user's point for a row that has been evaluated. `used` are the numbers that a caller took in its place, if any. */
  decodeUsed(rows: Float64Array, offset: number, used: readonly number[] | undefined): X {
    return used ? this.space.fromNumbers(used) : this.decode(rows, offset);
  }

  // This stands apart, because a function that holds a closure allocates on every call.
  private translate(rows: Float64Array, offset: number): number[] {
    let column = offset;
    const numbers = this.axes.map((axis) => axis.numberAt(axis.count > 1 ? rows[column++] : axis.lower));
    this.space.blankInactive(numbers);
    return numbers;
  }

  /** The row of what `numbers` gave. A variable with no number gets the middle of its coordinate. */
  rowOf(numbers: readonly number[]): Float64Array {
    const row = new Float64Array(this.stride);
    this.searched.forEach((i, j) => {
      const axis = this.axes[i];
      row[j] = Number.isFinite(numbers[i]) ? axis.coordinateOf(numbers[i], true) : axis.lower / 2 + axis.upper / 2;
    });
    return row;
  }

  /** The row of a user's point, or `undefined` if the space has no such point or the search cannot reach it. */
  find(x: unknown): Float64Array | undefined {
    const numbers = this.space.find(x);
    const isReached = numbers?.every((number, i) => Number.isNaN(number) || this.axes[i].reaches(number));
    return isReached ? this.rowOf(numbers!) : undefined;
  }

  /** The row of a user's point. One that the space does not have is refused, under the name `label`. */
  encode(x: unknown, label: string): Float64Array {
    this.space.demand(x, label);
    return (
      this.find(x) ?? refuse(label, x, 'near enough to 0, or to the other starting points, for the search to reach')
    );
  }

  /** A row for each of `cellCount` cells. */
  *cells(): Generator<Float64Array> {
    for (let cell = 0; cell < this.cellCount; cell++) {
      const row = new Float64Array(this.stride);
      let rest = cell;
      this.lower.forEach((lower, j) => {
        const count = this.upper[j] - lower;
        const level = rest % count;
        rest = (rest - level) / count;
        row[j] = lower + 0.5 + level;
      });
      yield row;
    }
  }

  /** Cells that differ only in inactive variables are one point, which is found out where they are few enough. */
  private countPoints(): number {
    if (!this.space.isConditional || this.cellCount > MAX_COUNTED_CELLS)
      return this.axes.reduce((product, { count }) => product * count, 1);
    return new Set(Array.from(this.cells(), (row) => this.key(row, 0))).size;
  }
}
