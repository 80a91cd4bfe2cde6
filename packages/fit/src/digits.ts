import { option, refuseExtraArguments } from '@pso/core';

const DIGITS = { least: 6, most: 15 };

/** How many significant digits of `value` to print: at least six, and as many as reach the second of its `error`. */
export function digitsToShow(value: number, error: number | null): number {
  refuseExtraArguments('digitsToShow', arguments, 2);
  option.number(undefined)(value, 'digitsToShow: the value');
  option.number(undefined, { min: 0 })(error ?? undefined, 'digitsToShow: the error');
  const needed = error ? Math.ceil(Math.log10(Math.abs(value) / error)) + 2 : 0;
  return Math.min(Math.max(needed, DIGITS.least), DIGITS.most);
}
