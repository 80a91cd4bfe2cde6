// Turns columns of dates and times into numbers.
import { DATE_ORDERS, instantOf, isTime, readMoment, type DateOrder, type Moment } from './dates.js';
import { isMissing } from './kinds.js';
import { quote } from './messages.js';
import type { Row } from './row.js';
import { placeOf } from './sheet.js';
import type { Body } from './table.js';

/** A unit for dates and times. A year is 365.25 days. */
export type TimeUnit = 'seconds' | 'minutes' | 'hours' | 'days' | 'weeks' | 'years';

/** What the numbers of a column of dates or times mean. */
export interface TimeScale {
  /** The time that is 1. */
  unit: TimeUnit;
  /** The moment that is 0: the earliest date that was read, in ISO 8601, or `00:00` for times without a date. */
  origin: string;
}

export interface TimeNotation {
  order?: DateOrder;
  unit?: TimeUnit;
  /** What to do about a date that can be read in two ways. */
  advice: string;
}

const DAY = 86_400_000;
const MILLISECONDS: Record<TimeUnit, number> = {
  seconds: 1000,
  minutes: 60_000,
  hours: 3_600_000,
  days: DAY,
  weeks: 7 * DAY,
  years: 365.25 * DAY,
};
export const TIME_UNITS = Object.keys(MILLISECONDS) as TimeUnit[];
const COMPACT_DATE = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])\s*$/;
const FORMS = 'Write it as in 2024-01-31, 2024-01-31 14:30 or 14:30:00, or write NA for a missing one.';

interface Entry {
  row: Row;
  column: number;
  moment: Moment;
}

const textOf = ({ row, column }: Entry) => quote(row.cells[column].trim());

function printInstant(instant: number, hasZone = false): string {
  const text = new Date(instant).toISOString().replace('.000', '');
  return hasZone ? text : text.replace(/(T00:00:00)?Z$/, '');
}

/** One for each row that has a value. */
function entriesOf({ sheet, cells }: Body, column: number): Entry[] {
  const filled = sheet.rows.filter((row) => !isMissing(row.cells[column]));
  return filled.map((row) => {
    const text = row.cells[column];
    const moment = readMoment(text);
    if (moment) return { row, column, moment };
    return cells.complain(row, column, `it must be a date or a time, but is ${quote(text.trim())}. ${FORMS}`);
  });
}

function refuseMixed({ cells }: Body, entries: Entry[], what: string, has: (moment: Moment) => boolean): void {
  const [first] = entries;
  const odd = entries.find(({ moment }) => has(moment) !== has(first.moment));
  if (!odd) return;
  const other = `${textOf(first)} on line ${first.row.line}`;
  cells.complain(odd.row, odd.column, `only one of ${textOf(odd)} and ${other} has ${what}. Give one to all or none.`);
}

/** The one order in which all are days of the calendar, or in which they are the same days as in any other. */
function orderOf({ cells }: Body, entries: Entry[], { order, advice }: TimeNotation): DateOrder {
  const isOpen = ({ moment }: Entry) => (moment.date?.orders.length ?? 0) > 1;
  let orders = order ? [order] : (entries.find(isOpen)?.moment.date?.orders ?? [DATE_ORDERS[0]]);
  let settledBy: Entry | undefined;
  for (const entry of entries) {
    const possible = orders.filter((each) => !Number.isNaN(instantOf(entry.moment, each)));
    if (possible.length === 0) {
      const source = settledBy ? `of ${textOf(settledBy)} on line ${settledBy.row.line}` : order;
      const fault = isOpen(entry) && source ? `no date in the order ${source}` : 'no date or time that exists';
      cells.complain(entry.row, entry.column, `${textOf(entry)} is ${fault}.`);
    }
    if (possible.length < orders.length) settledBy = entry;
    orders = possible;
  }
  if (orders.length === 1) return orders[0];
  for (const entry of entries) {
    const instants = new Set(orders.map((each) => instantOf(entry.moment, each)));
    if (instants.size === 1) continue;
    const days = Array.from(instants, (instant) => printInstant(instant - entry.moment.clock)).join(' or ');
    cells.complain(entry.row, entry.column, `the file does not show whether ${textOf(entry)} is ${days}. ${advice}`);
  }
  return orders[0];
}

function noteMidnight({ sheet }: Body, entries: Entry[], note: (message: string) => void): void {
  const falls = entries.flatMap((entry, i) => {
    const fall = i > 0 ? entries[i - 1].moment.clock - entry.moment.clock : 0;
    return fall > 0 ? { entry, fall } : [];
  });
  if (falls.length === 0 || falls.some(({ fall }) => fall < DAY / 2)) return;
  const { row, column } = falls[0].entry;
  note(`${placeOf(sheet, row, column).label}: the time seems to pass midnight, but is read as earlier. Add the dates.`);
}

/** 20240131 is a number, and stays one. As such it leaps at the end of each month. */
function noteCompactDates({ sheet }: Body, column: number, note: (message: string) => void): void {
  const first = sheet.rows.find(({ cells }) => !isMissing(cells[column]));
  if (!first || !sheet.rows.every(({ cells }) => COMPACT_DATE.test(cells[column]) || isMissing(cells[column]))) return;
  note(
    `${placeOf(sheet, first, column).label}: it is read as a plain number. If it is a date, write it as in 2024-01-31.`,
  );
}

/** Reads those of `columns` that begin with a date or a time. All dates share an origin, so that they can be subtracted. */
export function readTimes(body: Body, columns: number[], notation: TimeNotation, note: (message: string) => void) {
  const { rows } = body.sheet;
  for (const column of columns) noteCompactDates(body, column, note);
  const isTimed = (column: number) => isTime(rows.find(({ cells }) => !isMissing(cells[column]))?.cells[column] ?? '');
  const timed = columns.filter(isTimed).map((column) => entriesOf(body, column));
  for (const entries of timed) refuseMixed(body, entries, 'a date', ({ date }) => date !== undefined);
  const dated = timed.filter(([{ moment }]) => moment.date).flat();
  for (const entries of [dated, ...timed]) refuseMixed(body, entries, 'a time zone', ({ hasZone }) => hasZone);
  if (dated.length === 0) for (const entries of timed) noteMidnight(body, entries, note);

  const order = orderOf(body, timed.flat(), notation);
  const earliest = dated.reduce((least, { moment }) => Math.min(least, instantOf(moment, order)), Infinity);
  const unit = notation.unit ?? 'days';
  const read = (entries: Entry[]) => {
    const { date, hasZone } = entries[0].moment;
    const start = date ? earliest : 0;
    const scale: TimeScale = { unit, origin: date ? printInstant(start, hasZone) : '00:00' };
    let next = 0;
    const numbers = rows.map((row) =>
      entries[next]?.row === row ? (instantOf(entries[next++].moment, order) - start) / MILLISECONDS[unit] : NaN,
    );
    return { scale, numbers };
  };
  return new Map(timed.map((entries) => [entries[0].column, read(entries)]));
}
