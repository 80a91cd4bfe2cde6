// R and pandas write a name before each row, and no heading above those names.
import { isFilled, isLabel, isQuantity } from './kinds.js';
import type { Row } from './row.js';

export const SHORT_HEADER_ADVICE =
  'If the first column holds row names, as R writes them, begin the header with a name for it. If not, end it with one.';

/** Whether every row has one cell more than the header, and begins with a text or a whole number of its own. */
export function mayHaveRowNames(header: Row, rows: readonly Row[]): boolean {
  const width = header.cells.length + 1;
  const isNamed = ({ cells }: Row) => cells.length === width && (isLabel(cells[0]) || /^\d+$/.test(cells[0]));
  if (!rows.every(isNamed) || !rows.some(({ cells }) => isFilled(cells.at(-1)))) return false;
  return new Set(rows.map(({ cells }) => cells[0])).size === rows.length;
}

/** Whether nothing else explains the short header, such as a last column without a heading. `lines` are the file's. */
export function hasRowNames(header: Row, rows: readonly Row[], lines: readonly string[]): boolean {
  if (!mayHaveRowNames(header, rows)) return false;
  const [{ line, cells }] = rows;
  const first = lines[line - 1];
  // R quotes the names, and no number.
  const isQuoted = first.startsWith('"') && cells.slice(1).some((cell) => !first.includes(`"${cell}"`));
  const indent = lines[header.line - 1].search(/[^ ]/);
  const isUnderBlank = indent > first.indexOf(cells[0]) + cells[0].length;
  if (isUnderBlank || !isLabel(cells[0])) return isUnderBlank || isQuoted;
  // Names of two words, or a remark in each row, would also make the rows longer.
  return isQuantity(cells.at(-1)) && (isQuoted || !isLabel(cells[1]));
}
