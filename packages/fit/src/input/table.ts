/** Columns of numbers, each `length` long. There may be none. */
export interface Table {
  length: number;
  columns: Record<string, number[]>;
}
