import { isRecord } from './check.js';

/** What an objective with constraints returns. */
export interface ConstrainedValue {
  /** The number to minimize or maximize. */
  value: number;
  /** Each is met when it is at most 0. */
  constraints?: readonly number[];
  /** Each is met when it is within `equalityTolerance` of 0. */
  equalities?: readonly number[];
}

/** What an objective returns. */
export type Outcome = number | ConstrainedValue;

/** The part of a score that decides its rank. */
export interface Rank {
  /** Lower is better: a maximized objective is negated. `Infinity` for a failure, and never NaN. */
  readonly value: number;
  /** The sum of what the constraints are missed by: 0 when feasible, `Infinity` for a failure. */
  readonly violation: number;
}

/** An evaluation, as a plugin sees it. */
export interface Score extends Rank {
  /** The objective's `constraints`, each met when at most 0. Empty for a failure. */
  readonly constraints: readonly number[];
  /** The objective's `equalities`. Empty for a failure. */
  readonly equalities: readonly number[];
}

/** Whether `a` strictly beats `b`: less violation first, then the lower value. */
export function isBetter(a: Rank, b: Rank): boolean {
  return a.violation < b.violation || (a.violation === b.violation && a.value < b.value);
}

/** A comparator that sorts the best first. */
export function compareScores(a: Rank, b: Rank): number {
  return isBetter(a, b) ? -1 : isBetter(b, a) ? 1 : 0;
}

export interface Failure {
  /** What the objective returned: NaN if it threw. */
  value: number;
  /** Set when it threw or timed out, which another attempt may mend. */
  error?: string;
}

export interface GateScore extends Score {
  readonly failure: Failure | undefined;
}

const NONE: readonly number[] = Object.freeze([]);

export function gateScore(
  value: number,
  violation: number,
  constraints = NONE,
  equalities = NONE,
  failure?: Failure,
): GateScore {
  return { value, violation, constraints, equalities, failure };
}

export const failed = (value = NaN, error?: string) => gateScore(Infinity, Infinity, NONE, NONE, { value, error });

const copyList = (list: readonly number[]) => (list.length ? [...list] : NONE);

export function copyScore({ value, violation, constraints, equalities, failure }: GateScore): GateScore {
  return gateScore(value, violation, copyList(constraints), copyList(equalities), failure);
}

export function scoreOf(outcome: Outcome, sign: number, tolerance: number): GateScore {
  if (typeof outcome === 'number') return sign * outcome < Infinity ? gateScore(sign * outcome, 0) : failed(outcome);
  const { value, constraints = NONE, equalities = NONE } = outcome;
  let violation = 0;
  for (const constraint of constraints) violation += Math.max(0, constraint);
  for (const equality of equalities) violation += Math.max(0, Math.abs(equality) - tolerance);
  if (!(sign * value < Infinity && violation < Infinity)) return failed(value);
  return gateScore(sign * value, violation, copyList(constraints), copyList(equalities));
}

const isNumberList = (list: unknown) =>
  list === undefined || (Array.isArray(list) && list.findIndex((item) => typeof item !== 'number') < 0);

/** How to mend what an objective returned, or `undefined` when it is an outcome. */
export function adviceOn(returned: unknown): string | undefined {
  if (returned === undefined) return 'Is a return statement missing?';
  if (typeof returned === 'string' || typeof returned === 'bigint') return 'Convert it with Number().';
  if (isRecord(returned)) {
    if (typeof returned.then === 'function') return 'Use minimizeAsync or maximizeAsync, or await it before tell.';
    const { value, constraints, equalities } = returned;
    if (typeof value === 'number' && isNumberList(constraints) && isNumberList(equalities)) {
      // A misspelt key would otherwise drop the constraints without a word.
      for (const key in returned) {
        if (/^(constrain|equalit)/i.test(key) && !/^(constraints|equalities)$/.test(key)) return `Rename "${key}".`;
      }
      return undefined;
    }
  }
  return 'Return a number, or { value, constraints, equalities } with arrays of numbers.';
}
