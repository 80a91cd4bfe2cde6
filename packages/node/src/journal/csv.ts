import { countsOf, option, readOptions, refuseExtraArguments, withoutLast } from '@pso/core';
import type { ChoiceValue, Goals, Trial, Values } from '@pso/core';
import { readPath } from '../paths.js';
import { isObject } from '../support.js';
import { Columns, type TableEntry, type TableShape } from './columns.js';
import { areGoals } from './header.js';
import { readJournal } from './read.js';

// A spreadsheet that splits at semicolons or tabs ignores our quotes, so a cell may also begin after one of those.
const FORMULA_START = /(?<=^|[;\t\r\n])(?=[ "]{0,64}[=+\-@＝＋－＠])|^(?=\s)/g;
/** What a terminal would act on: every control character but a tab and a line's end. */
const CONTROL_CHARACTER = /(?![\t\n]|\r\n)\p{Cc}/gu;

const spellOut = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

function cell(value: ChoiceValue | undefined): string {
  if (value === undefined) return '';
  if (typeof value !== 'string' && value !== -Infinity) return String(value);
  const text = String(value).replace(CONTROL_CHARACTER, spellOut).replace(FORMULA_START, "'");
  return /[",;\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const row = (values: (ChoiceValue | undefined)[]) => `${values.map(cell).join()}\r\n`;

function* rowsOf(entries: Iterable<TableEntry>, shape: TableShape): Generator<string, void> {
  const columns = new Columns(shape);
  let rowsLeft = 0;
  for (const entry of entries) {
    columns.makeRoomFor(entry);
    rowsLeft++;
  }
  yield row(columns.names());
  for (const entry of entries) {
    // What a live run has added since the first pass might not fit the columns.
    if (rowsLeft-- === 0) return;
    yield row(columns.cells(entry));
  }
}

/**
 * Streams a journal as CSV: a row of column names, then one for each evaluation, each ending in CRLF.
 * Text that a spreadsheet could run as a formula gets an apostrophe in front, and control characters are spelt out.
 */
export function journalCsv(path: string | URL): Iterable<string> {
  refuseExtraArguments('journalCsv', arguments, 1);
  const { header, entries } = readJournal(readPath(path, 'journalCsv: the path'));
  const { space, goals } = header;
  const shape = { variables: space.names ?? space.variables.length, goals, kind: 'journal' } as const;
  return { [Symbol.iterator]: () => rowsOf(entries, shape) };
}

/**
 * A sheet of trials to fill in. It has empty columns for the outcome, for the constraints and `info` of the journal's
 * results, and for the keys of `info` in `readings`.
 */
export function trialSheet(path: string, trials: readonly Trial<unknown>[], readings: readonly string[]): string {
  refuseExtraArguments('trialSheet', arguments, 3);
  const { header, entries } = readJournal(path);
  const { space, goals } = header;
  const columns = new Columns({ variables: space.names ?? space.variables.length, goals, kind: 'sheet' });
  columns.makeRoomFor({ x: {}, info: Object.fromEntries(readings.map((key) => [key, null])) });
  for (const entry of entries) columns.makeRoomFor(withoutLast(entry, countsOf(entry.limits)));
  return [columns.names(), ...trials.map(({ id, x }) => columns.cells({ id, x }))].map(row).join('');
}

/** The options of {@link frontCsv}. */
export interface FrontCsvOptions {
  /** The variables' names, in order. Default: those that the points have. */
  names?: readonly string[] | undefined;
}

const isPoint = (point: unknown) => isObject(point) && point.x instanceof Object && point.values instanceof Object;

function isFront(result: unknown): boolean {
  return isObject(result) && Array.isArray(result.front) && result.front.every(isPoint) && areGoals(result.goals);
}

function variablesIn(front: readonly { x: unknown }[]): TableShape['variables'] {
  if (Array.isArray(front[0]?.x)) return front[0].x.length;
  return [...new Set(front.flatMap(({ x }) => Object.keys(x as object)))];
}

/** The lines of a CSV file with a row for each point of a front, such as `paretoFront` returns. See {@link journalCsv}. */
export function frontCsv(
  result: { front: readonly { x: unknown; values: Values }[]; goals: Goals },
  options?: FrontCsvOptions,
): Iterable<string> {
  refuseExtraArguments('frontCsv', arguments, 2);
  option.custom({}, 'an object with a front and its goals', isFront)(result ?? null, 'frontCsv: the result');
  const areNames = (value: unknown) => Array.isArray(value) && value.every((name) => typeof name === 'string');
  const { names } = readOptions('frontCsv', options, {
    names: option.custom<string[], undefined>(undefined, 'an array of strings', areNames),
  });
  const { front, goals } = result;
  const shape = { variables: names ?? variablesIn(front), goals, kind: 'front' } as const;
  return { [Symbol.iterator]: () => rowsOf(front, shape) };
}
