import { infoToJson } from './info.js';
import type { Outcome } from './outcome.js';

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

interface Failure {
  /** What the objective returned: NaN if it threw. */
  value: number;
  /** Set when it threw or timed out, which another attempt may mend. */
  error?: string;
}

/** A score with all that the run keeps of its evaluation. */
export interface FullScore extends Score {
  readonly failure: Failure | undefined;
  /** The outcome's `info`, as JSON. */
  readonly info: string | undefined;
}

const NONE: readonly number[] = Object.freeze([]);

/**
 * {@link isBetter} for core's own scores. Plugins call that one with objects of many shapes, after which the JavaScript
 * engine runs it several times slower for everyone.
 */
export function beats(a: FullScore, b: FullScore): boolean {
  return a.violation < b.violation || (a.violation === b.violation && a.value < b.value);
}

/** Every score is made here, so that the JavaScript engine sees a single shape. */
export function fullScore(
  value: number,
  violation: number,
  constraints = NONE,
  equalities = NONE,
  failure?: Failure,
  info?: string,
): FullScore {
  return { value, violation, constraints, equalities, failure, info };
}

export function failed(value = NaN, error?: string, info?: string): FullScore {
  return fullScore(Infinity, Infinity, NONE, NONE, { value, error }, info);
}

const copyList = (list: readonly number[]) => (list.length ? [...list] : NONE);

export function copyScore({ value, violation, constraints, equalities, failure, info }: FullScore): FullScore {
  return fullScore(value, violation, copyList(constraints), copyList(equalities), failure, info);
}

/** Ranks an outcome. `sign` turns its value into one to minimize. */
export function scoreOf(outcome: Outcome, sign: number, equalityTolerance: number): FullScore {
  if (typeof outcome === 'number') return sign * outcome < Infinity ? fullScore(sign * outcome, 0) : failed(outcome);
  const { value, constraints = NONE, equalities = NONE } = outcome;
  const info = infoToJson(outcome.info);
  let violation = 0;
  for (const constraint of constraints) violation += Math.max(0, constraint);
  for (const equality of equalities) violation += Math.max(0, Math.abs(equality) - equalityTolerance);
  const isValid = sign * value < Infinity && violation < Infinity;
  if (!isValid) return failed(value, undefined, info);
  return fullScore(sign * value, violation, copyList(constraints), copyList(equalities), undefined, info);
}

/** The value that the objective returned for a score. */
export const returnedValue = (score: FullScore, sign: number) => score.failure?.value ?? sign * score.value;
