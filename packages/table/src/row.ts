export interface Row {
  /** Where it begins in the file, from 1. */
  line: number;
  cells: string[];
}
