// Numbers as people in different countries write them.

const NUMBER = /^[+-]?(\d+(_\d+)*(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export const COMMA_ADVICE = 'Write numbers with a decimal point and no thousands separator, as in 1500.5.';

/** The number that `text` spells, or NaN. Unlike `Number`, it takes neither an empty text nor hexadecimal. */
export function parseNumber(text: string): number {
  const plain = text.trim().replace(/[−–]/g, '-');
  return NUMBER.test(plain) ? Number(plain.replaceAll('_', '')) : NaN;
}

export type DecimalMark = '.' | ',';

/** Whole digits in groups of three, such as 1,234,567 or 1 234, for each decimal mark. */
const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[+\-−]?[1-9]\d{0,2}([, '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:\.\d+)?$/,
  ',': /^[+\-−]?[1-9]\d{0,2}([. '’\u00a0\u202f])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};

/** Most cells are of this form, which needs no rewriting. */
const PLAIN = /^-?\d+(\.\d+)?$/;

/** As East Asian keyboards type them. */
const FULL_WIDTH = /[０-９]/;

/** The number that `text` spells where `mark` is the decimal mark, or NaN. */
export function readWithMark(text: string, mark: DecimalMark): number {
  if (mark === '.' && PLAIN.test(text)) return Number(text);
  if (FULL_WIDTH.test(text)) return readWithMark(text.normalize('NFKC'), mark);
  const separator = GROUPED[mark].exec(text)?.[1];
  const digits = separator ? text.replaceAll(separator, '') : text;
  if (mark === ',' && digits.includes('.')) return NaN;
  // Fortran writes the exponent of a double with a D.
  return parseNumber(digits.replace(mark, '.').replace(/(?<=\.\d*)d(?=[+-]\d)/i, 'e'));
}

/** C prints a NaN with its sign, and on Windows as -nan(ind). */
const NOT_FINITE = /^(?:[+-]?nan(?:\(\w*\))?|([+-]?)inf(?:inity)?)$/i;

/** NaN or an infinity, if `text` spells one. */
export function readNotFinite(text: string): number | undefined {
  const match = NOT_FINITE.exec(text);
  if (!match) return undefined;
  return match[1] === undefined ? NaN : Number(`${match[1]}Infinity`);
}

export const isNumeric = (text: string) =>
  /[\d０-９]/.test(text) &&
  (!Number.isNaN(readWithMark(text.trim(), '.')) || !Number.isNaN(readWithMark(text.trim(), ',')));
