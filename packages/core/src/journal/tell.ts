// Adds results to a journal without running its search, which takes them in when it is next replayed.
import { isRecord } from '../check.js';
import { LISTS, namesOf } from '../constraints.js';
import { messageOf, show } from '../describe.js';
import { OptionError } from '../errors.js';
import { encodeOutcome, plainOutcome, type GivenOutcome } from '../outcome.js';
import type { Settings } from '../run/settings.js';
import { stateOf } from '../score.js';
import { areSameNumbers } from '../space/rows.js';
import type { Variables } from '../space/space.js';
import type { Rules } from '../subject-to/rules.js';
import type { OpenJournal } from './session.js';
import type { AskedNote, JournalRecord } from './types.js';

/** What a caller says of one trial. It needs an id, a point or both. */
export interface Report {
  readonly id?: number | undefined;
  /** The settings that were used. */
  readonly x?: unknown;
  readonly outcome: GivenOutcome | Error | 'given up';
  /** Where it comes from, for an error. */
  readonly label?: string;
}

/** What a journal has made of a report. */
export interface Receipt {
  readonly effect: 'told' | 'unasked' | 'given up' | 'corrected' | 'unchanged';
  readonly record: JournalRecord;
  /** The record that a correction takes the place of. */
  readonly before?: JournalRecord;
}

type Fields = Exclude<GivenOutcome, number>;
type Ending = Pick<JournalRecord, 'outcome' | 'limits' | 'error' | 'isGivenUp'>;

const fieldsIn = ({ outcome }: Ending): Fields => (typeof outcome === 'number' ? { value: outcome } : outcome);
const keyOf = (point: readonly number[]) => point.join();

/** The order of names makes no difference. */
function factsOf(record: JournalRecord): string {
  const sorted = (_: string, item: unknown) =>
    item instanceof Object && !Array.isArray(item) ? Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)) : item;
  const outcome: unknown = JSON.parse(encodeOutcome(record.outcome));
  return JSON.stringify([keyOf(record.point), outcome, record.error, record.isGivenUp], sorted);
}

function shapeOf(record: JournalRecord): string {
  const names = LISTS.flatMap((list) => namesOf(list, fieldsIn(record)[list]).sort());
  return names.length > 0 ? `the constraints ${names.join(', ')}` : 'no constraints';
}

function complain({ label = 'tell' }: Report, problem: string): never {
  throw new OptionError(`${label}: ${problem}`, { code: 'invalid-value' });
}

class Teller {
  private readonly space: Variables<unknown>;
  private readonly pending: Map<number, AskedNote>;
  /** The records that a report may be about. */
  private readonly byId = new Map<number, JournalRecord>();
  private readonly byPoint = new Map<string, JournalRecord[]>();
  private readonly reported = new Map<number, JournalRecord>();
  /** For each set of constraints that a valid result has, the id of one. */
  private readonly shapes = new Map<string, number>();
  /** Where the run stands. */
  private readonly latest = { nextId: 0, segment: 0, iteration: 0 };

  constructor(
    journal: OpenJournal,
    private readonly settings: Settings,
    private readonly rules: Rules | undefined,
    reports: readonly Report[],
  ) {
    this.space = settings.codec.space.betweenSteps();
    const ids = new Set(reports.map(({ id }) => id));
    for (const report of reports) if (report.id === undefined) this.byPoint.set(keyOf(this.numbersIn(report)), []);
    for (let record; (record = journal.peek()); journal.readOn()) {
      journal.notes.settle(record);
      this.advance(record);
      this.byPoint.get(keyOf(record.point))?.push(record);
      if (ids.has(record.id)) this.byId.set(record.id, record);
      else this.noteShape(record);
    }
    this.pending = new Map(journal.notes.pending().map((asked) => [asked.id, asked]));
    for (const asked of this.pending.values()) this.advance(asked);
  }

  take(report: Report): Receipt {
    const receipt = report.id === undefined ? this.takeWithoutId(report) : this.takeById(report.id, report);
    const { record } = receipt;
    const twin = this.reported.get(record.id);
    if (twin && receipt.effect !== 'unchanged')
      complain(report, `trial ${record.id} is told twice, in different ways.`);
    this.reported.set(record.id, record);
    this.byId.set(record.id, record);
    this.pending.delete(record.id);
    this.advance(record);
    this.checkShape(record, report, receipt.effect === 'unchanged');
    return receipt;
  }

  private takeById(id: number, report: Report): Receipt {
    const asked = this.pending.get(id);
    if (asked) return this.answer(asked, report);
    const before = this.byId.get(id) ?? complain(report, `the journal has no trial ${show(id)}.`);
    if (report.outcome === 'given up' && !before.isGivenUp) complain(report, `trial ${id} has a result already.`);
    const point = this.numbersIn(report, before.point);
    const { segment, iteration, nextId, isUnasked } = before;
    const where = isUnasked ? { point, isUnasked } : this.pointFields(point, before.askedPoint ?? before.point);
    const record = { id, segment, iteration, nextId, ...where, ...this.endingOf(report, point, before) };
    return factsOf(record) === factsOf(before)
      ? { effect: 'unchanged', record }
      : { effect: 'corrected', record, before };
  }

  /** Each record stands for one report at most, so that a replicate with the same outcome is not lost. */
  private takeWithoutId(report: Report): Receipt {
    const point = this.numbersIn(report);
    const { nextId: id, segment, iteration } = this.latest;
    const record = { id, segment, iteration, point, isUnasked: true, ...this.endingOf(report, point) } as const;
    const isSame = (stored: JournalRecord) =>
      !this.reported.has(stored.id) &&
      factsOf(stored) === factsOf({ ...record, ...this.endingOf(report, point, stored) });
    const same = this.byPoint.get(keyOf(point))!.find(isSame);
    if (same) return { effect: 'unchanged', record: same };
    const asked = [...this.pending.values()].find((trial) => areSameNumbers(trial.point, point));
    return asked ? this.answer(asked, report) : { effect: 'unasked', record };
  }

  private answer({ id, point: askedPoint }: AskedNote, report: Report): Receipt {
    const point = this.numbersIn(report, askedPoint);
    const record = { id, ...this.latest, ...this.pointFields(point, askedPoint), ...this.endingOf(report, point) };
    return { effect: record.isGivenUp ? 'given up' : 'told', record };
  }

  private pointFields(point: number[], askedPoint: number[]): Pick<JournalRecord, 'point' | 'askedPoint'> {
    return areSameNumbers(point, askedPoint) ? { point } : { point, askedPoint };
  }

  /** A variable that the report leaves out is as in `base`. */
  private numbersIn(report: Report, base?: number[]): number[] {
    const stated = Object.entries(report.x ?? {}).filter(([, value]) => value !== undefined);
    const x = base ? Object.assign(this.space.fromNumbers(base) as object, Object.fromEntries(stated)) : report.x;
    return this.space.find(x) ?? complain(report, `${this.space.check(x)!.replace(/is undefined$/, 'is missing')}.`);
  }

  /** A report keeps the `info` of the record `before`, as far as it does not give its own. */
  private endingOf(report: Report, point: number[], before?: JournalRecord): Ending {
    const { outcome: given } = report;
    const { goal, codec } = this.settings;
    if (given === 'given up') return { outcome: NaN, isGivenUp: true };
    if (given instanceof Error) return { outcome: NaN, error: messageOf(given) };
    const mistake = goal.mistakeIn(given);
    if (mistake) complain(report, `${mistake.shown} is no outcome. ${mistake.advice}`);
    const info = before && fieldsIn(before).info;
    const fields = typeof given === 'number' ? { value: given } : given;
    const wholeInfo = isRecord(info) && isRecord(fields.info) ? { ...info, ...fields.info } : (fields.info ?? info);
    const outcome = info === undefined ? given : { ...fields, info: wholeInfo };
    const limits = this.rules?.limitsFor(outcome, codec.rowOf(point), 0, point);
    return { outcome: plainOutcome(outcome, goal.storedValues(goal.score(outcome))), ...(limits && { limits }) };
  }

  private advance({
    id,
    segment,
    iteration = 0,
  }: Pick<JournalRecord, 'id' | 'segment'> & { iteration?: number }): void {
    const { latest } = this;
    latest.nextId = Math.max(latest.nextId, id + 1);
    latest.segment = Math.max(latest.segment, segment);
    latest.iteration = Math.max(latest.iteration, iteration);
  }

  private isValid(record: JournalRecord): boolean {
    return stateOf(this.settings.goal.score(record.outcome)) === 'complete';
  }

  private noteShape(record: JournalRecord): void {
    if (this.isValid(record)) this.shapes.set(shapeOf(record), record.id);
  }

  /** A result that lacks a constraint of the others would pass for feasible, and could become the best. */
  private checkShape(record: JournalRecord, report: Report, isUnchanged: boolean): void {
    const [first] = this.shapes;
    if (first && !isUnchanged && this.isValid(record) && !this.shapes.has(shapeOf(record))) {
      const advice = 'Give every result the same ones. To add one, tell the earlier results again with it.';
      complain(report, `it has ${shapeOf(record)}, but trial ${first[1]} has ${first[0]}. ${advice}`);
    }
    this.noteShape(record);
  }
}

/** Takes all of the reports or, if one is at fault, none. */
export function tell(journal: OpenJournal, settings: Settings, rules: Rules | undefined, reports: readonly Report[]) {
  const teller = new Teller(journal, settings, rules, reports);
  const receipts = reports.map((report) => teller.take(report));
  for (const { effect, record } of receipts) {
    if (effect === 'corrected') journal.correct(record);
    else if (effect !== 'unchanged') journal.append(record);
  }
  return receipts;
}
