// Numbers as people in different countries write them.
import { parseNumber } from '../input/values.js';

export type DecimalMark = '.' | ',';

/** Whole digits in groups of three, such as 1,234,567 or 1 234, for each decimal mark. */
const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[+\-−]?[1-9]\d{0,2}([, '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:\.\d+)?$/,
  ',': /^[+\-−]?[1-9]\d{0,2}([. '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};

/** The number that `text` spells where `mark` is the decimal mark, or NaN. */
export function readWithMark(text: string, mark: DecimalMark): number {
  const separator = GROUPED[mark].exec(text)?.[1];
  const digits = separator ? text.replaceAll(separator, '') : text;
  if (mark === ',' && digits.includes('.')) return NaN;
  // Fortran writes the exponent of a double with a D.
  return parseNumber(digits.replace(mark, '.').replace(/(?<=\.\d*)d(?=[+-]\d)/i, 'e'));
}

export const isNumeric = (text: string) =>
  !Number.isNaN(readWithMark(text.trim(), '.')) || !Number.isNaN(readWithMark(text.trim(), ','));
