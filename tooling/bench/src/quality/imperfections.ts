import type { Random } from '@pso/core';
import type { Problem } from '@pso/problems';
import { sum } from '../shared/numbers.js';

const RIPPLE_HEIGHT = 1e-6;
const RIPPLE_FREQUENCY = 1e6;
export const PRINTED_DIGITS = 6;
export const EXACT = 'exact values';

/** In ±1, the same at the same point, and unrelated at the next. The factors are arbitrary. */
function roughRipple(x: number[]): number {
  const hash = x.reduce((state, value) => (Math.sin(value * 12989.8123 + state) * 43758.5453) % 1, 0);
  return Math.sin(1e4 * hash);
}

/** A plane wave, with another frequency along each axis. */
function smoothRipple(x: number[]): number {
  const phase = sum(x.map((value, j) => value * (1 + j / 7)));
  return Math.sin(RIPPLE_FREQUENCY * phase);
}

export const inFloat32 = (evaluate: (x: number[]) => number, x: number[]) => Math.fround(evaluate(x.map(Math.fround)));

const errorAt = ({ evaluate, optimum }: Problem, x: number[]) => evaluate(x) - optimum;

/** What a run is told of a point. e is the true error, and N a standard normal number. */
export const IMPERFECTIONS: Record<string, (problem: Problem, x: number[], random: Random) => number> = {
  [EXACT]: ({ evaluate }, x) => evaluate(x),
  'float32, in and out': ({ evaluate }, x) => inFloat32(evaluate, x),
  'a result printed to six digits': ({ evaluate }, x) => Number(evaluate(x).toPrecision(PRINTED_DIGITS)),
  'e · (1 + 1e-6 · a rough ripple)': (problem, x) => errorAt(problem, x) * (1 + RIPPLE_HEIGHT * roughRipple(x)),
  'e · (1 + 1e-6 · a smooth ripple)': (problem, x) => errorAt(problem, x) * (1 + RIPPLE_HEIGHT * smoothRipple(x)),
  'e · (1 + 0.001 N)': (problem, x, random) => errorAt(problem, x) * (1 + 0.001 * random.normal()),
  'e · exp(0.1 N)': (problem, x, random) => errorAt(problem, x) * Math.exp(0.1 * random.normal()),
  'e + N': (problem, x, random) => errorAt(problem, x) + random.normal(),
};
