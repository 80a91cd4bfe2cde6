import { OptionError, option, readOptions, type IntegerVariable, type Rule } from '@pso/core';

/** What a problem with constraints returns for a point. */
export interface DesignOutcome {
  /** The cost. */
  value: number;
  /** The point is feasible when each of these is at most 0. */
  constraints: number[];
}

/** A function to minimize, with its box and its known optimum. `Returned` is what `evaluate` gives. */
export interface Problem<Returned extends number | DesignOutcome = number> {
  /** The name, in kebab case. */
  readonly name: string;
  /** The number of variables. */
  readonly dimension: number;
  /** A `[lower, upper]` pair for each variable. */
  readonly bounds: readonly (readonly [number, number])[];
  /** The `space` option for a run: `bounds`, with an integer variable for each one that takes whole numbers. */
  readonly space: readonly (readonly [number, number] | IntegerVariable)[];
  /** The objective. It works detached from the problem, and neither changes nor keeps `x`. */
  readonly evaluate: (x: ArrayLike<number>) => Returned;
  /** The lowest value in the box, without noise. For an engineering design, the best known feasible value. */
  readonly optimum: number;
  /** A feasible value at or below this one counts as a success. */
  readonly threshold: number;
  /** A point that has the value `optimum`. */
  readonly solution: readonly number[];
  /** The number of constraints. When it is 0, `evaluate` returns a number. */
  readonly constraintCount: number;
  /** Whether `evaluate` also works outside the box, and never goes below `optimum` there. */
  readonly optimalEverywhere: boolean;
}

/** The options of `getProblem` and of each problem's own function. */
export interface ProblemOptions {
  /** Seeds Noisy Quartic's noise. The other problems ignore it. Default 0. */
  seed?: number | undefined;
}

/** Makes a problem. `dimension` defaults to the one that `listProblems` gives. */
export type ProblemFactory<Returned extends number | DesignOutcome = number> = (
  dimension?: number,
  options?: ProblemOptions,
) => Problem<Returned>;

/** Plain data about a problem. */
export interface ProblemInfo {
  /** The name that `getProblem` takes. */
  name: string;
  /** The name for people to read. */
  title: string;
  /** The paper's 21 functions, BBOB's 24, or the engineering designs. */
  suite: 'paper' | 'bbob' | 'engineering';
  /** Unimodal (U) or multimodal (M), and separable (S) or nonseparable (N). The paper's problems have its labels. */
  class: 'US' | 'UN' | 'MS' | 'MN' | 'constrained';
  /** Whether the dimension can be chosen. */
  scalable: boolean;
  /** The dimension when none is given. */
  dimension: number;
  /** The smallest dimension allowed. */
  minDimension: number;
  /** The largest dimension allowed. */
  maxDimension: number;
  /** The dimensions at which the paper runs it. Empty outside the paper's suite. */
  paperDimensions: number[];
}

export type Formula<Returned = number> = (x: ArrayLike<number>) => Returned;

/** A problem before it has a dimension. */
export interface Definition<Returned extends number | DesignOutcome = number> {
  info: Omit<ProblemInfo, 'scalable'>;
  build(dimension: number, seed: number): Omit<Problem<Returned>, 'name' | 'dimension'>;
}

export const MAX_DIMENSION = 1e6;

/** A rotation takes D² memory, and D³ time to make. */
export const MAX_ROTATED_DIMENSION = 1000;

export function tabulate<T>(length: number, entry: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => entry(index));
}

/** Makes `formula` refuse a point of another dimension, for which it would give a plausible but wrong value. */
export function guarded<Returned>(name: string, dimension: number, formula: Formula<Returned>): Formula<Returned> {
  return (x) => {
    if (x.length !== dimension) {
      throw new OptionError(`${name}: x must be a list of ${dimension} numbers, but its length is ${x.length}.`);
    }
    return formula(x);
  };
}

/** The rule for a count, such as the dimension, that some problems fix and others leave to the user. */
export function sizeRule(usual: number, min: number, max: number): Rule<number> {
  return min === max
    ? option.custom<number>(usual, `${usual} (it is fixed for this problem)`, (value) => value === usual)
    : option.integer(usual, { min, max });
}

export function instantiate<Returned extends number | DesignOutcome>(
  definition: Definition<Returned>,
  givenDimension: number | undefined,
  options?: ProblemOptions,
): Problem<Returned> {
  const { name, dimension: usual, minDimension: min, maxDimension: max } = definition.info;
  const { dimension } = readOptions(name, { dimension: givenDimension }, { dimension: sizeRule(usual, min, max) });
  const { seed } = readOptions(name, options, { seed: option.integer(0) });
  const parts = definition.build(dimension, seed);
  return { name, dimension, ...parts, evaluate: guarded(name, dimension, parts.evaluate) };
}
