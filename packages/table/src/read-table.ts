import { option, readOptions, refuseExtraArguments } from '@pso/core';
import { describeHeadings, findColumn, readMeasurements } from './measurements.js';
import { complain, quote } from './messages.js';
import type { DecimalMark } from './numbers.js';
import type { Sheet } from './sheet.js';

/** The options of {@link readTable}. */
export interface TableOptions {
  /** The decimal mark, for a file in which 1,234 could mean either. By default such a number is an error. */
  decimal?: '.' | ',' | undefined;
  /** Hears of each row that is left out and could have been data, such as a total. */
  onWarning?: ((message: string) => void) | undefined;
}

/** Some columns of a table. */
export interface Table<Name extends string = string> {
  /** Each column's numbers, under the name that it was asked for by. A missing value is NaN. */
  data: Record<Name, number[]>;
  /** The line of the file that each row is on, from 1. */
  lines: number[];
}

const AMBIGUITY_ADVICE = 'Set the option decimal, to say which is the decimal mark.';
const NO_HEADER = 'The file has no header: ask for col1, col2 and so on.';

const isText = (value: unknown) => typeof value === 'string' && value !== '';
const isTextList = (value: unknown) => Array.isArray(value) && value.length > 0 && value.every(isText);

function demandColumn(sheet: Sheet, name: string): number {
  const advice = describeHeadings(sheet.header.cells, name) ?? NO_HEADER;
  return findColumn(sheet, name) ?? complain({ label: sheet.name }, `no column is called ${quote(name)}. ${advice}`);
}

/**
 * Reads the named columns of numbers from a text file, as a person, a spreadsheet or an instrument saved it. What it
 * cannot read for certain is an `OptionError` that names the line and the column.
 */
export function readTable<const Name extends string>(
  path: string,
  columns: readonly Name[],
  options?: TableOptions,
): Table<Name> {
  refuseExtraArguments('readTable', arguments, 3);
  option.custom('', "a file's path", isText)(path ?? null, 'readTable: the path');
  option.custom([], 'a list of one or more headings', isTextList)(columns ?? null, 'readTable: the columns');
  const { decimal, onWarning } = readOptions('readTable', options, {
    decimal: option.custom<DecimalMark, undefined>(undefined, '"." or ","', (value) => value === '.' || value === ','),
    onWarning: option.custom<(message: string) => void>(
      () => {},
      'a function',
      (value) => typeof value === 'function',
    ),
  });
  const { sheet, data } = readMeasurements(path, {
    headings: columns,
    findColumns: (whole) => new Map(columns.map((name) => [name, demandColumn(whole, name)])),
    notation: { mark: decimal, advice: AMBIGUITY_ADVICE },
    note: onWarning,
  });
  return { data, lines: sheet.rows.map(({ line }) => line) };
}
