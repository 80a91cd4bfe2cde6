import type { Range } from '../setup.js';

const DIGITS = { plain: 6, exponential: 3, tick: 14, most: 17 };
/** A coordinate is given to this share of its range, or finer. */
const RESOLUTION = 1e-6;

export const formatCount = (count: number) => count.toLocaleString('en-US');

/** With at least `leastDigits` significant digits, less any trailing zeros. */
export function formatValue(value: number, leastDigits = 0): string {
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-3 && size < 10 ** Math.max(DIGITS.plain, leastDigits));
  const digits = Math.max(isPlain ? DIGITS.plain : DIGITS.exponential, leastDigits);
  const rounded = Number(value.toPrecision(digits));
  const text = isPlain ? String(rounded) : rounded.toExponential();
  return text.replace('e+', 'e').replaceAll('-', '−');
}

/** The fewest digits with which values that differ also read differently. */
export function digitsToTellApart(values: readonly number[]): number {
  const countWith = (digits: number) => new Set(values.map((value) => formatValue(value, digits))).size;
  let digits = 0;
  while (digits < DIGITS.most && countWith(digits) < new Set(values).size) digits++;
  return digits;
}

/** Ticks are round numbers, so each is given in full. */
export function formatTicks(ticks: readonly number[]): string[] {
  const mantissas = ticks.map((tick) => tick.toExponential(DIGITS.tick - 1).replace(/0*e.*/, ''));
  const digits = Math.max(...mantissas.map((mantissa) => mantissa.replace(/\D/g, '').length));
  return ticks.map((tick) => formatValue(tick, digits));
}

export function formatPoint(point: readonly number[], bounds: readonly Range[]): string {
  const decadeOf = (value: number) => Math.floor(Math.log10(Math.abs(value)));
  const coordinates = bounds.map(([lower, upper], k) => {
    const digits = 1 + decadeOf(point[k]) - decadeOf(RESOLUTION * (upper - lower));
    return formatValue(point[k], Math.min(DIGITS.most, digits || 0));
  });
  return `(${coordinates.join(', ')})`;
}
