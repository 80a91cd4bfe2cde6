// Columns of numbers from a file, by their names.
import { basename } from 'node:path';
import { suggest } from '@pso/core';
import type { Notation } from './cells.js';
import { columnsHeaded, numberedColumn } from './headings.js';
import { isMissing } from './kinds.js';
import { complain, count, quote } from './messages.js';
import { HEAD_LINES } from './outline.js';
import { placeOf, type Sheet } from './sheet.js';
import { findTable, readBody, type TableRules } from './table.js';
import { readAnyText, type TextKind } from './text-file.js';
import { readTimes, type TimeNotation, type TimeScale } from './times.js';

const DATA: TextKind = { name: 'data to fit', formats: 'CSV', maxMebibytes: 64, takesLegacy: true };
/** The limit of `@pso/fit`. */
const MAX_ROWS = 1e6;
const MAX_HEADINGS_LISTED = 20;
const TEXT_ADVICE = 'Write NA for a missing value, a date as in 2024-01-31, and # before a note.';

/** How to read a file of measurements. */
export interface MeasurementRules extends Pick<TableRules, 'note'> {
  /** The headings by which to know the header. */
  headings: readonly string[];
  /** Gives the index of each column to read, by the caller's name for it. */
  findColumns(sheet: Sheet): Map<string, number>;
  notation: Notation;
  timeNotation: TimeNotation;
}

/** Some columns of a file, under the caller's names for them. */
export interface Measurements {
  /** Its rows are those of `data`. */
  sheet: Sheet;
  columns: Map<string, number>;
  /** A missing value is NaN. */
  data: Record<string, number[]>;
  /** What the numbers mean in each column of dates or times. */
  times: Map<string, TimeScale>;
}

/** The column that has this heading, or that a name such as col2 counts to. */
export function findColumn(sheet: Sheet, name: string, headings = sheet.header.cells): number | undefined {
  const [headed, second] = columnsHeaded(name, headings) as (number | undefined)[];
  if (second !== undefined) {
    complain(
      placeOf(sheet, sheet.header, second),
      `${quote(name)} could be this column or column ${headed! + 1}. Write col${headed! + 1} or col${second + 1} in its place.`,
    );
  }
  const column = headed ?? numberedColumn(name) ?? Infinity;
  return column < sheet.header.cells.length ? column : undefined;
}

/** Tells which columns there are in place of `name`, if they have headings. */
export function describeHeadings(headings: readonly string[], name: string): string | undefined {
  const known = headings.map((heading) => heading.trim()).filter(Boolean);
  if (known.length === 0) return undefined;
  const nearest = suggest(name, known);
  const listed = known.slice(0, MAX_HEADINGS_LISTED).map(quote).join(', ');
  const more = known.length > MAX_HEADINGS_LISTED ? ', …' : '';
  return `The columns are ${listed}${more}.${nearest ? ` Did you mean ${quote(nearest)}?` : ''}`;
}

export function readMeasurements(path: string, given: MeasurementRules): Measurements {
  const name = basename(path);
  const place = { label: name };
  const text = readAnyText(path, name, DATA);
  if (/^\s*(<[?!a-z]|\{\s*"|\[\s*[[{])/i.test(text)) complain(place, 'it holds XML, HTML or JSON. Save it as CSV.');
  const rules: TableRules = {
    name,
    headings: given.headings.filter((each) => numberedColumn(each) === undefined).map((each) => [each]),
    note: given.note,
    checkSize(rows) {
      if (rows > MAX_ROWS) complain(place, `a fit takes at most ${count(MAX_ROWS)} rows.`);
    },
  };
  const whole =
    findTable(text, rules) ?? complain(place, `it has no table of numbers in its first ${count(HEAD_LINES)} lines.`);
  const columns = given.findColumns(whole);
  const body = readBody(whole, [...columns.values()], rules, given.notation);
  const { sheet, cells } = body;
  const timed = readTimes(body, [...columns.values()], given.timeNotation, given.note);
  const numbersIn = (column: number) =>
    timed.get(column)?.numbers ??
    sheet.rows.map((row) => (isMissing(row.cells[column]) ? NaN : cells.number(row, column, TEXT_ADVICE)));
  const data = Object.fromEntries(Array.from(columns, ([key, column]) => [key, numbersIn(column)]));
  const times = new Map<string, TimeScale>();
  for (const [key, column] of columns) if (timed.has(column)) times.set(key, timed.get(column)!.scale);
  return { sheet, columns, data, times };
}
