// A table in a text file, split into cells. What the cells mean is for its readers.
import { CsvError, parse } from 'csv-parse/sync';
import { ALIGNED, alignRows, splitAligned } from './aligned.js';
import { complain } from './messages.js';
import type { Row } from './row.js';

export const DELIMITERS = [',', ';', '\t', '|'];
/** Enough for the header of a million variables. */
const MAX_HEAD_LENGTH = 2 ** 24;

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

/** A space after the delimiter hides a cell's quotes from the parser. */
const unquote = (cell: string) => /^\s+"(.*)"\s*$/s.exec(cell)?.[1].replaceAll('""', '"') ?? cell;

/** The rows that are not empty, up to the fault that ended the reading, if any. */
function splitRows(text: string, delimiter: string, lastLine?: number) {
  if (delimiter === ALIGNED) return { rows: splitAligned(text, lastLine) };
  const rows: Row[] = [];
  let line = 1;
  const keep = (cells: string[], { lines }: { lines: number }) => {
    if (cells.some((cell) => cell.trim())) rows.push({ line, cells: cells.map(unquote) });
    line = lines + 1;
    return null;
  };
  const lenient = { relax_column_count: true, relax_quotes: true, record_delimiter: '\n' };
  try {
    parse(text, { ...lenient, delimiter, on_record: keep, to: lastLine, to_line: lastLine });
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, fault: { line, column: Number(error.column) + 1 } };
  }
}

/** The rows of a file's first lines as one delimiter would split them, in which to look for the header. */
export function headOf(text: string, delimiter: string, lineCount: number): Row[] {
  return splitRows(text.slice(0, MAX_HEAD_LENGTH), delimiter, lineCount).rows;
}

/** The rows after the header that hold a digit, counted in a small part of the time that parsing takes. */
export function roughRowCount(text: string, { header }: Outline): number {
  const lines = text.replace(/"[^"]*"/g, '0').split('\n');
  return lines.slice(header.line).filter((line) => /\d/.test(line)).length;
}

/** `isNote` picks out the rows that are no part of the table. */
export function readSheet(text: string, name: string, outline: Outline, isNote: (row: Row) => boolean): Sheet {
  const { delimiter, header } = outline;
  const { rows: all, fault } = splitRows(text, delimiter);
  if (fault) complain({ label: `${name}, line ${fault.line}, column ${fault.column}` }, 'its quote is never closed.');
  // Files that were joined repeat their header.
  const isHeader = ({ cells }: Row) => header.cells.every((heading, i) => heading === cells[i]);
  const rows = all.filter((row) => row.line > header.line && !isHeader(row) && !isNote(row));
  return { name, ...outline, rows: delimiter === ALIGNED ? alignRows(rows, header, text, name) : rows };
}

/** Takes off the apostrophes with which `pso show --csv` keeps a spreadsheet from running a text. */
export const unguarded = (cell: string) => cell.replace(/(?<=^|[;\t\n])'(?=[ "]{0,64}[=+\-@＝＋－＠])|^'(?=\s)/g, '');
