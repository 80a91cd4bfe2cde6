// Finds the table in a text: its delimiter, and its header if it has one.
import { ALIGNED, headingsIn } from './aligned.js';
import { isNumeric, readNotFinite } from './numbers.js';
import type { Row } from './row.js';
import { DELIMITERS, headOf, unguarded, type Outline } from './sheet.js';

/** The table must begin within these lines. Instruments write long preambles. */
export const HEAD_LINES = 1000;
const MISSING = /^\s*(|#?n\/?a|n\.a\.|<na>|nan|null|none|[-–—?.])\s*$/i;
const COMMENT = /^\s*(#(?![A-Z/0]+[!?]|N\/A|NAME)|%|\/\/|```)/;
const RULE = /^[\s:+]*([-=_]{3}[-=_\s:+|]*)?$/;

export const isMissing = (cell = '') => MISSING.test(cell);

/** A failed evaluation has NaN or an infinity for its number. */
export const holdsNumber = (cell = '') => isNumeric(cell) || readNotFinite(unguarded(cell).trim()) !== undefined;

const numbersIn = ({ cells }: Row) => cells.filter(isNumeric).length;

/** A comment, or a line that is drawn under the header. */
export const isNote = ({ cells }: Row) =>
  COMMENT.test(cells[0]) ? !/^#\d+$/.test(cells[0]) : cells.every((cell) => RULE.test(cell));

/** Finds the columns of a header that one name could stand for. */
export type Lookup = (headings: readonly string[]) => number[];

/** A file's first rows as one delimiter splits them. */
interface Reading {
  delimiter: string;
  rows: Row[];
  /** Each way to read a line as a header. */
  headers: Row[];
}

function readingOf(text: string, delimiter: string): Reading {
  const rows = headOf(text, delimiter, HEAD_LINES);
  if (delimiter !== ALIGNED) return { delimiter, rows, headers: rows };
  const lines = text.split('\n', HEAD_LINES);
  const splitsOf = ({ line }: Row) => headingsIn(lines[line - 1]).map((cells) => ({ line, cells }));
  // The right way gives as many headings as the rows have cells.
  const numeric = rows.filter((row) => !isNote(row) && numbersIn(row) > 0);
  const widths = new Set(numeric.flatMap(splitsOf).map(({ cells }) => cells.length));
  return { delimiter, rows, headers: rows.flatMap(splitsOf).filter(({ cells }) => widths.has(cells.length)) };
}

/** The row that has all of `names`. A title may have them too, so the one above the most numbers wins, or the later. */
function byNames(readings: Reading[], names: readonly Lookup[]): Outline | undefined {
  const candidates = readings.flatMap(({ delimiter, rows, headers }) =>
    headers.flatMap((header) => {
      if (header.cells.every(isNumeric) || names.some((find) => find(header.cells).length === 0)) return [];
      const columns = names.map((find) => find(header.cells)[0]);
      const below = rows.filter(({ line }) => line > header.line);
      const filled = below.filter(({ cells }) => columns.every((column) => holdsNumber(cells[column])));
      return [{ delimiter, header, count: filled.length }];
    }),
  );
  const best = candidates.sort((a, b) => b.count - a.count || b.header.line - a.header.line).at(0);
  return best && { delimiter: best.delimiter, header: best.header };
}

function commonest(counts: number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

function shareOfNumbers(row: Row): number {
  const filled = row.cells.filter((cell) => !isMissing(cell));
  return numbersIn(row) / Math.max(filled.length, 1);
}

/** The delimiter under which the most cells are numbers. The table begins at its first row that has the usual shape. */
function byShape(readings: Reading[], names: readonly Lookup[]): Outline | undefined {
  const scores = readings.map(({ rows }) => rows.reduce((sum, row) => sum + shareOfNumbers(row), 0));
  const { delimiter, rows, headers } = readings[scores.indexOf(Math.max(...scores))];
  const numeric = rows.filter((row) => !isNote(row) && numbersIn(row) > 0);
  if (numeric.length === 0) return undefined;
  const width = commonest(numeric.map(({ cells }) => cells.length));
  const first = numeric.find(({ cells }) => cells.length === width)!;
  const isHeader = ({ cells }: Row) =>
    cells.length >= width && cells.filter((cell) => cell.trim()).length >= Math.min(width, 2) && !cells.some(isNumeric);
  const above = new Set(rows.filter((row) => row.line < first.line && !isNote(row)).map(({ line }) => line));
  const candidates = headers.filter((row) => above.has(row.line) && isHeader(row));
  // With a name misspelt, the others still tell the header from a row of units below it.
  const hasName = ({ cells }: Row) => names.some((find) => find(cells).length > 0);
  const header = candidates.findLast(hasName) ?? candidates.at(-1);
  return { delimiter, header: header ?? { line: first.line - 1, cells: first.cells.map(() => '') } };
}

/** `names` are the headings to look for, if any. */
export function findOutline(text: string, names: readonly Lookup[]): Outline | undefined {
  const readings = [...DELIMITERS, ALIGNED].map((delimiter) => readingOf(text, delimiter));
  return (names.length > 0 ? byNames(readings, names) : undefined) ?? byShape(readings, names);
}
