import { basename } from 'node:path';
import { complain, quote } from '../input/entry.js';
import { readAnyText, type TextKind } from '../input/text-file.js';
import { COMMA_ADVICE } from '../input/values.js';
import { count, counted } from '../output/text.js';
import { Cells } from '../sheet/cells.js';
import { isNumeric } from '../sheet/numbers.js';
import type { Row } from '../sheet/row.js';
import { readSheet, roughRowCount, type Outline, type Sheet } from '../sheet/sheet.js';
import { findColumns, wantedColumns } from './columns.js';
import { numberedColumn } from './headings.js';
import { listLines } from './lines.js';
import { findOutline, HEAD_LINES, isMissing, isNote } from './outline.js';
import type { FitSettings } from './settings.js';

const DATA: TextKind = { name: 'data to fit', formats: 'CSV', maxMebibytes: 64, takesLegacy: true };
/** The limit of `@pso/fit`. It is checked here too, before the long parsing. */
const MAX_ROWS = 1e6;
const SUMMARY = /^\s*((grand |sub)?totals?|sum|mean|average):?\s*$/i;
/** The headings that people give to a column of error bars. */
const UNCERTAINTY = /^(sd|se|sem|std|stdev|stddev|sigma|σ|err|error|uncertainty)(?![\p{L}^²])/iu;
const AMBIGUITY_ADVICE = 'Add --decimal comma or --decimal point, to say which is the decimal mark.';
const TEXT_ADVICE = 'Write NA for a missing value, and # before a note.';

/** The columns that a fit uses, under the model's names for them. */
export interface DataFile {
  /** Its rows are those of `data`. */
  sheet: Sheet;
  columns: Map<string, number>;
  /** A missing value is NaN. */
  data: Record<string, number[]>;
}

/** The rows less a line of units under the header, and less the totals at the end, which would pass for a measurement. */
function measurementsOf({ name, header, rows }: Sheet, used: number[], note: (message: string) => void): Row[] {
  const isWord = (cell = '') => !/^\s*[+-]?[.,]?\d+(?![\d/])/.test(cell) && !isMissing(cell);
  const hasUnits =
    header.cells.some(Boolean) && rows.length > 1 && used.every((column) => isWord(rows[0].cells[column]));
  if (hasUnits) note(`${name}, line ${rows[0].line}: it has no numbers, and is taken as a second line of the header.`);
  const summaryIn = ({ cells }: Row) => cells.find((cell) => SUMMARY.test(cell));
  const end = rows.findLastIndex((row) => !summaryIn(row)) + 1;
  // In a column of labels, such a word is a label like any other.
  const summaries = end > 0 && !rows.slice(0, end).some(summaryIn) ? rows.slice(end) : [];
  for (const row of summaries)
    note(`${name}, line ${row.line}: it is left out, since it says ${quote(summaryIn(row)!.trim())}.`);
  return rows.slice(hasUnits ? 1 : 0, rows.length - summaries.length);
}

/** A comment that looks like a row may be one, with a label such as #A1. So it is not dropped in silence. */
function readWithoutNotes(text: string, name: string, outline: Outline, note: (message: string) => void): Sheet {
  const lines: number[] = [];
  const sheet = readSheet(text, name, outline, (row) => {
    if (!isNote(row)) return false;
    if (row.cells.length >= outline.header.cells.length && isNumeric(row.cells.at(-1)!)) lines.push(row.line);
    return true;
  });
  if (lines.length > 0)
    note(`${name}: left out ${counted(lines.length, 'row')} marked as a comment (${listLines(lines)}).`);
  return sheet;
}

function readNumbers(sheet: Sheet, columns: Map<string, number>, settings: FitSettings): DataFile['data'] {
  const cells = new Cells(sheet, [...columns.values()], { mark: settings.decimal, advice: AMBIGUITY_ADVICE });
  const headed = sheet.header.cells.findLastIndex((heading) => heading.trim()) + 1;
  const width = Math.max(headed || sheet.header.cells.length, ...[...columns.values()].map((column) => column + 1));
  const lists = Array.from(columns, ([name, column]) => ({ name, column, numbers: [] as number[] }));
  for (const row of sheet.rows) {
    // An unquoted 1,5 has split in two.
    const stray = row.cells.findIndex((cell, column) => column >= width && isNumeric(cell));
    if (stray >= 0) cells.complain(row, stray, `the table has only ${width} columns. ${COMMA_ADVICE}`);
    for (const { column, numbers } of lists) {
      numbers.push(isMissing(row.cells[column]) ? NaN : cells.number(row, column, TEXT_ADVICE));
    }
  }
  return Object.fromEntries(lists.map(({ name, numbers }) => [name, numbers]));
}

export function readDataFile(path: string, settings: FitSettings, note: (message: string) => void): DataFile {
  const wanted = wantedColumns(settings);
  const name = basename(path);
  const text = readAnyText(path, name, DATA);
  if (/^\s*(<[?!a-z]|\{\s*"|\[\s*[[{])/i.test(text))
    complain({ label: name }, 'it holds XML, HTML or JSON. Save it as CSV.');
  const headings = settings.columns
    ? []
    : wanted.map((each) => each.name).filter((each) => numberedColumn(each) === undefined);
  const outline =
    findOutline(text, headings) ??
    complain({ label: name }, `it has no table of numbers in its first ${count(HEAD_LINES)} lines.`);
  if (roughRowCount(text, outline) > MAX_ROWS)
    complain({ label: name }, `a fit takes at most ${count(MAX_ROWS)} rows.`);
  const whole = readWithoutNotes(text, name, outline, note);
  const columns = findColumns(whole, wanted, settings, note);
  const weightHeading = settings.weights && whole.header.cells[columns.get(settings.weights)!].trim();
  if (weightHeading && UNCERTAINTY.test(weightHeading)) {
    note(
      `--weights gives a row more say the larger its ${quote(weightHeading)} is. If that is an error bar, use --uncertainties.`,
    );
  }
  const sheet = { ...whole, rows: measurementsOf(whole, [...columns.values()], note) };
  return { sheet, columns, data: readNumbers(sheet, columns, settings) };
}
