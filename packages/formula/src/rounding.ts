// In binary, 0.1 + 0.2 exceeds 0.3. So the sides of a comparison are worked out with a running bound on their rounding
// error, and are equal if they differ by less.
import { power } from '@pso/numerics';
import type { Apply, Arithmetic, Formula } from './closures.js';
import type { Relation } from './parse.js';

/** Four times the most that one rounding can change a number by, as a share of it. */
const ROUNDING = 2 * Number.EPSILON;
/** A variable with more digits is no decimal that was rounded, but a number that a search has chosen. */
const MAX_DECIMAL_DIGITS = 14;

/** The bound for the value that was worked out last. */
let error = 0;
/** The variables' values that the comparisons in progress have read. */
const inputs: number[] = [];

const roundingOf = (value: number) => (Number.isSafeInteger(value) ? 0 : ROUNDING * Math.abs(value));
const isDecimal = (value: number) => Number.isSafeInteger(value) || +value.toPrecision(MAX_DECIMAL_DIGITS) === value;

/** How much an operand's error moves a result. The lesser side counts, so that a jump or a pole is not taken for error. */
function spread(value: number, below: number, above: number): number {
  const down = Math.abs(below - value);
  const up = Math.abs(above - value);
  return down < up || Number.isNaN(up) ? down : up;
}

function input(value: number): number {
  error = roundingOf(value);
  return value;
}

const join = (apply: Apply) => (left: Formula, right: Formula) => (values: readonly number[]) => {
  const a = left(values);
  const ofA = error;
  const b = right(values);
  const ofB = error;
  const value = apply(a, b);
  error = ofA || ofB ? ROUNDING * Math.abs(value) : roundingOf(value);
  if (ofA) error += spread(value, apply(a - ofA, b), apply(a + ofA, b));
  if (ofB) error += spread(value, apply(a, b - ofB), apply(a, b + ofB));
  return value;
};

const constant = (value: number) => () => input(value);
const unary = (apply: Apply, operand: Formula) => join(apply)(operand, constant(0));
const subtract = join((a, b) => a - b);

/** It gives the same values as the plain arithmetic, and bounds their error. */
export const BOUNDED: Arithmetic = {
  constant,
  variable: (slot) => (values) => {
    const value = values[slot];
    inputs.push(value);
    return input(value);
  },
  unary,
  binary: join,
  square: (base) => unary((a) => a * a, base),
  operators: {
    add: join((a, b) => a + b),
    subtract,
    multiply: join((a, b) => a * b),
    divide: join((a, b) => a / b),
    pow: join(power),
  },
};

/** `a − b`, or 0 if only the rounding of decimals keeps it from 0. */
function difference(a: Formula, b: Formula): Formula {
  const plain = subtract(a, b);
  return (values) => {
    const first = inputs.length;
    const value = plain(values);
    const isRounding = Math.abs(value) <= error && error < Infinity && inputs.slice(first).every(isDecimal);
    inputs.length = first;
    return isRounding ? 0 : value;
  };
}

/**
 * How far `a relation b` is from holding: at most 0 when an inequality holds, and 0 when an equality does. Both sides
 * must be of {@link BOUNDED}.
 */
export function excess(relation: Relation, a: Formula, b: Formula): Formula {
  const gap = relation.startsWith('larger') ? difference(b, a) : difference(a, b);
  if (relation !== 'smaller' && relation !== 'larger') return gap;
  // n < 5 must not let the integer 5 through.
  return (values) => {
    const value = gap(values);
    return value === 0 ? Number.MIN_VALUE : value;
  };
}
