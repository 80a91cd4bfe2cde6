// What stands above and below the observations of a table: units, a count of the rows, and footnotes.
import { continuesSteps, type Context } from './context.js';
import { holdsData, isFilled, isLabel, isMissing } from './kinds.js';
import { listLines } from './messages.js';
import type { Row } from './row.js';

/** Fewer rows have no pattern for a first line to break. */
const MIN_COUNTED_ROWS = 3;

/** A unit may begin with a digit only as in 1/s. */
const isUnit = (cell: string) => !/^\s*[+-]?[.,]?\d+(?![\d/])/.test(cell) && !isMissing(cell) && !holdsData(cell);

function hasUnits({ cells }: Row, { used, isStrict, isChoice }: Context): boolean {
  const units = used.map((column) => cells[column] ?? '');
  if (!isStrict && units.every(isUnit)) return true;
  if (cells.some((cell) => holdsData(cell) || isChoice(cell))) return false;
  // A pure number has a dash or nothing for its unit.
  const isDash = (cell: string) => /^[-–—]+\s*$/.test(cell);
  return units.some((cell) => isUnit(cell) || isDash(cell)) && units.every((cell) => isUnit(cell) || isMissing(cell));
}

/** Whether `first` breaks the order in which the others rise or fall. */
function breaksOrder(first: number, others: number[]): boolean {
  const direction = Math.sign(others.at(-1)! - others[0]);
  const isOrdered = others.every((value, i) => i === 0 || direction * (value - others[i - 1]) > 0);
  return isOrdered && direction * (others[0] - first) < 0;
}

/** Some formats begin with whole numbers, of which one counts the rows. An observation could do so by chance. */
function hasCountLine([first, ...others]: Row[], context: Context): boolean {
  const { name, cells, note } = context;
  const filled = first.cells.filter(isFilled);
  const counts = filled.every((cell) => /^\d+\s*$/.test(cell)) && filled.map(Number).includes(others.length);
  if (!counts || others.length < MIN_COUNTED_ROWS) return false;
  if (continuesSteps([others[2], others[1], others[0], first], 0, cells)) return false;
  const columns = filled.map((_, column) => others.map((row) => cells.guess(row, column)));
  const isOnlyWholeRow = columns.some((values) => !values.some(Number.isInteger));
  if (isOnlyWholeRow || breaksOrder(Number(filled[0]), columns[0])) return true;
  note(`${name}, line ${first.line}: it is read as data, but may be a count of the rows. If so, put # before it.`);
  return false;
}

/** The rows less a line of units under the header, or less a count of the rows in place of a header. */
export function withoutHeadLine(rows: Row[], header: Row, context: Context): Row[] {
  if (rows.length < 2) return rows;
  const hasHeader = header.cells.some(isFilled);
  if (!(hasHeader ? hasUnits(rows[0], context) : hasCountLine(rows, context))) return rows;
  const reason = hasHeader
    ? 'it has no numbers, and is taken as a second line of the header'
    : 'it is left out, since it counts the rows below';
  context.note(`${context.name}, line ${rows[0].line}: ${reason}.`);
  return rows.slice(1);
}

/** The rows less the last ones that `isText` picks, unless that is all of them. */
function withoutLast(rows: Row[], isText: (row: Row) => boolean, { name, note }: Context): Row[] {
  const end = rows.findLastIndex((row) => !isText(row)) + 1;
  if (end === 0 || end === rows.length) return rows;
  const lines = listLines(rows.slice(end).map(({ line }) => line));
  note(`${name}, ${lines}: left out as text below the table.`);
  return rows.slice(0, end);
}

/** The rows less those at the end that are only words. */
export function withoutFootnotes(rows: Row[], context: Context): Row[] {
  const isFootnote = ({ cells }: Row) => {
    const filled = cells.filter(isFilled);
    if (filled.some((cell) => holdsData(cell) || context.isChoice(cell))) return false;
    if (filled.length === 1) return !isMissing(filled[0]) && /\p{L}{2}/u.test(filled[0]);
    // In a column of names, a name with words beside it is a row whose numbers are spoilt.
    return (
      isFilled(cells[0]) && filled.some(isLabel) && (context.numeric.has(0) || cells.length < rows[0].cells.length)
    );
  };
  return withoutLast(rows, isFootnote, context);
}

/** The rows less those at the end, such as "Temperature,25", that begin with a word in place of a needed number. */
export function withoutFooter(rows: Row[], context: Context): Row[] {
  if (context.isStrict || !context.used.includes(0) || rows.length === 0) return rows;
  const isFooter = ({ cells }: Row) => isLabel(cells[0]) && !/\d/.test(cells[0]);
  // If most rows begin with a word, the column is at fault.
  return isFooter(rows[rows.length >> 1]) ? rows : withoutLast(rows, isFooter, context);
}
