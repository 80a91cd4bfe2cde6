// A table in a text file, split into cells. What the cells mean is for its readers.
import { ALIGNED, alignRows, splitAligned } from './aligned.js';
import { splitDelimited, type Split, type StrayQuote } from './delimited.js';
import { isFilled, isQuantity } from './kinds.js';
import { complain, listLines } from './messages.js';
import type { Row } from './row.js';

export const DELIMITERS = [',', ';', '\t', '|'];

/** Where a file's table is. */
export interface Outline {
  delimiter: string;
  /** In a file without one, it has empty cells and stands on the line before the first row. */
  header: Row;
}

/** The rows below the header, less the empty ones. */
export interface Sheet extends Outline {
  name: string;
  rows: Row[];
}

/** Names a cell in a message. */
export function placeOf({ name, header }: Sheet, { line }: Pick<Row, 'line'>, column: number): { label: string } {
  const heading = header.cells[column]?.trim();
  return { label: `${name}, line ${line}, column ${column + 1}${heading ? ` (${heading})` : ''}` };
}

export function splitRows(text: string, delimiter: string): Split {
  return delimiter === ALIGNED ? { rows: splitAligned(text), strays: [] } : splitDelimited(text, delimiter);
}

/** The rows after the header that hold a digit, counted in a small part of the time that parsing takes. */
export function roughRowCount(text: string, { header }: Outline): number {
  const lines = text.replace(/"[^"]*"/g, '0').split('\n');
  return lines.slice(header.line).filter((line) => /\d/.test(line)).length;
}

/** In a comment or a footnote, a stray quote does no harm. */
function refuseStrayQuotes(strays: StrayQuote[], rows: Row[], name: string): void {
  if (strays.length === 0) return;
  const dataLines = new Set(rows.filter(({ cells }) => cells.some(isQuantity)).map(({ line }) => line));
  const stray = strays.find(({ line }) => dataLines.has(line));
  if (!stray) return;
  const fault = stray.closedOn ? `takes in the rows down to line ${stray.closedOn}` : 'is never closed';
  complain(
    { label: `${name}, line ${stray.line}, column ${stray.column + 1}` },
    `its quote ${fault}. Close it or delete it, and write out what a ditto mark stands for.`,
  );
}

/** Files that were joined repeat their header, and perhaps the units under it. */
function withoutRepeats(rows: Row[], { header }: Outline, name: string, note: (message: string) => void): Row[] {
  const repeats = (row: Row, model: Row) => model.cells.every((cell, i) => cell.trim() === (row.cells[i] ?? '').trim());
  const headers = new Set(header.cells.some(isFilled) ? rows.filter((row) => repeats(row, header)) : []);
  if (headers.size === 0) return rows;
  const lines = listLines(Array.from(headers, ({ line }) => line));
  note(`${name}, ${lines}: the header comes again. The rows above and below it are read as one table.`);
  const hasUnits = !rows[0].cells.some(isQuantity);
  return rows.filter((row, i) => !headers.has(row) && !(hasUnits && headers.has(rows[i - 1]) && repeats(row, rows[0])));
}

/** `isNote` picks out the rows that are no part of the table. */
export function readSheet(
  text: string,
  name: string,
  outline: Outline,
  isNote: (row: Row) => boolean,
  note: (message: string) => void,
): Sheet {
  const { delimiter, header } = outline;
  const { rows: all, strays } = splitRows(text, delimiter);
  const below = all.filter((row) => row.line > header.line && !isNote(row));
  refuseStrayQuotes(strays, below, name);
  const rows = withoutRepeats(below, outline, name, note);
  if (delimiter !== ALIGNED) return { name, delimiter, header, rows };
  return { name, delimiter, header, rows: alignRows(rows, header, text, name) };
}
