// Finds the table in a text: its delimiter, and its header if it has one.
import { ALIGNED, headingsIn } from './aligned.js';
import { isTime } from './dates.js';
import { holdsData, isFilled, isLabel, isMissing, isNote, isQuantity } from './kinds.js';
import { isNumeric } from './numbers.js';
import { hasRowNames, mayHaveRowNames } from './row-names.js';
import type { Row } from './row.js';
import { DELIMITERS, splitRows, type Outline } from './sheet.js';

/** The table must begin within these lines. Instruments write long preambles. */
export const HEAD_LINES = 1000;
/** Enough for the header of a million variables. */
const MAX_HEAD_LENGTH = 2 ** 24;

/** Finds the columns of a header that one name could stand for. */
export type Lookup = (headings: readonly string[]) => number[];

interface Header extends Row {
  /** Whether its first cell is not in the file, but was added above the names of the rows. */
  isPadded?: boolean;
}

/** An outline, with what was assumed on the way to it. */
export interface Finding extends Outline {
  header: Header;
  /** The lines above the table that could have been data. */
  preamble?: number[];
}

/** A file's first rows as one delimiter splits them. */
interface Reading {
  delimiter: string;
  rows: Row[];
  /** The rows with a quantity, less the comments. */
  numeric: Row[];
  /** Each way to read a line as a header. */
  headers: Header[];
}

const quantitiesIn = ({ cells }: Row) => cells.filter(isQuantity).length;

const below = (header: Row, rows: Row[]) => rows.filter(({ line }) => line > header.line);

function readingOf(lines: string[], delimiter: string): Reading {
  const { rows } = splitRows(lines.join('\n'), delimiter);
  const numeric = rows.filter((row) => !isNote(row) && row.cells.some(isQuantity));
  const isAboveNumbers = (row: Row) => row.line < (numeric.at(-1)?.line ?? 0) && !row.cells.some(isQuantity);
  const padded = (row: Row): Header =>
    isAboveNumbers(row) && hasRowNames(row, below(row, numeric), lines)
      ? { line: row.line, cells: ['', ...row.cells], isPadded: true }
      : row;
  if (delimiter !== ALIGNED) return { delimiter, rows, numeric, headers: rows.map(padded) };
  const splitsOf = ({ line }: Row) => headingsIn(lines[line - 1]).map((cells) => ({ line, cells }));
  // The right way gives as many headings as the rows have cells.
  const widths = new Set(numeric.flatMap(splitsOf).map(({ cells }) => cells.length));
  const headers = rows.flatMap((row) => {
    const fitting = splitsOf(row).filter(({ cells }) => widths.has(cells.length));
    const isShort = isAboveNumbers(row) && mayHaveRowNames(row, below(row, numeric));
    return isShort ? [padded(row), ...fitting] : fitting;
  });
  return { delimiter, rows, numeric, headers };
}

/** A sheet that is yet to be filled in has empty cells there, and numbers elsewhere. */
function fitsUnder(columns: number[], { cells }: Row): boolean {
  return columns.every((column) => holdsData(cells[column]) || (cells[column] === '' && cells.some(isQuantity)));
}

/** The row that has all of `names`. A title may have them too, so the one above the most numbers wins, or the later. */
function byNames(readings: Reading[], names: readonly Lookup[]): Finding | undefined {
  const candidates = readings.flatMap(({ delimiter, rows, headers }) =>
    headers.flatMap((header) => {
      if (header.cells.every(isNumeric) || names.some((find) => find(header.cells).length === 0)) return [];
      const columns = names.map((find) => find(header.cells)[0]);
      const fitting = rows.filter((row) => fitsUnder(columns, row));
      return [{ delimiter, header, fitting, count: below(header, fitting).length }];
    }),
  );
  const best = candidates.sort((a, b) => b.count - a.count || b.header.line - a.header.line).at(0);
  if (!best) return undefined;
  const { delimiter, header, fitting } = best;
  const isRowAbove = (row: Row) =>
    row.line < header.line && row.cells.length === header.cells.length && isQuantity(row.cells[0]);
  return { delimiter, header, preamble: fitting.filter(isRowAbove).map(({ line }) => line) };
}

/** The number of cells that most of these rows have, or the larger of two. */
function usualWidth(rows: readonly Row[]): number {
  const tally = new Map<number, number>();
  for (const { cells } of rows) tally.set(cells.length, (tally.get(cells.length) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

function shareOfQuantities(row: Row): number {
  const filled = row.cells.filter((cell) => !isMissing(cell));
  return quantitiesIn(row) / Math.max(filled.length, 1);
}

/** An instrument's settings, such as "FIRSTX,400", in a file whose rows begin with a number. */
function settingsAmong(numeric: Row[]): Set<Row> {
  const bare = numeric.filter((row) => isQuantity(row.cells[0]) && quantitiesIn(row) > 1);
  if (bare.length < 2) return new Set();
  const width = usualWidth(bare);
  const isSetting = (row: Row) => isLabel(row.cells[0]) && (quantitiesIn(row) === 1 || row.cells.length !== width);
  const isDateline = (row: Row) => isTime(row.cells[0]) && isNumeric(bare[bare.length >> 1].cells[0]);
  return new Set(numeric.filter((row) => isSetting(row) || isDateline(row)));
}

/** The delimiter under which the most cells are numbers. The table begins at its first row that has the usual shape. */
function byShape(readings: Reading[], names: readonly Lookup[]): Finding | undefined {
  const scores = readings.map(({ rows }) => rows.reduce((sum, row) => sum + shareOfQuantities(row), 0));
  const { delimiter, rows, numeric, headers } = readings[scores.indexOf(Math.max(...scores))];
  if (numeric.length === 0) return undefined;
  const settings = settingsAmong(numeric);
  const data = numeric.filter((row) => !settings.has(row));
  const width = usualWidth(data);
  const first = data.find(({ cells }) => cells.length === width)!;
  const isHeader = ({ cells }: Row) =>
    cells.length >= width && cells.filter(isFilled).length >= Math.min(width, 2) && !cells.some(isQuantity);
  const above = rows.filter((row) => row.line < first.line && !isNote(row));
  const headerLines = new Set(headers.filter(isHeader).map(({ line }) => line));
  // A setting or a title parts the table from whatever is above it.
  const gap = above.findLastIndex(
    (row) => settings.has(row) || (quantitiesIn(row) === 0 && !headerLines.has(row.line)),
  );
  const adjoining = new Set(above.slice(gap + 1).map(({ line }) => line));
  const candidates = headers.filter((row) => adjoining.has(row.line) && isHeader(row));
  // With a name misspelt, the others still tell the header from a row of units below it.
  const hasName = ({ cells }: Row) => names.some((find) => find(cells).length > 0);
  const header = candidates.findLast(hasName) ?? candidates.at(-1);
  if (header) return { delimiter, header };
  const preamble = numeric.filter(({ line }) => line < first.line).map(({ line }) => line);
  return { delimiter, header: { line: first.line - 1, cells: first.cells.map(() => '') }, preamble };
}

/** `names` are the headings to look for, if any. */
export function findOutline(text: string, names: readonly Lookup[]): Finding | undefined {
  const lines = text.slice(0, MAX_HEAD_LENGTH).split('\n', HEAD_LINES);
  const readings = [...DELIMITERS, ALIGNED].map((delimiter) => readingOf(lines, delimiter));
  return (names.length > 0 ? byNames(readings, names) : undefined) ?? byShape(readings, names);
}
