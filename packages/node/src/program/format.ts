import type { ChoiceValue } from '@pso/core';

/** How a value is written into a field of text. */
export interface Format {
  /** `f` is fixed point, `e` has an exponent, `g` is the shorter of those, `d` is an integer, and `s` is the value as it is. */
  type: string;
  /** The letter of an exponent. */
  letter: string;
  precision: number;
  /** 0 for as wide as it takes. */
  width: number;
  isLeftAligned: boolean;
  showsPlus: boolean;
  padsWithZeros: boolean;
}

const PRINTF = /^%?([<>-])?(\+)?(0)?([1-9]\d{0,2})?(?:\.(\d{1,2}))?([feEDgGds])$/;
const FORTRAN = /^(F|ES|E|D|I)([1-9]\d{0,2})(\.\d{1,2})?$/;
const PRINTF_TYPES: Record<string, string> = { F: 'f', ES: 'E', E: 'E', D: 'D', I: 'd' };
const DEFAULT_PRECISION = 6;
/** From here on, `toFixed` writes an exponent. */
const MIN_EXPONENTIAL = 1e21;
/** Below this power of ten, C's `%g` writes an exponent. */
const MIN_FIXED_EXPONENT = -4;

/** Reads a format of C or Python, such as `10.4f`, or of Fortran, such as `F10.4`. */
export function parseFormat(text: string): Format | undefined {
  const [, descriptor, columns, digits = ''] = FORTRAN.exec(text) ?? [];
  const printf = descriptor ? columns + digits + PRINTF_TYPES[descriptor] : text;
  const [, alignment, plus, zero, width = 0, precision, letter] = PRINTF.exec(printf) ?? [];
  // On an integer or a text, a precision would pad or cut.
  if (!letter || (precision && /[ds]/.test(letter))) return undefined;
  return {
    type: letter === 'D' ? 'e' : letter.toLowerCase(),
    letter: letter.replace('g', 'e').replace('G', 'E'),
    precision: Number(precision ?? DEFAULT_PRECISION),
    width: Number(width),
    isLeftAligned: alignment ? alignment !== '>' : letter === 's',
    showsPlus: !!plus,
    padsWithZeros: !!zero,
  };
}

/** With two digits in the exponent at least, as C and Fortran write it. */
const exponential = (size: number, decimals: number, letter: string) =>
  size
    .toExponential(decimals)
    .replace(/e([+-])(\d+)/, (_, sign: string, power: string) => letter + sign + power.padStart(2, '0'));

function fixed(size: number, decimals: number): string {
  return size < MIN_EXPONENTIAL ? size.toFixed(decimals) : BigInt(size) + (0).toFixed(decimals).slice(1);
}

function general(size: number, { precision, letter }: Format): string {
  const decimals = Math.max(0, precision - 1);
  const power = Number(size.toExponential(decimals).split('e')[1]);
  const isFixed = power >= MIN_FIXED_EXPONENT && power <= decimals;
  const text = isFixed ? fixed(size, decimals - power) : exponential(size, decimals, letter);
  return text.replace(/(?:\.0*|(\.\d*[1-9])0+)(?=e|$)/i, '$1');
}

function digitsOf(size: number, format: Format): string {
  if (format.type === 'e') return exponential(size, format.precision, format.letter);
  return format.type === 'g' ? general(size, format) : fixed(size, format.type === 'd' ? 0 : format.precision);
}

function unpadded(value: ChoiceValue, format: Format): string {
  if (format.type === 's') return String(value);
  if (typeof value !== 'number')
    throw new Error(`${JSON.stringify(value)} is not a number. A text has the type s, as in 8s.`);
  if (format.type === 'd' && !Number.isInteger(value))
    throw new Error(`${value} is not an integer. To round it, use .0f.`);
  const sign = value < 0 ? '-' : format.showsPlus ? '+' : '';
  const digits = digitsOf(Math.abs(value), format);
  return (
    sign + (format.padsWithZeros && !format.isLeftAligned ? digits.padStart(format.width - sign.length, '0') : digits)
  );
}

/** A value as text, and blank if it is absent. It throws if the value does not suit the format or its width. */
export function formatValue(value: ChoiceValue | undefined, format: Format | undefined): string {
  if (!format) return value === undefined ? '' : String(value);
  const text = value === undefined ? '' : unpadded(value, format);
  const { width } = format;
  const length = Array.from(text).length;
  if (width && length > width) {
    throw new Error(
      `${text} needs ${length} columns, and has ${width}. Widen the field, or narrow the variable's range.`,
    );
  }
  const blanks = ' '.repeat(Math.max(0, width - length));
  return format.isLeftAligned ? text + blanks : blanks + text;
}
