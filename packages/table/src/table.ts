// The one reader of users' tables: it finds the table in a text, sets aside what is no data, and reads the cells.
import { Cells, type Notation } from './cells.js';
import { columnsHeaded } from './headings.js';
import { counted, listLines, quote } from './messages.js';
import { COMMA_ADVICE, isNumeric } from './numbers.js';
import { findOutline, holdsNumber, isMissing, isNote } from './outline.js';
import type { Row } from './row.js';
import { readSheet, roughRowCount, type Sheet } from './sheet.js';

const SUMMARY = /^\s*((grand |sub)?totals?|sum|mean|average):?\s*$/i;

/** What a caller knows of a table before it is read. */
export interface TableRules {
  /** The file, as messages call it. */
  name: string;
  /** The headings by which to know the header, each with the spellings that it may have. */
  headings: readonly (readonly string[])[];
  /**
   * For a table in which every row is a record, and a cell may hold any text, such as "#1" or "mean". No row with a
   * number is then set aside, headings count whole, and every cell needs a heading.
   */
  isStrict?: boolean;
  /** Gets a rough count of the rows before the long parsing, and throws if they are too many. */
  checkSize(rows: number): void;
  /** Hears of each row that is set aside, and could have been data. */
  note: (message: string) => void;
}

/** The rows of a table that hold data, and the reader of their cells. */
export interface Body {
  sheet: Sheet;
  cells: Cells;
}

/** The table in a text, without its comments, or `undefined` if there is none. */
export function findTable(text: string, rules: TableRules): Sheet | undefined {
  const { name, isStrict, note } = rules;
  const lookups = rules.headings.map(
    (spellings) => (headings: readonly string[]) =>
      spellings.flatMap((each) => columnsHeaded(each, headings, isStrict)),
  );
  const outline = findOutline(text, lookups);
  if (!outline) return undefined;
  rules.checkSize(roughRowCount(text, outline));
  const lines: number[] = [];
  const sheet = readSheet(text, name, outline, (row) => {
    if (!isNote(row) || (isStrict && row.cells.some(holdsNumber))) return false;
    // A comment that looks like a row may be one, with a label such as #A1. So it is not dropped in silence.
    const isAsWide = row.cells.length >= outline.header.cells.length;
    if (isAsWide && (isStrict || isNumeric(row.cells.at(-1)!))) lines.push(row.line);
    return true;
  });
  if (lines.length > 0)
    note(`${name}: left out ${counted(lines.length, 'row')} marked as a comment (${listLines(lines)}).`);
  return sheet;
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

/** Reads on, once the caller has told from the header which columns hold numbers. */
export function readBody(whole: Sheet, numeric: number[], { isStrict, note }: TableRules, notation?: Notation): Body {
  const sheet = isStrict ? whole : { ...whole, rows: measurementsOf(whole, numeric, note) };
  const cells = new Cells(sheet, numeric, notation);
  const headed = sheet.header.cells.findLastIndex((heading) => heading.trim()) + 1;
  const width = numeric.reduce((widest, column) => Math.max(widest, column + 1), headed || sheet.header.cells.length);
  const lack = isStrict ? 'the header has no name for it' : `the table has only ${width} columns`;
  for (const row of sheet.rows) {
    // An unquoted 1,5 has split in two.
    const stray = row.cells.findIndex((cell, column) => column >= width && (isStrict ? cell.trim() : isNumeric(cell)));
    if (stray < 0) continue;
    cells.complain(row, stray, `${lack}. ${COMMA_ADVICE}`);
  }
  return { sheet, cells };
}
