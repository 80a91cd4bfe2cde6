/** A cell with more to it than its value. */
export interface StyledCell {
  /** What CSV and JSON get in full. `null` is a missing value. */
  value: string | number | null;
  /** The significant digits of a number, for people to read. Default 4, or all of a whole number below 1e9. */
  digits?: number;
  /** `best` is set in bold. `warning` is set apart, and followed by a dagger. */
  mark?: 'best' | 'warning';
}

/** A text, a number, a missing value, or one of those with a style. */
export type Cell = string | number | null | StyledCell;

/** A table in no particular format. Its texts stay text in all of them. */
export interface Table {
  /** The caption. */
  title: string;
  /** How to read it. */
  note?: string;
  /** The headings. */
  columns: readonly string[];
  /** Headings whose columns CSV puts at the end, so that a new one does not move those that scripts read. Default none. */
  lastInCsv?: readonly string[];
  /** The rows, each with a cell for each column. */
  rows: readonly (readonly Cell[])[];
}

export const styled = (cell: Cell): StyledCell => (typeof cell === 'object' && cell ? cell : { value: cell });

export function formatNumber(value: number, digits?: number): string {
  if (!Number.isFinite(value) || (!digits && Number.isInteger(value) && Math.abs(value) < 1e9)) return String(value);
  const rounded = Number(value.toPrecision(digits ?? 4));
  const size = Math.abs(rounded);
  const isPlain = size === 0 || (size >= 1e-3 && size < 10 ** Math.max(6, digits ?? 0));
  return isPlain ? String(rounded) : rounded.toExponential().replace('+', '');
}

/** A cell as people read it, without its mark. */
export function textOf(cell: Cell): string {
  const { value, digits } = styled(cell);
  return value === null ? '–' : typeof value === 'number' ? formatNumber(value, digits) : value;
}

/** For each column, whether it holds numbers only, and so is aligned to the right. */
export const numericColumns = ({ columns, rows }: Table) =>
  columns.map((_, i) => rows.every((row) => typeof styled(row[i]).value !== 'string'));

/** For each row, whether its first cell is the text above it again. */
export const continuedRows = ({ rows }: Table) =>
  rows.map((row, i) => i > 0 && typeof row[0] === 'string' && row[0] === rows[i - 1][0]);
