import { NameOrder } from '../constraints.js';
import type { SubjectToSummary } from '../result.js';
import { fullScore, violationOf, type FullScore, type Score } from '../score.js';
import type { Codec } from '../space/codec.js';
import { callRule, type RuleFunction } from './rules.js';

/** The user's cheap constraints, which are checked before a point is evaluated. */
export class SubjectTo {
  /** How many of each it has returned. */
  private constraintCount = 0;
  private equalityCount = 0;
  private readonly order = new NameOrder();

  constructor(
    private readonly rule: RuleFunction,
    private readonly codec: Codec<unknown>,
    private readonly equalityTolerance: number,
  ) {}

  /** The score of a point that is not evaluated. One whose constraints are NaN is as far off as can be. */
  check(rows: Float64Array, offset: number): FullScore {
    const point = () => this.codec.decode(rows, offset);
    const { constraints, equalities, names } = this.order.arrange(callRule('subjectTo', point, this.rule));
    this.constraintCount = constraints.length;
    this.equalityCount = equalities.length;
    const violation = violationOf(constraints, equalities, this.equalityTolerance);
    const failure = { value: NaN };
    const score = fullScore(
      Infinity,
      violation < Infinity ? violation : Infinity,
      [...constraints],
      [...equalities],
      failure,
    );
    return names ? { ...score, details: { names } } : score;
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
}
