import { OptionError, type PsoErrorOptions } from '@pso/core';

/** A formula cannot be read. The message is one line, and ends with the place. */
export class FormulaError extends OptionError {
  /** `FormulaError` */
  override name = 'FormulaError';
  /** The formula, as it was given. */
  readonly formula: string;
  /** The index in `formula` at which the fault begins, from 0. It is `formula.length` when the text ends too early. */
  readonly position: number;
  /** @internal The message without the place. */
  readonly reason: string;

  /** `reason` is one or more full sentences, without the place. */
  constructor(reason: string, formula: string, position: number, options?: Pick<PsoErrorOptions, 'code'>) {
    super(`${reason} (at character ${position + 1})`, options);
    this.reason = reason;
    this.formula = formula;
    this.position = position;
  }
}
