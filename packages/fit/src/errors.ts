import { OptionError } from '@pso/core';

/** One row of the data cannot be fitted. */
export class DataError extends OptionError {
  /** `DataError` */
  override name = 'DataError';
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The row's index in the data, from 0. */
  readonly row: number;
  /** The column, if one alone is at fault. */
  readonly column: string | undefined;

  /** `reason` continues a sentence that names the place. */
  constructor(reason: string, row: number, column?: string) {
    super(`fit: ${column === undefined ? `the row at index ${row}` : `data.${column}[${row}]`}: ${reason}`);
    this.reason = reason;
    this.row = row;
    this.column = column;
  }
}
