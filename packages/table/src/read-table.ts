import { option, readOptions, refuseExtraArguments } from '@pso/core';
import { DATE_ORDERS, type DateOrder } from './dates.js';
import { describeHeadings, findColumn, readMeasurements } from './measurements.js';
import { complain, quote } from './messages.js';
import type { DecimalMark } from './numbers.js';
import type { Sheet } from './sheet.js';
import { TIME_UNITS, type TimeScale, type TimeUnit } from './times.js';

/** The options of {@link readTable}. */
export interface TableOptions {
  /** The decimal mark, for a file in which 1,234 could mean either. By default such a number is an error. */
  decimal?: '.' | ',' | undefined;
  /** The order of day, month and year, for a file in which 01/02/2024 could be either. By default that is an error. */
  dateOrder?: DateOrder | undefined;
  /** The unit in which dates and times become numbers. The default is days. */
  timeUnit?: TimeUnit | undefined;
  /** Hears of each row that is left out and could have been data, such as a total, and of each that is in doubt. */
  onWarning?: ((message: string) => void) | undefined;
}

/** Some columns of a table. */
export interface Table<Name extends string = string> {
  /** Each column's numbers, under the name that it was asked for by. A missing value is NaN. */
  data: Record<Name, number[]>;
  /** The line of the file that each row is on, from 1. */
  lines: number[];
  /** What the numbers mean in each column of dates or times, if there is one. */
  times?: Partial<Record<Name, TimeScale>>;
}

const AMBIGUITY_ADVICE = 'Set the option decimal, to say which is the decimal mark.';
const ORDER_ADVICE = 'Set the option dateOrder, to say which comes first.';
const NO_HEADER = 'The file has no header: ask for col1, col2 and so on.';

const isText = (value: unknown) => typeof value === 'string' && value !== '';
const isTextList = (value: unknown) => Array.isArray(value) && value.length > 0 && value.every(isText);

const oneOf = <Word extends string>(words: readonly Word[]) =>
  option.custom<Word, undefined>(undefined, words.map(quote).join(' or '), (value) => words.includes(value as Word));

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
  const { decimal, dateOrder, timeUnit, onWarning } = readOptions('readTable', options, {
    decimal: oneOf<DecimalMark>(['.', ',']),
    dateOrder: oneOf(DATE_ORDERS),
    timeUnit: oneOf(TIME_UNITS),
    onWarning: option.custom<(message: string) => void>(
      () => {},
      'a function',
      (value) => typeof value === 'function',
    ),
  });
  const { sheet, data, times } = readMeasurements(path, {
    headings: columns,
    findColumns: (whole) => new Map(columns.map((name) => [name, demandColumn(whole, name)])),
    notation: { mark: decimal, advice: AMBIGUITY_ADVICE },
    timeNotation: { order: dateOrder, unit: timeUnit, advice: ORDER_ADVICE },
    note: onWarning,
  });
  const lines = sheet.rows.map(({ line }) => line);
  return { data, lines, ...(times.size > 0 && { times: Object.fromEntries(times) as Record<Name, TimeScale> }) };
}
