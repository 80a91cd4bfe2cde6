import { isRecord } from '../check.js';
import { messageOf, show } from '../describe.js';
import { ObjectiveError } from '../errors.js';
import { fieldsOf, mistakeIn, type AnyOutcome } from '../outcome.js';
import type { SubjectToSummary } from '../result.js';
import { fullScore, violationOf, type FullScore, type Score } from '../score.js';
import type { Codec } from '../space/codec.js';
import { endsInLimits, withLimits } from './limits.js';
import type { Limits } from './types.js';

const SHAPE = 'Return { constraints, equalities } with arrays of numbers, of which one may be left out.';

function adviceOn(returned: unknown): string | undefined {
  if (returned instanceof Promise) return 'It must not be async.';
  if (!isRecord(returned) || (returned.constraints ?? returned.equalities) === undefined) return SHAPE;
  const advice = mistakeIn({ ...returned, value: 0 })?.advice;
  return advice && (advice.startsWith('Rename') ? advice : SHAPE);
}

const asFields = (outcome: AnyOutcome): Exclude<AnyOutcome, number> =>
  typeof outcome === 'number' ? { value: outcome } : outcome;

/** An outcome with what `subjectTo` adds to it, if anything. */
export const outcomeWith = (outcome: AnyOutcome, limits: Limits | undefined): AnyOutcome =>
  limits ? withLimits(fieldsOf(asFields(outcome)), limits) : outcome;

/** The user's cheap constraints. */
export class SubjectTo {
  /** How many of each it has returned. */
  constraintCount = 0;
  equalityCount = 0;

  constructor(
    private readonly rules: (x: unknown) => unknown,
    private readonly codec: Codec<unknown>,
    private readonly equalityTolerance: number,
  ) {}

  /** The score of a point that is not evaluated. One whose constraints are NaN is as far off as can be. */
  check(rows: Float64Array, offset: number): FullScore {
    const { constraints = [], equalities = [] } = this.call(rows, offset);
    this.constraintCount = constraints.length;
    this.equalityCount = equalities.length;
    const violation = violationOf(constraints, equalities, this.equalityTolerance);
    const failure = { value: NaN };
    return fullScore(Infinity, violation < Infinity ? violation : Infinity, [...constraints], [...equalities], failure);
  }

  isMet(number: number, isEquality: boolean): boolean {
    return isEquality ? Math.abs(number) <= this.equalityTolerance : number <= 0;
  }

  /** Which of these constraints a score misses, if any. */
  missedBy(score: Score): SubjectToSummary['missed'] {
    const missedIn = (list: readonly number[], count: number, isEquality: boolean) =>
      list.slice(list.length - count).flatMap((number, k) => (this.isMet(number, isEquality) ? [] : k));
    const constraints = missedIn(score.constraints, this.constraintCount, false);
    const equalities = missedIn(score.equalities, this.equalityCount, true);
    return constraints.length + equalities.length > 0 ? { constraints, equalities } : undefined;
  }

  limitsAt(rows: Float64Array, offset: number): Limits {
    const { constraints, equalities } = this.check(rows, offset);
    return { ...(constraints.length > 0 && { constraints }), ...(equalities.length > 0 && { equalities }) };
  }

  /** The limits, unless a stored outcome has them already, as a result and the records of earlier releases do. */
  missingFrom(stored: AnyOutcome, rows: Float64Array, offset: number): Limits | undefined {
    const limits = this.limitsAt(rows, offset);
    return endsInLimits(asFields(stored), limits) ? undefined : limits;
  }

  private call(rows: Float64Array, offset: number): Limits {
    const errorAt = (deed: string, advice: string, cause?: unknown) => {
      const x = this.codec.decode(rows, offset);
      return Object.assign(new ObjectiveError(`subjectTo ${deed} at ${show(x)}. ${advice}`, { cause }), { x });
    };
    let returned;
    try {
      returned = this.rules(this.codec.decode(rows, offset));
    } catch (cause) {
      throw errorAt(`threw "${messageOf(cause)}"`, 'It must answer for every point of the space.', cause);
    }
    const advice = adviceOn(returned);
    if (advice) throw errorAt(`returned ${show(returned)}`, advice);
    return returned as Limits;
  }
}
