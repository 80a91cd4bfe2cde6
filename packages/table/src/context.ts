// What is needed to tell the observations of a table from its other rows.
import type { Cells } from './cells.js';
import type { Row } from './row.js';

/** The relative error that arithmetic alone may cause. */
export const ROUNDING = 1e-9;

export interface Context {
  /** The file, as messages call it. */
  name: string;
  cells: Cells;
  /** The columns that are read as numbers. */
  used: number[];
  /** Those, and then the other columns that hold numbers, dates or times. */
  numeric: Set<number>;
  isStrict: boolean;
  /** Whether a text is the value of some variable. */
  isChoice: (cell: string) => boolean;
  note: (message: string) => void;
}

/** Whether a column goes through these rows in equal steps, as ids and planned settings do. */
export function continuesSteps(rows: Row[], column: number, cells: Cells): boolean {
  const steps = rows.slice(1).map((row, i) => cells.guess(row, column) - cells.guess(rows[i], column));
  return steps.length > 1 && steps.every((step) => Math.abs(step - steps[0]) < ROUNDING * Math.abs(step));
}
