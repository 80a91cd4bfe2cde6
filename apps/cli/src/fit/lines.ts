import type { Sheet } from '../sheet/sheet.js';

const MAX_LINES_LISTED = 8;

/** The lines of the file that hold these rows. */
export const linesOf = (indices: number[], { sheet }: { sheet: Sheet }) => indices.map((row) => sheet.rows[row].line);

export function listLines(lines: number[]): string {
  const rest = lines.length > MAX_LINES_LISTED ? ', …' : '';
  return `${lines.length === 1 ? 'line' : 'lines'} ${lines.slice(0, MAX_LINES_LISTED).join(', ')}${rest}`;
}
