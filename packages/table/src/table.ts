// The one reader of users' tables: it finds the table in a text, sets aside what is no data, and reads the cells.
import { Cells, type Notation } from './cells.js';
import type { Context } from './context.js';
import { columnsHeaded } from './headings.js';
import { holdsNumber, isNote, quantityColumns } from './kinds.js';
import { withoutFooter, withoutFootnotes, withoutHeadLine } from './margins.js';
import { counted, listLines, squash } from './messages.js';
import { isNumeric } from './numbers.js';
import { findOutline } from './outline.js';
import { unguarded, type Row } from './row.js';
import { readSheet, roughRowCount, type Sheet } from './sheet.js';
import { noteSplits, refuseShifts } from './shifts.js';
import { noteDoubt, withoutSummaries } from './summaries.js';

/** What a caller knows of a table before it is read. */
export interface TableRules {
  /** The file, as messages call it. */
  name: string;
  /** The headings by which to know the header, each with the spellings that it may have. */
  headings: readonly (readonly string[])[];
  /**
   * For a table in which every row is a record, and a cell may hold any text, such as "#1". A row with a number is
   * then set aside only as a summary that begins with a label, headings count whole but for a unit, and every cell needs a heading.
   */
  isStrict?: boolean;
  /** The texts that are values of variables, so that they never pass for a label, a unit or a footnote. */
  choices?: readonly string[];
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
  const { header, preamble = [] } = outline;
  if (header.isPadded)
    note(`${name}, line ${header.line}: the header is one cell short, so column 1 is taken as row names.`);
  if (preamble.length > 0) note(`${name}, ${listLines(preamble)}: left out as a preamble to the table.`);
  const lines: number[] = [];
  const isLeftOut = (row: Row) => {
    if (!isNote(row) || (isStrict && row.cells.some(holdsNumber))) return false;
    // A comment that looks like a row may be one, with a label such as #A1. So it is not dropped in silence.
    const isAsWide = row.cells.length >= header.cells.length;
    if (isAsWide && (isStrict || isNumeric(row.cells.at(-1)!))) lines.push(row.line);
    return true;
  };
  const sheet = readSheet(text, name, outline, isLeftOut, note);
  if (lines.length > 0)
    note(`${name}: left out ${counted(lines.length, 'row')} marked as a comment (${listLines(lines)}).`);
  return sheet;
}

/** Reads on, once the caller has told from the header which columns hold numbers. */
export function readBody(whole: Sheet, used: number[], rules: TableRules, notation?: Notation): Body {
  const { name, isStrict = false, note } = rules;
  const cells = new Cells(whole, used, notation);
  const choices = new Set(rules.choices?.map(squash));
  const isChoice = (cell: string) => choices.has(squash(unguarded(cell)));
  const numeric = new Set([...used, ...quantityColumns(whole.rows)]);
  const context: Context = { name, cells, used, numeric, isStrict, isChoice, note };

  const belowHead = withoutHeadLine(whole.rows, whole.header, context);
  const aboveFoot = withoutFootnotes(belowHead, context);
  const observations = withoutSummaries(aboveFoot, context);
  const sheet = { ...whole, rows: withoutFooter(observations, context) };
  refuseShifts(sheet, context);
  noteSplits(sheet, context);
  noteDoubt(sheet.rows, context);
  return { sheet, cells };
}
