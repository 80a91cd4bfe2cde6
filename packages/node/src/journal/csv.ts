import type { ChoiceValue } from '@pso/core';
import { readPath } from '../paths.js';
import { readJournal, type JournalContents } from './read.js';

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
const numbered = (prefix: string, length: number) => Array.from({ length }, (_, i) => `${prefix}${i}`);
const padded = (list: number[] | undefined, length: number) => Array.from({ length }, (_, i) => list?.[i]);

function* rowsOf({ header: { space }, entries }: JournalContents): Generator<string, void> {
  const size = { rows: 0, constraints: 0, equalities: 0 };
  for (const { constraints = [], equalities = [] } of entries) {
    size.rows++;
    size.constraints = Math.max(size.constraints, constraints.length);
    size.equalities = Math.max(size.equalities, equalities.length);
  }
  const before = ['id', 'iteration'];
  const after = [
    'value',
    ...numbered('constraint', size.constraints),
    ...numbered('equality', size.equalities),
    'error',
  ];
  const own = new Set([...before, ...after]);
  const prefix = space.names?.some((name) => own.has(name)) ? 'x.' : '';
  yield row([
    ...before,
    ...(space.names?.map((name) => prefix + name) ?? numbered('x', space.variables.length)),
    ...after,
  ]);

  for (const { id, iteration, x, value, constraints, equalities, error } of entries) {
    // What a live run has added since the first pass might not fit the columns.
    if (!size.rows--) return;
    const point = Array.isArray(x) ? x : space.names!.map((name) => x[name]);
    const limits = [...padded(constraints, size.constraints), ...padded(equalities, size.equalities)];
    yield row([id, iteration, ...point, value, ...limits, error]);
  }
}

/**
 * Streams a journal as CSV: a row of column names, then one for each evaluation, each ending in CRLF.
 * Text that a spreadsheet could run as a formula gets an apostrophe in front, and control characters are spelt out.
 */
export function journalCsv(path: string | URL): Iterable<string> {
  const contents = readJournal(readPath(path, 'journalCsv: the path'));
  return { [Symbol.iterator]: () => rowsOf(contents) };
}
