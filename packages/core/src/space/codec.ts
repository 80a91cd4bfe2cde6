import { isRecord, refuse } from '../check.js';
import { show } from '../describe.js';
import { MAX_DIMENSION } from '../limits.js';
import type { Box } from './box.js';
import { readVariable, type ChoiceValue, type Variable } from './variables.js';

/** A space as plain data, for journals and evaluators. */
export interface SpaceDescription {
  /** The variables' names, in order. Absent when x is an array. */
  names?: string[];
  /** The variables, in order, with each pair as a real variable. */
  variables: Variable[];
}

export const clamp = (value: number, lower: number, upper: number) =>
  value < lower ? lower : value > upper ? upper : value;

/** One variable as numbers: a choice is its index. */
interface Axis {
  lower: number;
  upper: number;
  isWhole: boolean;
  /** For a log scale, the values that `exp(log(x))` must give back to the last bit. */
  exact: Map<number, number> | undefined;
  /** Its place in a row, or −1 when it is fixed. */
  column: number;
}

const coordinateOf = (axis: Axis, value: number) => {
  if (!axis.exact) return value;
  const coordinate = Math.log(value);
  axis.exact.set(coordinate, value);
  return coordinate;
};

function valueAt({ lower, upper, isWhole, exact }: Axis, coordinate: number): number {
  // Adding 0 turns a rounded −0 into 0.
  const value = isWhole
    ? Math.round(coordinate) + 0
    : exact
      ? (exact.get(coordinate) ?? Math.exp(coordinate))
      : coordinate;
  return clamp(value, lower, upper);
}

function allowedValues(variable: Variable): string {
  if (variable.type === 'choice') return `one of ${show(variable.values)}`;
  return `${variable.type === 'integer' ? 'an integer' : 'a number'} from ${variable.lower} to ${variable.upper}`;
}

/** Translates between the user's points and the rows of coordinates that the search works on. */
export class Codec<X> {
  readonly dimension: number;
  /** The length of a row: the dimension, padded to the vector kernel's two lanes. */
  readonly stride: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Between these two, a coordinate is inside the box on any axis. */
  readonly highestLower: number = -Infinity;
  readonly lowestUpper: number = Infinity;
  /** How many points the space holds: `Infinity` with a real variable. */
  readonly pointCount: number = 1;
  readonly names: string[] | undefined;
  readonly variables: Variable[];
  readonly kinds: Variable['type'][] = [];
  private readonly axes: Axis[] = [];
  private readonly isPlain: boolean;
  /** What the boxes of all plugins share. */
  private labels: Pick<Box, 'names' | 'scales'> | undefined;

  constructor(space: unknown) {
    const given: unknown[] = Array.isArray(space) ? space : isRecord(space) ? Object.values(space) : [];
    if (!given.length) refuse('space', space, 'an array of [lower, upper] pairs or a record of variables');
    if (given.length > MAX_DIMENSION)
      refuse('space: the number of variables', given.length, `at most ${MAX_DIMENSION}`);
    this.names = Array.isArray(space) ? undefined : Object.keys(space as object);
    this.variables = Array.from(given, (variable, i) => readVariable(variable, this.label('space', i)));

    const lower: number[] = [];
    const upper: number[] = [];
    for (const variable of this.variables) {
      const isChoice = variable.type === 'choice';
      if (isChoice && !this.names) refuse('space', space, 'a record of named variables to hold a choice');
      const axis: Axis = {
        lower: isChoice ? 0 : variable.lower,
        upper: isChoice ? variable.values.length - 1 : variable.upper,
        isWhole: variable.type !== 'real',
        exact: variable.type === 'real' && variable.log ? new Map() : undefined,
        column: -1,
      };
      // Half a step beyond each end gives the end values a cell as wide as the others'.
      const margin = axis.isWhole ? 0.5 : 0;
      const from = coordinateOf(axis, axis.lower);
      const to = coordinateOf(axis, axis.upper);
      if (from < to) {
        axis.column = lower.push(from - margin) - 1;
        upper.push(to + margin);
        this.highestLower = Math.max(this.highestLower, from);
        this.lowestUpper = Math.min(this.lowestUpper, to);
        this.kinds.push(variable.type);
        this.pointCount *= axis.isWhole ? to - from + 1 : Infinity;
      }
      this.axes.push(axis);
    }
    this.dimension = lower.length;
    this.stride = lower.length + (lower.length % 2);
    this.lower = new Float64Array(lower);
    this.upper = new Float64Array(upper);
    this.isPlain = !this.names && this.axes.every((axis) => axis.column >= 0 && !axis.isWhole && !axis.exact);
  }

  box(): Box {
    const { dimension, lower, upper, kinds } = this;
    const { names, scales } = (this.labels ??= this.labelColumns());
    return { dimension, lower: this.copy(lower, 0), upper: this.copy(upper, 0), kinds: [...kinds], names, scales };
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

  /** Every variable's value as a number, with a choice as its index. */
  numbers(rows: Float64Array, offset: number): number[] {
    if (this.isPlain) return this.copy(rows, offset);
    return this.axes.map((axis) => (axis.column < 0 ? axis.lower : valueAt(axis, rows[offset + axis.column])));
  }

  /** Equal for the rows that stand for the same point. */
  key(rows: Float64Array, offset: number): string {
    return this.numbers(rows, offset).join();
  }

  decode(rows: Float64Array, offset: number): X {
    const numbers = this.numbers(rows, offset);
    if (!this.names) return numbers as X;
    const entries = this.variables.map((variable, i) => [
      this.names![i],
      variable.type === 'choice' ? variable.values[numbers[i]] : numbers[i],
    ]);
    return Object.fromEntries(entries) as X;
  }

  rowOf(numbers: readonly number[]): Float64Array {
    const row = new Float64Array(this.stride);
    this.axes.forEach((axis, i) => {
      if (axis.column >= 0) row[axis.column] = coordinateOf(axis, clamp(numbers[i], axis.lower, axis.upper));
    });
    return row;
  }

  /** The row of a user's point, or `undefined` if the space has no such point. */
  find(x: unknown): Float64Array | undefined {
    if (!this.hasShape(x)) return undefined;
    const numbers = this.variables.map((_, i) => this.numberOf(x, i));
    return numbers.includes(undefined) ? undefined : this.rowOf(numbers as number[]);
  }

  /** The row of a user's point. One that the space does not have is refused, under the name `label`. */
  encode(x: unknown, label: string): Float64Array {
    const { names, variables } = this;
    if (!this.hasShape(x)) {
      refuse(label, x, names ? `an object with the keys ${show(names)}` : `an array of ${variables.length} numbers`);
    }
    const numbers = variables.map(
      (variable, i) => this.numberOf(x, i) ?? refuse(this.label(label, i), x[names?.[i] ?? i], allowedValues(variable)),
    );
    return this.rowOf(numbers);
  }

  private hasShape(x: unknown): x is Record<string, unknown> {
    const size = this.names ? isRecord(x) && Object.keys(x).length : Array.isArray(x) && x.length;
    return size === this.variables.length;
  }

  private numberOf(x: Record<string, unknown>, i: number): number | undefined {
    const variable = this.variables[i];
    const { lower, upper, isWhole } = this.axes[i];
    const value = x[this.names?.[i] ?? i];
    const number = variable.type === 'choice' ? variable.values.indexOf(value as ChoiceValue) : value;
    const isWithin = typeof number === 'number' && number >= lower && number <= upper;
    return isWithin && (!isWhole || Number.isInteger(number)) ? number : undefined;
  }

  private labelColumns(): Pick<Box, 'names' | 'scales'> {
    const searched = [...this.axes.keys()].filter((i) => this.axes[i].column >= 0);
    return {
      names: Object.freeze(searched.map((i) => this.names?.[i] ?? String(i))),
      scales: Object.freeze(searched.map((i) => (this.axes[i].exact ? 'log' : 'linear'))),
    };
  }

  private label(owner: string, index: number): string {
    return this.names ? `${owner}.${this.names[index]}` : `${owner}[${index}]`;
  }
}

export const describeSpace = ({ names, variables }: Codec<unknown>): SpaceDescription =>
  structuredClone(names ? { names, variables } : { variables });
