import { NameOrder, shaped, type Names } from './constraints.js';
import { infoField, infoToJson } from './info.js';
import { DEFAULT_EQUALITY_TOLERANCE } from './limits.js';
import type { Goal } from './modes.js';
import { fieldsOf, stepwiseOf, type GivenOutcome } from './outcome.js';
import type { Stepwise } from './steps/data.js';
import type { Outputs, TrialState } from './trial.js';

/** The part of a score that decides its rank. */
export interface Rank {
  /** Lower is better: a maximized objective is negated. `Infinity` for a point with no value, and never NaN. */
  readonly value: number;
  /** The sum of what the constraints are missed by: 0 when feasible. `Infinity` for a failure that misses none. */
  readonly violation: number;
}

/** An evaluation, as a plugin sees it. */
export interface Score extends Rank {
  /** The objective's `constraints` and then those of `subjectTo`, each met when at most 0. */
  readonly constraints: readonly number[];
  /** The `equalities`, in the same order. */
  readonly equalities: readonly number[];
  /** The objective's `residuals`, if it returned any and `value` is the sum of their squares. */
  readonly residuals?: readonly number[];
  /** In a run with several objectives, unless it failed: a finite value to minimize for each. `value` is the first. */
  readonly values?: readonly number[];
}

/** Whether `a` strictly beats `b`: a point with a value first, then less violation, then the lower value. */
export function isBetter(a: Rank, b: Rank): boolean {
  const goesByValue = a.violation === b.violation || (a.value === Infinity) !== (b.value === Infinity);
  return goesByValue ? a.value < b.value : a.violation < b.violation;
}

/** A comparator that sorts the best first. */
export function compareScores(a: Rank, b: Rank): number {
  return isBetter(a, b) ? -1 : isBetter(b, a) ? 1 : 0;
}

interface Failure {
  /** What the objective returned: NaN if it threw. */
  value: number;
  /** The same, for each of several objectives. */
  values?: readonly number[];
  /** Set when it threw or timed out, which another attempt may mend. */
  error?: string;
}

/** What few evaluations have. It is one field of a score, so that the others stay small. */
export interface Details {
  readonly names?: Names;
  readonly stepwise?: Stepwise;
  /** The variables' numbers where it was evaluated, if that is not where a search asked. They may lie between steps. */
  readonly point?: readonly number[];
}

/** A score with all that the run keeps of its evaluation. */
export interface FullScore extends Score {
  readonly failure: Failure | undefined;
  /** The outcome's `info`, as JSON. */
  readonly info: string | undefined;
  readonly details: Details | undefined;
}

const NONE: readonly number[] = Object.freeze([]);

/**
 * {@link isBetter} for core's own scores. Plugins call that one with objects of many shapes, after which the JavaScript
 * engine runs it several times slower for everyone.
 */
export function beats(a: FullScore, b: FullScore): boolean {
  const goesByValue = a.violation === b.violation || (a.value === Infinity) !== (b.value === Infinity);
  return goesByValue ? a.value < b.value : a.violation < b.violation;
}

/** Every score is made here, so that the JavaScript engine sees a single shape. */
export function fullScore(
  value: number,
  violation: number,
  constraints = NONE,
  equalities = NONE,
  failure?: Failure,
  info?: string,
  residuals?: readonly number[],
  values?: readonly number[],
  details?: Details,
): FullScore {
  return { value, violation, constraints, equalities, residuals, values, failure, info, details };
}

export function failed(value = NaN, error?: string, info?: string): FullScore {
  return fullScore(Infinity, Infinity, NONE, NONE, { value, error }, info);
}

/** What a search is told of a point that it need wait for no longer. It is no evaluation. */
export const GIVEN_UP = /* @__PURE__ */ failed();

/** A score that belongs to the point of these numbers, if they are given, and not to the one that was asked for. */
export const scoredAt = (score: FullScore, point: readonly number[] | undefined): FullScore =>
  point ? { ...score, details: { ...score.details, point } } : score;

/** A score that a plugin hands back. */
export const toFullScore = ({ value, violation, constraints, equalities, residuals }: Score) =>
  fullScore(value, violation, constraints, equalities, undefined, undefined, residuals);

const copyList = (list: readonly number[]) => (list.length ? [...list] : NONE);

export function copyScore(score: FullScore): FullScore {
  const { value, violation, residuals, values, failure, info, details } = score;
  const constraints = copyList(score.constraints);
  const equalities = copyList(score.equalities);
  return fullScore(
    value,
    violation,
    constraints,
    equalities,
    failure,
    info,
    residuals?.slice(),
    values?.slice(),
    details,
  );
}

export function violationOf(constraints: readonly number[], equalities: readonly number[], tolerance: number): number {
  let violation = 0;
  for (const constraint of constraints) violation += Math.max(0, constraint);
  for (const equality of equalities) violation += Math.max(0, Math.abs(equality) - tolerance);
  return violation;
}

export const isStopped = ({ details }: FullScore) => details?.stepwise?.stoppedEarly === true;

/** A score with the course of its outcome, if that has one. A stopped trial has no rank until the ledger estimates it. */
export function withCourse(score: FullScore, outcome: GivenOutcome): FullScore {
  const stepwise = typeof outcome === 'number' ? undefined : stepwiseOf(outcome);
  if (!stepwise) return score;
  const ranked = stepwise.stoppedEarly ? fullScore(Infinity, Infinity) : score;
  return { ...ranked, details: { ...ranked.details, stepwise: structuredClone(stepwise) } };
}

/** Ranks an outcome. `sign` turns its value into one to minimize. */
export function scoreOf(outcome: GivenOutcome, sign: number, equalityTolerance: number, order?: NameOrder): FullScore {
  if (typeof outcome === 'number') return sign * outcome < Infinity ? fullScore(sign * outcome, 0) : failed(outcome);
  const { value, residuals } = fieldsOf(outcome);
  const { constraints, equalities, names } = (order ?? new NameOrder()).arrange(outcome);
  const info = infoToJson(outcome.info);
  const violation = violationOf(constraints, equalities, equalityTolerance);
  const hasValue = sign * value < Infinity;
  // A missed constraint may be why there is no value, and then shows the way to where there is one.
  if (!(violation < Infinity) || (!hasValue && violation === 0)) return failed(value, undefined, info);
  return fullScore(
    hasValue ? sign * value : Infinity,
    violation,
    copyList(constraints),
    copyList(equalities),
    hasValue ? undefined : { value },
    info,
    hasValue && sign > 0 ? residuals?.slice() : undefined,
    undefined,
    names && { names },
  );
}

/** An outcome's score in a run with this goal and `equalityTolerance`. Its value is `Infinity` for a failure. */
export function scoreOutcome(outcome: GivenOutcome, goal: Goal, equalityTolerance = DEFAULT_EQUALITY_TOLERANCE): Score {
  return withCourse(scoreOf(outcome, goal === 'maximize' ? -1 : 1, equalityTolerance), outcome);
}

/** The value that the objective returned for a score. */
export const returnedValue = (score: FullScore, sign: number) =>
  score.failure?.value ?? (isStopped(score) ? score.details!.stepwise!.values.at(-1)! : sign * score.value);

/** A score's outputs that do not depend on the goal, as fresh copies. */
export function otherOutputs(score: FullScore): Omit<Outputs, 'value' | 'values'> {
  const { constraints, equalities, residuals, info, details } = score;
  // The released types know only lists. `WithNames` and `NamedAs` describe the rest.
  return {
    ...(constraints.length > 0 && { constraints: shaped(constraints, details?.names?.constraints) as number[] }),
    ...(equalities.length > 0 && { equalities: shaped(equalities, details?.names?.equalities) as number[] }),
    ...(residuals && { residuals: [...residuals] }),
    ...infoField(info),
    ...(details?.stepwise && { stepwise: structuredClone(details.stepwise) }),
  };
}

export function stateOf(score: FullScore | undefined): TrialState {
  if (score === undefined) return 'pending';
  return score.failure ? 'failed' : isStopped(score) ? 'stopped' : 'complete';
}
