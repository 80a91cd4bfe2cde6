// The last digit of `**` differs between JavaScript engines, and between Node 22 and 24. That is enough to send a
// resumed search elsewhere. This power uses only the four basic operations, whose results IEEE 754 fixes.

/** ln 2 in two parts. The first has only 32 bits, so that its product with a binary exponent is exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
/** Splits a number into two halves of 26 bits (Veltkamp). */
const SPLITTER = 2 ** 27 + 1;
const LOG_TERMS = 11;
const EXP_TERMS = 14;
/** Beyond this, an exponential is 0 or infinite. */
const MAX_LOGARITHM = 750;

/** A whole power of 2 is exact in every engine. Two factors keep each within range. */
function timesPowerOfTwo(value: number, exponent: number): number {
  const half = exponent >> 1;
  // eslint-disable-next-line no-restricted-syntax
  return value * 2 ** half * 2 ** (exponent - half);
}

/** What rounding takes from `a * b` (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What rounding takes from `a + b` (Knuth). */
function sumError(a: number, b: number): number {
  const bPart = a + b - a;
  return a - (a + b - bPart) + (b - bPart);
}

/** exp(high + low), where `low` is far smaller. */
function exponential(high: number, low: number): number {
  const twos = Math.round(high / Math.LN2);
  const rest = high - twos * LN2_HIGH;
  const small = low - twos * LN2_LOW;
  const r = rest + small;
  let series = 1;
  for (let k = EXP_TERMS; k > 2; k--) series = 1 + (series * r) / k;
  const tail = (series * r * r) / 2 + sumError(rest, small) * (1 + r);
  return timesPowerOfTwo(1 + r + (sumError(1, r) + tail), twos);
}

function positivePower(base: number, exponent: number): number {
  const twos = Math.round(Math.log2(base));
  const mantissa = timesPowerOfTwo(base, -twos);
  // ln m = 2 (s + s³/3 + s⁵/5 + …), with s = (m − 1) / (m + 1)
  const above = mantissa + 1;
  const s = (mantissa - 1) / above;
  const sError = (mantissa - 1 - s * above - productError(s, above) - s * sumError(mantissa, 1)) / above;
  let series = 0;
  for (let k = LOG_TERMS; k > 0; k--) series = s * s * (1 / (2 * k + 1) + series);
  const lead = twos * LN2_HIGH + 2 * s;
  const rest = sumError(twos * LN2_HIGH, 2 * s) + twos * LN2_LOW + 2 * (s * series + sError / (1 - s * s));
  const logarithm = lead + rest;
  const high = exponent * logarithm;
  if (Math.abs(high) > MAX_LOGARITHM) return high > 0 ? Infinity : 0;
  if (logarithm === 0) return 1;
  return exponential(high, productError(exponent, logarithm) + exponent * sumError(lead, rest));
}

/** `base ** exponent` to within a unit of the last digit, and the same in every engine. */
export function power(base: number, exponent: number): number {
  // The language fixes the result for these.
  // eslint-disable-next-line no-restricted-syntax
  if (base === 0 || !Number.isFinite(base) || !Number.isFinite(exponent)) return base ** exponent;
  if (base > 0) return positivePower(base, exponent);
  if (!Number.isInteger(exponent)) return NaN;
  return (exponent % 2 === 0 ? 1 : -1) * positivePower(-base, exponent);
}
