// Splits a text at a delimiter. A quote that was not meant as one never takes in the rows below it.
import { parse } from 'csv-parse/sync';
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
/** It closes a quote that is still open at the end, and opens none, so that the parser never throws. */
const CLOSING_LINE = '\nx"';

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

const breaksIn = (cell: string) => (cell.includes('\n') ? cell.split('\n').length - 1 : 0);

/** Adds the records that begin on line `from`, up to the first stray quote. It returns the line to go on from. */
function addRecords(split: Split, records: string[][], from: number, lines: string[], delimiter: string) {
  let line = from;
  for (const cells of records) {
    if (line > lines.length) break;
    const last = cells.reduce((end, cell) => end + breaksIn(cell), line);
    const column = last > line ? cells.findIndex(breaksIn) : -1;
    const isClosed = last <= lines.length;
    if (column >= 0 && (!isClosed || areRows(cells, lines.slice(line - 1, last), delimiter, column))) {
      split.strays.push({ line, column, closedOn: isClosed ? last : undefined });
      split.rows.push({ line, cells: splitPlain(lines[line - 1], delimiter) });
      return { next: line + 1, hasStray: true };
    }
    if (cells.some(isFilled)) split.rows.push({ line, cells: cells.map(unquote) });
    line = last + 1;
  }
  return { next: line, hasStray: false };
}

function splitQuoted(text: string, delimiter: string): Split {
  const lines = text.split('\n');
  const bytes = Buffer.from(text + CLOSING_LINE);
  const split: Split = { rows: [], strays: [] };
  let offset = 0;
  let line = 1;
  // What is parsed beyond a stray quote is wasted. Batches that begin small after each keep the time linear.
  let batch = 1;
  while (line <= lines.length) {
    const records = parse(bytes.subarray(offset), { ...LENIENT, delimiter, to: batch });
    const { next, hasStray } = addRecords(split, records, line, lines, delimiter);
    for (; line < next; line++) offset = bytes.indexOf(NEWLINE, offset) + 1;
    batch = hasStray ? 1 : 2 * batch;
  }
  return split;
}

export function splitDelimited(text: string, delimiter: string): Split {
  if (text.includes('"')) return splitQuoted(text, delimiter);
  // The parser takes several times as long.
  const rows = text.split('\n').map((line, i) => ({ line: i + 1, cells: splitPlain(line, delimiter) }));
  return { rows: rows.filter(({ cells }) => cells.some(isFilled)), strays: [] };
}
