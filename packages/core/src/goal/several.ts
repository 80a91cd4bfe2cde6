import { isRecord, refuse } from '../check.js';
import { NameOrder, shaped } from '../constraints.js';
import { show } from '../describe.js';
import { infoToJson } from '../info.js';
import type { Goal, Goals } from '../modes.js';
import { areValues, mistakeIn, SHAPE, stepwiseOf } from '../outcome.js';
import type { GivenOutcome, Fields, Mistake, SeveralOutcome, Values } from '../outcome.js';
import { copyScore, fullScore, otherOutputs, returnedValue, scoreOf, withCourse, type FullScore } from '../score.js';
import type { Codec } from '../space/codec.js';
import type { Outputs } from '../trial.js';
import type { Archive, ArchivedPoint } from './archive.js';
import type { RunGoal, Stall } from './goal.js';

const isGoal = (goal: unknown) => goal === 'minimize' || goal === 'maximize';
const isList = (values: Values | Goals): values is readonly never[] => Array.isArray(values);

/** Checks the `goals` option, and returns a copy. */
export function readGoals(goals: unknown, label: string): Goals {
  const list: unknown[] = Array.isArray(goals) ? Array.from(goals) : isRecord(goals) ? Object.values(goals) : [];
  if (list.length >= 2 && list.every(isGoal)) return Array.isArray(goals) ? list : { ...(goals as Goals) };
  const allowed = 'a list or a record with "minimize" or "maximize" for each of two or more objectives';
  return refuse(label, goals, allowed);
}

/** The trade-offs between several objectives, which an archive keeps in place of one best point. */
export class SeveralGoals implements RunGoal {
  readonly objectiveCount: number;
  readonly sign: number;
  /** They turn each value into one to minimize. */
  private readonly signs: readonly number[];
  private readonly names: string[] | undefined;
  private readonly order = new NameOrder();

  /** It needs no archive just to score outcomes. */
  constructor(
    private readonly goals: Goals,
    private readonly equalityTolerance: number,
    private readonly archive?: Archive,
  ) {
    this.signs = Object.values(goals).map((goal) => (goal === 'maximize' ? -1 : 1));
    this.names = isList(goals) ? undefined : Object.keys(goals);
    this.objectiveCount = this.signs.length;
    this.sign = this.signs[0];
  }

  describe(): { goal: Goal; goals: Goals } {
    return { goal: Object.values(this.goals)[0], goals: structuredClone(this.goals) };
  }

  /** NaN alone is a failure here too. */
  mistakeIn(returned: unknown): Mistake | undefined {
    const mistake = mistakeIn(returned);
    if (mistake) return mistake.advice === SHAPE ? { ...mistake, advice: this.advice() } : mistake;
    const { value, values } = (typeof returned === 'number' ? { value: returned } : returned) as Partial<Fields>;
    if (typeof returned === 'object' && stepwiseOf(returned!)?.stoppedEarly) return undefined;
    const isFailure = values === undefined && value !== undefined && !Number.isFinite(value);
    if (isFailure || (areValues(values) && this.fits(values))) return undefined;
    const count = Array.isArray(values) && `${values.length} value${values.length === 1 ? '' : 's'}`;
    return { shown: count || show(returned), advice: this.advice(), code: 'no-outcome' };
  }

  score(outcome: GivenOutcome | SeveralOutcome): FullScore {
    return withCourse(this.rank(outcome), outcome as GivenOutcome);
  }

  /** Its `value` is that of the first objective. A value that is not finite makes it a failure. */
  private rank(outcome: GivenOutcome | SeveralOutcome): FullScore {
    const { values, constraints, equalities, info } = (typeof outcome === 'number' ? {} : outcome) as Partial<Fields>;
    const returned = this.listOf(values);
    const signed = returned.map((value, k) => this.signs[k] * value);
    const isValid = signed.every(Number.isFinite);
    if (isValid && !constraints && !equalities) {
      return fullScore(signed[0], 0, undefined, undefined, undefined, infoToJson(info), undefined, signed);
    }
    const score = scoreOf(
      { value: isValid ? signed[0] : NaN, constraints, equalities, info },
      1,
      this.equalityTolerance,
      this.order,
    );
    return score.failure ? { ...score, failure: { value: NaN, values: returned } } : { ...score, values: signed };
  }

  /** The values that the objective returned for a score: NaN where it returned none. */
  storedValues({ values, failure }: FullScore): ArchivedPoint['values'] {
    return shaped(
      this.signs.map((sign, k) => (values ? sign * values[k] : (failure?.values?.[k] ?? NaN))),
      this.names,
    );
  }

  outputsOf(score: FullScore): Outputs {
    return { value: returnedValue(score, this.sign), values: this.storedValues(score), ...otherOutputs(score) };
  }

  offer(score: FullScore, isBest: boolean, codec: Codec<unknown>, rows: Float64Array, offset: number): boolean {
    return this.archive?.offer(score, () => this.keep(codec, codec.copy(rows, offset), score)) ?? isBest;
  }

  forget(): void {
    this.archive?.clear?.();
  }

  gain(): number {
    return 0;
  }

  watchForStall({ iterations: interval, tolerance }: Stall): ReturnType<RunGoal['watchForStall']> {
    return (iterations) => iterations % interval === 0 && !this.archive?.hasGained(tolerance);
  }

  private keep(codec: Codec<unknown>, row: number[], score: FullScore): () => ArchivedPoint {
    // A search may write to the lists of the score that it gets.
    const kept = copyScore(score);
    return () => ({
      x: codec.decodeUsed(Float64Array.from(row), 0, kept.details?.point),
      values: this.storedValues(kept),
      ...otherOutputs(kept),
    });
  }

  private advice(): string {
    const { names, signs } = this;
    const wanted = names ? `a number for each of ${names.join(', ')}` : `a list of ${signs.length} numbers`;
    return `There are ${signs.length} goals, so return { values } with ${wanted}.`;
  }

  private fits(values: Values): boolean {
    const { names, signs } = this;
    if (isList(values)) return values.length === signs.length;
    return Object.keys(values).length === names?.length && names.every((name) => Object.hasOwn(values, name));
  }

  private listOf(values: Values | undefined): number[] {
    if (!values || !this.fits(values)) return this.signs.map(() => NaN);
    return isList(values) ? [...values] : this.names!.map((name) => (values as Record<string, number>)[name]);
  }
}
