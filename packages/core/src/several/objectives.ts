import { isRecord, refuse } from '../check.js';
import { show } from '../describe.js';
import { infoField, infoToJson } from '../info.js';
import type { Goals } from '../modes.js';
import { areValues, mistakeIn, SHAPE } from '../outcome.js';
import type { AnyOutcome, Fields, Mistake, SeveralOutcome, Values } from '../outcome.js';
import { fullScore, listsOf, scoreOf, type FullScore } from '../score.js';
import type { Codec } from '../space/codec.js';
import type { Archive, ArchivedPoint } from './types.js';

const isGoal = (goal: unknown) => goal === 'minimize' || goal === 'maximize';
const isList = (values: Values | Goals): values is readonly never[] => Array.isArray(values);

/** The objectives of a run that has several. It translates between the user's values and a score's. */
export class Objectives {
  readonly goals: Goals;
  /** They turn each value into one to minimize. */
  readonly signs: readonly number[];
  private readonly names: string[] | undefined;

  constructor(goals: unknown, label: string) {
    const list: unknown[] = Array.isArray(goals) ? Array.from(goals) : isRecord(goals) ? Object.values(goals) : [];
    if (list.length < 2 || !list.every(isGoal)) {
      refuse(label, goals, 'a list or a record with "minimize" or "maximize" for each of two or more objectives');
    }
    this.goals = Array.isArray(goals) ? list : { ...(goals as Goals) };
    this.signs = list.map((goal) => (goal === 'maximize' ? -1 : 1));
    this.names = isList(this.goals) ? undefined : Object.keys(this.goals);
  }

  /** What keeps what an objective returned from being an outcome of this run. NaN alone is a failure here too. */
  mistakeIn(returned: unknown): Mistake | undefined {
    const mistake = mistakeIn(returned);
    if (mistake) return mistake.advice === SHAPE ? { ...mistake, advice: this.advice() } : mistake;
    const { value, values } = (typeof returned === 'number' ? { value: returned } : returned) as Partial<Fields>;
    const isFailure = values === undefined && value !== undefined && !Number.isFinite(value);
    if (isFailure || (areValues(values) && this.fits(values))) return undefined;
    const count = Array.isArray(values) && `${values.length} value${values.length === 1 ? '' : 's'}`;
    return { shown: count || show(returned), advice: this.advice(), code: 'no-outcome' };
  }

  /** Its `value` is that of the first objective. A value that is not finite makes it a failure. */
  score(outcome: AnyOutcome | SeveralOutcome, equalityTolerance: number): FullScore {
    const { values, constraints, equalities, info } = (typeof outcome === 'number' ? {} : outcome) as Partial<Fields>;
    const returned = this.listOf(values);
    const signed = returned.map((value, k) => this.signs[k] * value);
    const isValid = signed.every(Number.isFinite);
    if (isValid && !constraints && !equalities) {
      return fullScore(signed[0], 0, undefined, undefined, undefined, infoToJson(info), undefined, signed);
    }
    const score = scoreOf({ value: isValid ? signed[0] : NaN, constraints, equalities, info }, 1, equalityTolerance);
    return score.failure ? { ...score, failure: { value: NaN, values: returned } } : { ...score, values: signed };
  }

  /** The values that the objective returned for a score: NaN where it returned none. */
  valuesOf({ values, failure }: FullScore): ArchivedPoint['values'] {
    return this.shaped(this.signs.map((sign, k) => (values ? sign * values[k] : (failure?.values?.[k] ?? NaN))));
  }

  /** Offers an evaluation to an archive, and returns whether it is an improvement. */
  offer(archive: Archive, codec: Codec<unknown>, rows: Float64Array, offset: number, score: FullScore): boolean {
    return archive.offer(score, () => this.keep(codec, codec.copy(rows, offset), score));
  }

  private keep(codec: Codec<unknown>, point: number[], score: FullScore): () => ArchivedPoint {
    // A search may write to the lists of the score that it gets.
    const { constraints, equalities } = listsOf(score);
    const kept = fullScore(0, 0, constraints, equalities, undefined, score.info, undefined, score.values?.slice());
    return () => ({
      x: codec.decode(Float64Array.from(point), 0),
      values: this.valuesOf(kept),
      ...listsOf(kept),
      ...infoField(kept.info),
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

  private shaped(list: number[]): ArchivedPoint['values'] {
    return this.names ? Object.fromEntries(this.names.map((name, k) => [name, list[k]])) : list;
  }
}
