export interface Row {
  /** Where it begins in the file, from 1. */
  line: number;
  cells: string[];
}

/** Takes off the apostrophes with which `pso show --csv` keeps a spreadsheet from running a text. */
export const unguarded = (cell: string) =>
  !cell.includes("'") ? cell : cell.replace(/(?<=^|[;\t\n])'(?=[ "]{0,64}[=+\-@＝＋－＠])|^'(?=\s)/g, '');
