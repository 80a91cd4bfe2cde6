import { power } from '@pso/numerics';

export interface MathFunction {
  /** How many arguments it takes: `many` is two or more, which are folded from the left. */
  arity: 1 | 2 | 'many';
  apply: (a: number, b: number) => number;
}

const OF_MATH = [
  ...(['abs', 'sign', 'floor', 'ceil', 'round', 'trunc', 'sqrt', 'cbrt'] as const),
  ...(['exp', 'expm1', 'log', 'log1p', 'log2', 'log10'] as const),
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh'] as const),
];

const MATH: Record<(typeof OF_MATH)[number], (a: number) => number> = Math;

/** The remainder with the sign of the divisor, as in mathematics and Python. */
function mod(a: number, b: number): number {
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
}

export const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map<string, MathFunction>([
  ...OF_MATH.map((name): [string, MathFunction] => [name, { arity: 1, apply: MATH[name] }]),
  ['ln', { arity: 1, apply: Math.log }],
  ['pow', { arity: 2, apply: power }],
  ['atan2', { arity: 2, apply: Math.atan2 }],
  ['mod', { arity: 2, apply: mod }],
  ['min', { arity: 'many', apply: Math.min }],
  ['max', { arity: 'many', apply: Math.max }],
  ['hypot', { arity: 'many', apply: Math.hypot }],
]);

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
  ['e', Math.E],
  ['tau', 2 * Math.PI],
]);
