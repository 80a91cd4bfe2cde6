import { FRONT_PROBLEMS, PROBLEMS, type FrontMethod, type Method } from './catalogue.js';

export type Range = readonly [lower: number, upper: number];
export type Bounds = readonly [x: Range, y: Range];
export type Pair<T> = readonly [a: T, b: T];

/** All that decides a run, and so all that a link holds. */
export interface Setup {
  /** The name of a problem, {@link OWN_FORMULA} or {@link OWN_FORMULAS}. */
  readonly problem: string;
  readonly formula: string;
  /** The user's own two objectives. */
  readonly formulas: Pair<string>;
  /** The box of the formulas. A named problem has its own. */
  readonly bounds: Bounds;
  /** Only a listed problem with one objective is ever shifted. */
  readonly isShifted: boolean;
  readonly seed: number;
  /** The evaluations that each method may spend. */
  readonly budget: number;
  readonly methods: Pair<Method>;
  /** With two objectives, these take the place of `methods`. */
  readonly frontMethods: Pair<FrontMethod>;
}

export const OWN_FORMULA = 'formula';
export const OWN_FORMULAS = 'formulas';
export const METHOD_NAMES = ['A', 'B'] as const;
export const BUDGETS = [200, 500, 1000, 2000, 5000, 10_000];
export const MAX_FORMULA_LENGTH = 2000;
const MAX_BOUND = 1e100;

export const DEFAULT_SETUP: Setup = {
  problem: 'rastrigin',
  formula: '(x^2 + y - 11)^2 + (x + y^2 - 7)^2',
  formulas: ['(x + 3)^2 + 4 * (y + 2)^2', '6 * (x - 3)^2 + (y - 3)^2'],
  bounds: [
    [-5, 5],
    [-5, 5],
  ],
  // An optimum in the centre flatters any method that leans towards it.
  isShifted: true,
  seed: 1,
  budget: 2000,
  methods: [['random-inertia', 'clus'], ['auto']],
  frontMethods: ['smpso', 'default'],
};

export const hasTwoObjectives = ({ problem }: Pick<Setup, 'problem'>) =>
  problem === OWN_FORMULAS || Object.hasOwn(FRONT_PROBLEMS, problem);

export const hasOwnFormula = ({ problem }: Pick<Setup, 'problem'>) =>
  problem === OWN_FORMULA || problem === OWN_FORMULAS;

export const canBeShifted = ({ problem }: Pick<Setup, 'problem'>) => Object.hasOwn(PROBLEMS, problem);

/** A setting that cannot be used, with a message for whoever typed it. */
export class SettingError extends Error {
  /** `fields` are the ids of the fields at fault, where a setting has several. */
  constructor(
    message: string,
    readonly fields?: readonly string[],
  ) {
    super(message);
  }
}

export function readSeed(text: string): number {
  if (/^-?\d+$/.test(text.trim()) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new SettingError('The seed must be a whole number of at most 15 digits.');
}

function readBound(axis: string, side: 'lower' | 'upper', typed: string): number {
  const fields = [`${axis}-${side}`];
  const text = typed.trim().replace('−', '-');
  if (text.includes(','))
    throw new SettingError(`Write the bounds of ${axis} with a decimal point, and no comma.`, fields);
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) && Math.abs(Number(text)) <= MAX_BOUND) return Number(text);
  throw new SettingError(`The bounds of ${axis} must be numbers within ±1e100.`, fields);
}

export function readRange(axis: string, lowerText: string, upperText: string): Range {
  const [lower, upper] = [readBound(axis, 'lower', lowerText), readBound(axis, 'upper', upperText)];
  if (lower < upper) return [lower, upper];
  const message = `The lower bound of ${axis} (${lower}) must be below its upper bound (${upper}).`;
  throw new SettingError(message, [`${axis}-lower`, `${axis}-upper`]);
}
