import { power } from '@pso/numerics';

/** The derivative of `value = f(a, b)` by one of its operands. */
export type Derivative = (a: number, b: number, value: number) => number;

const one = () => 1;
const minusOne = () => -1;
const zero = () => 0;
const ofLog: Derivative = (a) => 1 / a;
const ofExtreme: Derivative[] = [(a, _, value) => Number(value === a), (a, _, value) => Number(value !== a)];

/** For each operator and function, its derivative by each operand. It is 0 where the function only jumps. */
export const DERIVATIVES: Readonly<Record<string, readonly Derivative[]>> = {
  add: [one, one],
  subtract: [one, minusOne],
  multiply: [(_, b) => b, (a) => a],
  divide: [(_, b) => 1 / b, (_, b, value) => -value / b],
  unaryMinus: [minusOne],
  square: [(a) => 2 * a],
  pow: [
    (a, b, value) => (a === 0 ? b * power(a, b - 1) : (b * value) / a),
    (a, _, value) => (value === 0 ? 0 : value * Math.log(a)),
  ],
  abs: [Math.sign],
  sign: [zero],
  floor: [zero],
  ceil: [zero],
  round: [zero],
  trunc: [zero],
  sqrt: [(_a, _b, value) => 1 / (2 * value)],
  cbrt: [(_a, _b, value) => 1 / (3 * value * value)],
  exp: [(_a, _b, value) => value],
  expm1: [Math.exp],
  log: [ofLog],
  ln: [ofLog],
  log1p: [(a) => 1 / (1 + a)],
  log2: [(a) => Math.LOG2E / a],
  log10: [(a) => Math.LOG10E / a],
  sin: [Math.cos],
  cos: [(a) => -Math.sin(a)],
  tan: [(_a, _b, value) => 1 + value * value],
  asin: [(a) => 1 / Math.sqrt(1 - a * a)],
  acos: [(a) => -1 / Math.sqrt(1 - a * a)],
  atan: [(a) => 1 / (1 + a * a)],
  sinh: [Math.cosh],
  cosh: [Math.sinh],
  tanh: [(a) => 1 / Math.cosh(a) ** 2],
  asinh: [(a) => 1 / Math.hypot(a, 1)],
  acosh: [(a) => 1 / Math.sqrt(a * a - 1)],
  atanh: [(a) => 1 / (1 - a * a)],
  atan2: [(a, b) => b / (a * a + b * b), (a, b) => -a / (a * a + b * b)],
  mod: [one, (a, b, value) => (value - a) / b],
  min: ofExtreme,
  max: ofExtreme,
  hypot: [(a, _, value) => a / value, (_, b, value) => b / value],
};
