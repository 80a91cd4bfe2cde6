// Splits a text at a delimiter. A quote that was not meant as one never takes in the rows below it.
import { CsvError, parse } from 'csv-parse/sync';
import { isComment, isFilled, isMissing, isQuantity } from './kinds.js';
import type { Row } from './row.js';

/** A quote that opens a cell, and is not closed where the cell ends. */
export interface StrayQuote {
  line: number;
  column: number;
  /** The line of the quote that would close it, if there is one. */
  closedOn?: number;
}

/** The rows that are not empty. A line with a stray quote is split as if it had no quotes. */
export interface Split {
  rows: Row[];
  strays: StrayQuote[];
}

const LENIENT = { relax_column_count: true, relax_quotes: true, ltrim: true, record_delimiter: '\n' };
const NEWLINE = 0x0a;

/** The parser leaves the quotes on a cell that has a space after them. */
const unquote = (cell: string) => /^"(.*)"\s+$/s.exec(cell)?.[1] ?? cell;

const splitPlain = (line: string, delimiter: string) => line.split(delimiter).map((cell) => cell.trimStart());

/** Whether the lines of one record are rows in their own right, and not a text with line breaks in `column`. */
function areRows(record: string[], lines: string[], delimiter: string, column: number): boolean {
  // The parser keeps the opening quote of a cell that goes on after its closing one.
  const isBadlyClosed = unquote(record[column]).startsWith('"') && !lines[0].includes('"""');
  if (isBadlyClosed || isComment(lines[0])) return true;
  const [first, ...others] = lines.map((line) => splitPlain(line, delimiter));
  const numeric = first.flatMap((cell, i) => (isQuantity(cell) ? i : []));
  const isLikeFirst = (cells: string[]) =>
    cells.length > column &&
    numeric.some((i) => isQuantity(cells[i])) &&
    numeric.every((i) => isQuantity(cells[i]) || isMissing(cells[i]));
  return others.some(isLikeFirst);
}

/** Adds the rows of `bytes`, which begin on line `from`, up to the first stray quote. */
function parseToStray(bytes: Buffer, from: number, lines: string[], delimiter: string, rows: Row[]) {
  let line = from;
  let stray: StrayQuote | undefined;
  const keep = (cells: string[], info: { lines: number }) => {
    const last = Math.min(from + info.lines - 1, lines.length);
    const column = last > line ? cells.findIndex((cell) => cell.includes('\n')) : -1;
    if (column >= 0 && areRows(cells, lines.slice(line - 1, last), delimiter, column)) {
      stray = { line, column, closedOn: last };
      throw new RangeError('Only an error stops the parser.');
    }
    if (cells.some(isFilled)) rows.push({ line, cells: cells.map(unquote) });
    line = last + 1;
    return null;
  };
  try {
    parse(bytes, { ...LENIENT, delimiter, on_record: keep });
  } catch (error) {
    if (error instanceof CsvError) return { line, column: Number(error.column) };
    if (!stray) throw error;
  }
  return stray;
}

export function splitDelimited(text: string, delimiter: string): Split {
  const lines = text.split('\n');
  const plainRow = (line: number) => ({ line, cells: splitPlain(lines[line - 1], delimiter) });
  // The parser takes several times as long.
  if (!text.includes('"')) {
    return { rows: lines.map((_, i) => plainRow(i + 1)).filter(({ cells }) => cells.some(isFilled)), strays: [] };
  }
  const split: Split = { rows: [], strays: [] };
  let rest = Buffer.from(`${text}\n`);
  let line = 1;
  for (;;) {
    const stray = parseToStray(rest, line, lines, delimiter, split.rows);
    if (!stray) return split;
    split.strays.push(stray);
    split.rows.push(plainRow(stray.line));
    for (; line <= stray.line; line++) rest = rest.subarray(rest.indexOf(NEWLINE) + 1);
  }
}
