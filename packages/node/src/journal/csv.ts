import { refuseExtraArguments, type ChoiceValue } from '@pso/core';
import { readPath } from '../paths.js';
import { Columns } from './columns.js';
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

function* rowsOf({ header: { space }, entries }: JournalContents): Generator<string, void> {
  const columns = new Columns(space);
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
  const contents = readJournal(readPath(path, 'journalCsv: the path'));
  return { [Symbol.iterator]: () => rowsOf(contents) };
}
