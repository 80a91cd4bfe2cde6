// Dates and times as people write them. `Date.parse` would guess at the order, and use the machine's time zone.

/** The order of day, month and year in a date that is written in numbers. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export const DATE_ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];

/** A cell that has the form of a date, a time or both. */
export interface Moment {
  /** Its three numbers as they are written, and the orders that its form allows. */
  date?: { parts: string[]; orders: readonly DateOrder[] };
  /** Milliseconds from midnight, in UTC if it has a zone. NaN if there is no such time. */
  clock: number;
  hasZone: boolean;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
/** As in POSIX, 69 is 1969 and 68 is 2068. */
const FIRST_SHORT_YEAR = 69;
const MAX_LENGTH = 64;

const CLOCK =
  /(?:^|T|,?\s+)(\d{1,4}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const YEAR_AND_MONTH = /^(\d{4})[-/](\d\d)$|^(\d\d?)\/(\d{4})$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})\.?,?[-/ ]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[-/ ](?:(\d\d?)(?:st|nd|rd|th)?,?[-/ ])?(\d{4})$/i;

function withMonthName(year: string, name: string, day = '1'): Moment['date'] {
  const month = MONTHS.findIndex((each) => each.startsWith(name.toLowerCase())) + 1;
  return month > 0 ? { parts: [year, String(month), day], orders: ['ymd'] } : undefined;
}

function readDate(text: string): Moment['date'] {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return { parts: [iso[1], iso[3], iso[4]], orders: ['ymd'] };
  const local = YEAR_LAST.exec(text);
  if (local) {
    const mayBeShortIso = local[2] === '-' && local[4].length === 2;
    return { parts: [local[1], local[3], local[4]], orders: mayBeShortIso ? DATE_ORDERS : ['dmy', 'mdy'] };
  }
  const month = YEAR_AND_MONTH.exec(text);
  if (month) return { parts: [month[1] ?? month[4], month[2] ?? month[3], '1'], orders: ['ymd'] };
  const british = DAY_THEN_NAME.exec(text);
  if (british) return withMonthName(british[3], british[2], british[1]);
  const american = NAME_THEN_DAY.exec(text);
  return american ? withMonthName(american[3], american[1], american[2]) : undefined;
}

/** Without a date it may be a duration, such as 36:15:00. */
function millisecondsIn(clock: RegExpExecArray, hasDate: boolean): number {
  const [, hourText, minutes, secondText = '0', half, , sign, zoneHours = 0, zoneMinutes = 0] = clock;
  const written = Number(hourText);
  const seconds = Number(secondText.replace(',', '.'));
  const maxHours = half ? 12 : hasDate ? 24 : Infinity;
  if (written > maxHours || Number(minutes) >= 60 || seconds >= 61) return NaN;
  const hours = half ? (written % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : written;
  const offset = (sign === '-' ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return 1000 * (60 * (60 * hours + Number(minutes) - offset) + seconds);
}

export function readMoment(cell: string): Moment | undefined {
  const text = cell.trim();
  if (text.length > MAX_LENGTH) return undefined;
  const clock = text.includes(':') ? CLOCK.exec(text) : null;
  const dateText = text.slice(0, clock?.index).replace(WEEKDAY, '');
  const date = readDate(dateText);
  if (!clock) return date && { date, clock: 0, hasZone: false };
  if (dateText && !date) return undefined;
  return { date, clock: millisecondsIn(clock, date !== undefined), hasZone: Boolean(clock[5] ?? clock[6]) };
}

export const isTime = (cell: string) => /\d/.test(cell) && readMoment(cell) !== undefined;

/** Milliseconds from 1970, or from midnight if it has no date. NaN if the calendar has no such day in this order. */
export function instantOf({ date, clock }: Moment, order: DateOrder): number {
  if (!date) return clock;
  const used = date.orders.length === 1 ? date.orders[0] : order;
  const yearText = date.parts[used.indexOf('y')];
  const month = Number(date.parts[used.indexOf('m')]);
  const day = Number(date.parts[used.indexOf('d')]);
  const written = Number(yearText);
  const century = written < FIRST_SHORT_YEAR ? 2000 : 1900;
  const year = yearText.length > 2 ? written : century + written;
  const midnight = Date.UTC(year, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && midnight < Date.UTC(year, month, 1);
  return exists ? midnight + clock : NaN;
}
