import { OptionError } from '@pso/core';

/** The data cannot be fitted. */
export class DataError extends OptionError {
  /** `DataError` */
  override name = 'DataError';
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The index of the row at fault, from 0, unless it is the data as a whole. */
  readonly row: number | undefined;
  /** The column, if one alone is at fault. */
  readonly column: string | undefined;

  /** `reason` continues a sentence that names the place. */
  constructor(reason: string, row?: number, column?: string) {
    const place = row === undefined ? 'data' : column === undefined ? `data, row ${row}` : `data.${column}[${row}]`;
    super(`${place}: ${reason}`);
    this.reason = reason;
    this.row = row;
    this.column = column;
  }
}
