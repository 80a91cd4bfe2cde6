import { OptionError } from '@pso/core';

/** A formula cannot be read. The message is one line, and ends with the place. */
export class FormulaError extends OptionError {
  /** `FormulaError` */
  override name = 'FormulaError';
  /** The formula, as it was given. */
  readonly formula: string;
  /** The index in `formula` at which the fault begins, from 0. It is `formula.length` when the text ends too early. */
  readonly position: number;

  /** `reason` is one or more full sentences, without the place. */
  constructor(reason: string, formula: string, position: number) {
    super(`${reason} (at character ${position + 1})`);
    this.formula = formula;
    this.position = position;
  }
}
