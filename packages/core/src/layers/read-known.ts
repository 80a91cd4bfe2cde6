import { isRecord, refuse } from '../check.js';
import { countsOf, withoutLast } from '../constraints.js';
import { OptionError } from '../errors.js';
import type { RunGoal } from '../goal/goal.js';
import { checkVolume, MAX_KNOWN } from '../limits.js';
import type { ConstrainedValue, Residuals } from '../outcome.js';
import type { Settings } from '../run/settings.js';
import type { ScoredRow } from '../space/rows.js';
import type { ChoiceValue } from '../space/types.js';
import { outcomeWith, type Rules } from '../subject-to/rules.js';
import type { Limits } from '../subject-to/types.js';

/** An evaluation that was made earlier or elsewhere. A journal's entry is one, and so is a run's result. */
export type KnownEvaluation = (ConstrainedValue | Residuals) & {
  /** The point, as the objective gets it. */
  x: readonly number[] | Readonly<Record<string, ChoiceValue>>;
  /** The last of its constraints and equalities, if a run's `limits` or `subjectTo` gave them. This run's take their place. */
  limits?: Limits;
};

export interface Known {
  /** Those inside the space, in the order given. */
  readonly points: readonly ScoredRow[];
  readonly leftOut: number;
}

function checkEvaluation(given: unknown, label: string, goal: RunGoal): asserts given is KnownEvaluation {
  if (!isRecord(given) || typeof given.x !== 'object' || given.x === null) {
    refuse(label, given, 'an object with a point x and its value');
  }
  // A number that was read as text would otherwise pass for a point outside the space.
  if (Array.isArray(given.x) && !given.x.every((item) => typeof item === 'number')) {
    refuse(`${label}.x`, given.x, 'an array of numbers');
  }
  const hasValue = typeof given.value === 'number' || (given.value === undefined && given.residuals !== undefined);
  if (!hasValue && goal.objectiveCount === 1) refuse(`${label}.value`, given.value, 'a number, or NaN for a failure');
  const mistake = goal.mistakeIn(given);
  if (mistake) throw new OptionError(`${label} is ${mistake.shown}, which is no outcome. ${mistake.advice}`);
}

/** Checks the `known` option, and scores what lies inside the space. */
export function readKnown(given: unknown, { codec, goal }: Settings, rules: Rules | undefined): Known {
  const isIterable = typeof given === 'object' && given !== null && Symbol.iterator in given;
  if (!isIterable) refuse('known', given, 'a list of evaluations, each with x and value');
  const tooMany = () => new OptionError(`known must hold at most ${MAX_KNOWN} evaluations.`);
  if (Array.isArray(given) && given.length > MAX_KNOWN) throw tooMany();

  function underPresentRules(evaluation: KnownEvaluation, row: Float64Array) {
    if (!evaluation.limits) return outcomeWith(evaluation, rules?.missingFrom(evaluation, row, 0));
    return outcomeWith(withoutLast(evaluation, countsOf(evaluation.limits)), rules?.limitsFor(evaluation, row, 0));
  }

  const points: ScoredRow[] = [];
  let count = 0;
  for (const evaluation of given as Iterable<unknown>) {
    checkEvaluation(evaluation, `known[${count}]`, goal);
    if (++count > MAX_KNOWN) throw tooMany();
    const row = codec.find(evaluation.x);
    if (row) points.push({ row, score: goal.score(underPresentRules(evaluation, row)) });
    checkVolume('known: size', points.length, codec.stride);
  }
  return { points, leftOut: count - points.length };
}
