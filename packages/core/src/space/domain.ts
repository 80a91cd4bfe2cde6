import type { Axis } from './axis.js';
import type { ChoiceValue, Variable } from './types.js';

/**
 * One variable of a space, which answers for its own values whatever its kind. Each value has a _number_: itself, or
 * in a list of values its index.
 */
export interface Domain {
  /** Its name, or in a space that is a list its index, such as `'0'`. */
  readonly name: string;
  /** The variable, as plain data. */
  readonly variable: Variable;
  /** Its values, if they are given as a list. */
  readonly values: readonly ChoiceValue[] | undefined;
  /** The smallest number. */
  readonly lower: number;
  /** The largest number. */
  readonly upper: number;
  /** The distance between its numbers: 0 if it has every number in its range. */
  readonly step: number;
  /** Whether it is searched on a logarithmic scale. */
  readonly isLog: boolean;
  /** Whether values with near numbers are alike. */
  readonly isOrdered: boolean;
  /** Completes the sentence "It must be …". */
  readonly allowed: string;
  /** The number of a value, or NaN if the variable does not have it. A value within rounding of a step is on it. */
  numberOf(value: unknown): number;
  /** The value that has this number. */
  valueAt(number: number): ChoiceValue;
  /**
   * The value that a text spells, or `undefined` if it spells none. A number may lie outside the range. A listed value
   * may be in another case, as a spreadsheet turns true into TRUE. It throws an `OptionError` if several values fit.
   * `readNumber` reads numbers in another notation, and returns NaN or `undefined` for a text that is none.
   */
  read(text: string, readNumber?: (text: string) => number | undefined): ChoiceValue | undefined;
  /** A value as the shortest text that `read` turns back into it. */
  print(value: ChoiceValue): string;
  /** The values next to one: those a step away, or all others where there is no order. A real variable has none. */
  neighbours(value: ChoiceValue): ChoiceValue[];
  /** The code that makes the variable, such as `real(0, 1, { step: 0.1 })`. */
  toString(): string;
}

/** What core needs of a variable besides. A new kind of variable implements this, and is added to `read-variable.ts`. */
export interface VariableDomain extends Domain {
  /** Like `numberOf`, but it also takes a number that lies between two steps. */
  anyNumberOf(value: unknown): number;
  /** Some of its values, among which is the nearest to each of these. */
  valuesNear(targets: readonly number[]): readonly ChoiceValue[];
  /** The coordinate that it is searched on. `starts` are its numbers in `initial`, which give an unbounded one a scale. */
  axis(starts: readonly number[], label: string): Axis;
}

/** `Number` takes a blank text for 0. */
export const readPlainNumber = (text: string) => (text.trim() ? Number(text) : undefined);

/** `String` drops the sign of zero. */
export const printValue = (value: ChoiceValue) => (Object.is(value, -0) ? '-0' : String(value));

export const withCondition = ({ when }: Variable, code: string) =>
  when ? `when(${JSON.stringify(when)}, ${code})` : code;
