// Refuses rows whose cells may have slid under the wrong headings.
import type { Context } from './context.js';
import { isFilled, isMissing, quantityColumns } from './kinds.js';
import { complain, listLines } from './messages.js';
import { COMMA_ADVICE, isNumeric } from './numbers.js';
import { mayHaveRowNames, SHORT_HEADER_ADVICE } from './row-names.js';
import type { Row } from './row.js';
import { placeOf, type Sheet } from './sheet.js';

const SPLIT_ADVICE = `${COMMA_ADVICE} Put quotes around a text that holds the delimiter.`;

/** Whether an unquoted 1,5 or 1,900 may have split in two at one of these columns. */
const maySplit = ({ cells }: Row, columns: number[]) =>
  columns.some((column) => /^[+\-−]?\d+$/.test(cells[column]) && /^\d+(\.\d+)?\s*$/.test(cells[column + 1] ?? ''));

/** Two ditto marks in one row make a single cell of all that is between them. */
function refuseDittos(sheet: Sheet, width: number): void {
  const { delimiter, rows } = sheet;
  for (const row of rows) {
    if (row.cells.length >= width) continue;
    const column = row.cells.findIndex((cell) => cell.startsWith(delimiter) && cell.trimEnd().endsWith(delimiter));
    if (column < 0) continue;
    complain(placeOf(sheet, row, column), 'two quotes join several cells. Write out what a ditto mark stands for.');
  }
}

/** Where rows end without their empty cells, a number that splits in two passes for a number and a remark. */
export function noteSplits({ name, header, rows, delimiter }: Sheet, { used, numeric, note }: Context): void {
  if (delimiter !== ',' || rows.every(({ cells }) => cells.length >= header.cells.length)) return;
  const beforeText = used.filter((column) => !numeric.has(column + 1));
  const lines = rows.filter((row) => maySplit(row, beforeText)).map(({ line }) => line);
  if (lines.length > 0) note(`${name}, ${listLines(lines)}: a comma may have split a number in two. ${COMMA_ADVICE}`);
}

/** A row may have too many cells if they are a remark at its end: no number then stands where the other rows have none. */
export function refuseShifts(sheet: Sheet, { used, isStrict }: Context): void {
  const { header, rows, delimiter } = sheet;
  const headed = header.cells.findLastIndex(isFilled) + 1;
  const width = used.reduce((widest, column) => Math.max(widest, column + 1), headed || header.cells.length);
  refuseDittos(sheet, width);
  const overflows = ({ cells }: Row) => cells.length > width && cells.slice(width).some(isFilled);
  // Some programs end each row with a delimiter, but not the header.
  const full = rows.filter((row) => row.cells.length >= header.cells.length && !overflows(row));
  const maxLength = full.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const isLong = (row: Row) => row.cells.length > maxLength || overflows(row);
  const long = rows.filter(isLong);
  if (long.length === 0) return;

  const regular = rows.filter((row) => !isLong(row));
  const numeric = new Set([...used, ...quantityColumns(regular)]);
  const lastHasGaps = regular.some(({ cells }) => isMissing(cells[width - 1]));
  const isHeaderShort = mayHaveRowNames(header, rows);
  const lack = isStrict ? 'the header has no name for it' : `the table has only ${width} columns`;
  const advice = isHeaderShort ? `${SHORT_HEADER_ADVICE}${delimiter === ',' ? ` ${COMMA_ADVICE}` : ''}` : SPLIT_ADVICE;
  for (const row of long) {
    const stray = row.cells.findIndex(
      (cell, column) => column >= width && (isStrict ? isFilled(cell) : isNumeric(cell)),
    );
    if (stray >= 0) complain(placeOf(sheet, row, stray), `${lack}. ${advice}`);
    const isSplit = delimiter === ',' && maySplit(row, used);
    // Rows that are all too long cannot be compared with any, so only a known cause counts against them.
    if (regular.length === 0 && !isHeaderShort && !isSplit) continue;
    const misplaced = row.cells.findIndex((cell, column) => !numeric.has(column) && isNumeric(cell));
    // If the last column may be empty, the second half of a number can have slid into it.
    const fillsGap = isSplit && lastHasGaps && isNumeric(row.cells[width - 1]) && !overflows(row);
    if (misplaced < 0 && !fillsGap) continue;
    const fault = `the row has ${row.cells.length} cells for ${width} columns, so this one may have moved`;
    complain(placeOf(sheet, row, misplaced < 0 ? width - 1 : misplaced), `${fault}. ${advice}`);
  }
}
