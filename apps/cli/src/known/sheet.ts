import { CsvError, parse, type Options } from 'csv-parse/sync';
import { complain, squash } from '../input/entry.js';
import { checkCount } from './size.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** A title and notes may stand above the header. */
const MAX_HEADER_ROW = 50;
/** Enough for the header of a million variables. */
const MAX_HEADER_LENGTH = 2 ** 24;

export interface Row {
  /** Where it begins in the file, from 1. */
  line: number;
  cells: string[];
}

/** The rows of a CSV file from its header on, less the empty ones. */
export interface Sheet {
  name: string;
  delimiter: string;
  header: Row;
  rows: Row[];
}

export const isValueHeading = (heading: string) => squash(heading) === 'value';

/** Names a cell in a message. */
export function placeOf({ name, header }: Sheet, { line }: Row, column: number): { label: string } {
  const heading = header.cells[column]?.trim();
  return { label: `${name}, line ${line}, column ${column + 1}${heading ? ` (${heading})` : ''}` };
}

/** Fills `rows`, and returns the fault that ended the reading, if any. */
function readRows(text: string, options: Options, rows: Row[]): { line: number; column: number } | undefined {
  let line = 1;
  const keep = (cells: string[], { lines }: { lines: number }) => {
    if (cells.some((cell) => cell.trim())) rows.push({ line, cells });
    line = lines + 1;
    return null;
  };
  try {
    parse(text, { relax_column_count: true, relax_quotes: true, record_delimiter: '\n', on_record: keep, ...options });
    return undefined;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { line, column: Number(error.column) + 1 };
  }
}

/** The header is the first row that has `value` beside other cells. That also tells the delimiter. */
function findHeader(text: string): { delimiter: string; line: number } | undefined {
  const candidates = DELIMITERS.flatMap((delimiter) => {
    const rows: Row[] = [];
    readRows(text.slice(0, MAX_HEADER_LENGTH), { delimiter, to: MAX_HEADER_ROW, to_line: MAX_HEADER_ROW }, rows);
    const header = rows.find(({ cells }) => cells.length > 1 && cells.some((cell) => isValueHeading(unquote(cell))));
    return header ? [{ delimiter, line: header.line }] : [];
  });
  return candidates.sort((a, b) => a.line - b.line)[0];
}

/** A space after the delimiter hides a cell's quotes from the parser. */
const unquote = (cell: string) => /^\s+"(.*)"\s*$/s.exec(cell)?.[1].replaceAll('""', '"') ?? cell;

/** The rows after the header that hold a digit, counted in a small part of the time that parsing takes. */
function roughRowCount(text: string, headerLine: number): number {
  const lines = text.replace(/"[^"]*"/g, '0').split('\n');
  return lines.slice(headerLine).filter((line) => /\d/.test(line)).length;
}

export function readSheet(text: string, name: string): Sheet {
  const { delimiter, line } =
    findHeader(text) ??
    complain(
      { label: name },
      'it is not a journal or JSON, and no row names a column "value". A CSV file needs a header such as a,b,value.',
    );
  checkCount(roughRowCount(text, line), name);
  const all: Row[] = [];
  const fault = readRows(text, { delimiter }, all);
  if (fault) complain({ label: `${name}, line ${fault.line}, column ${fault.column}` }, 'its quote is never closed.');
  for (const row of all) row.cells = row.cells.map(unquote);
  const [header, ...rows] = all.filter((row) => row.line >= line);
  // Files that were joined repeat their header.
  const isHeader = ({ cells }: Row) => header.cells.every((heading, i) => heading === cells[i]);
  return { name, delimiter, header, rows: rows.filter((row) => !isHeader(row)) };
}

/** Takes off the apostrophes with which `pso show --csv` keeps a spreadsheet from running a text. */
export const unguarded = (cell: string) => cell.replace(/(?<=^|[;\t\n])'(?=[ "]{0,64}[=+\-@＝＋－＠])|^'(?=\s)/g, '');
