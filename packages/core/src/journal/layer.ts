import { areSameLimits } from '../constraints.js';
import { plainOutcome, type GivenOutcome } from '../outcome.js';
import type { Layer, RunView, Summary } from '../run/layer.js';
import { OpenTrial } from '../run/open-batch.js';
import type { Repeatable, Settings } from '../run/settings.js';
import { failed, GIVEN_UP, scoredAt, withCourse, type FullScore } from '../score.js';
import { outcomeWith, type Rules } from '../subject-to/rules.js';
import { settingsIn } from './notes.js';
import { OpenJournal } from './session.js';
import type { AskedNote, JournalNote, JournalRecord, JournalStorage } from './types.js';

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/**
 * Scores trials from a journal for as long as it matches the search, and writes what is new. Records are replayed in
 * the order written, which is the order of finishing that shapes a `steady` run. Each departure begins a segment, so
 * that a run which departed can itself be replayed.
 */
export class JournalLayer implements Layer {
  readonly defaults: Repeatable;
  private segment = 0;
  private lastAdoptedSegment = 0;
  private replayed = 0;
  private appended = 0;
  private departedAt: number | undefined;
  private isCaughtUp = false;
  private isSegmentNew = false;
  /** Above the id of every record so far. */
  private idsUsed = 0;
  /** What replay has found to have changed. It waits until every record has been read. */
  private changes: JournalNote[] = [];
  private readonly journal: OpenJournal;

  constructor(
    storage: JournalStorage,
    private readonly settings: Settings,
    private readonly rules: Rules | undefined,
  ) {
    this.journal = new OpenJournal(storage, settings);
    const { seed, batchSize, schedule = 'batches' } = this.journal.notes.settings;
    this.defaults = { seed, batchSize, schedule };
  }

  replay(run: RunView): boolean {
    if (this.isCaughtUp) return false;
    const record = this.journal.peek();
    const wantedIds = run.settings.onDemand ? this.idsBefore(record) : 0;
    if (wantedIds > run.ledger.wantedIds) {
      run.ledger.wantedIds = wantedIds;
      return true;
    }
    const trial = record && this.trialOf(record, run);
    if (trial) run.settle(trial, this.take(record, trial.rows, trial.offset));
    else if (!record && this.arePendingInStep(run)) return this.catchUp(run);
    else if (!run.isIdle) this.depart(run, this.segment);
    else this.adoptAll(run);
    return true;
  }

  handOut(trial: OpenTrial): void {
    if (this.wasHandedOut(trial)) return;
    this.journal.note({ event: 'asked', id: trial.id, segment: this.segment, point: this.numbersAt(trial) });
  }

  wasHandedOut({ id }: OpenTrial): boolean {
    return this.journal.notes.isPending(id);
  }

  record(trial: OpenTrial, outcome: GivenOutcome, score: FullScore, run: RunView): void {
    const error = score.failure?.error;
    const used = score.details?.point;
    const hasOutcome = error === undefined && score !== GIVEN_UP;
    const limits = hasOutcome ? this.rules?.limitsFor(outcome, trial.rows, trial.offset, used) : undefined;
    this.journal.append({
      id: trial.id,
      segment: this.segment,
      iteration: run.ledger.iterations,
      point: used ? [...used] : this.numbersAt(trial),
      ...(used && (trial.open.isUnasked ? { isUnasked: true } : { askedPoint: this.numbersAt(trial) })),
      ...(run.settings.onDemand && { nextId: run.ledger.nextId }),
      outcome: plainOutcome(outcome, this.settings.goal.storedValues(score)),
      ...(limits && { limits }),
      error,
      ...(score === GIVEN_UP && { isGivenUp: true }),
    });
    if (score !== GIVEN_UP) this.appended++;
  }

  summarize() {
    const { replayed, departedAt } = this;
    return { journal: departedAt === undefined ? { replayed } : { replayed, departedAt } };
  }

  close(summary?: Summary): void {
    try {
      if (!summary || !this.isCaughtUp) return;
      this.noteMean(summary);
      this.noteBaseline(summary);
    } finally {
      this.journal.close();
    }
  }

  /** How many ids were given out before this record was written, or else before the present segment ended. */
  private idsBefore(record: JournalRecord | undefined): number {
    if (record?.segment === this.segment) return record.isUnasked ? record.id : (record.nextId ?? record.id + 1);
    const asked = this.journal.notes.pending().filter(({ segment }) => segment === this.segment);
    return asked.reduce((count, { id }) => Math.max(count, id + 1), 0);
  }

  /** The pending trial that a record or a note stands for, if the search has asked for just that. */
  private find({ id, segment, point }: Omit<AskedNote, 'event'>, run: RunView): OpenTrial | undefined {
    const trial = segment === this.segment ? run.findPending(id) : undefined;
    // An inactive variable's NaN may not have survived the storage. The variables that it depends on must match.
    const matches = trial && this.numbersAt(trial).every((number, j) => number === point[j] || Number.isNaN(number));
    return matches ? trial : undefined;
  }

  private trialOf(record: JournalRecord, run: RunView): OpenTrial | undefined {
    const { isSegmentNew } = this;
    const { id, segment, point, askedPoint } = record;
    this.isSegmentNew = false;
    if (record.isUnasked) {
      const isNext = segment === this.segment && id === run.ledger.nextId;
      return isNext ? new OpenTrial(run.late.createUnasked(point), 0) : undefined;
    }
    const asked = askedPoint ? { id, segment, point: askedPoint } : record;
    const trial = this.find(asked, run);
    if (trial !== undefined || !isSegmentNew) return trial;
    // Releases up to 0.2.0 skipped no ids at a departure.
    run.ledger.skippedIds = 0;
    return this.find(asked, run);
  }

  /** Whether each trial that a caller has is one that this run waits for. */
  private arePendingInStep(run: RunView): boolean {
    const isCarriedOver = ({ segment }: AskedNote) => segment < this.segment;
    return this.journal.notes.pending().every((asked) => isCarriedOver(asked) || this.find(asked, run));
  }

  private catchUp(run: RunView): false {
    this.isCaughtUp = true;
    run.ledger.wantedIds = 0;
    const settings = settingsIn(run.settings);
    if (!isSame(settings, this.journal.notes.settings)) this.journal.note({ event: 'settings', ...settings });
    for (const change of this.changes) this.journal.note(change);
    this.changes = [];
    return false;
  }

  /** Begins a new search after `lastSegment`. The trials that callers still have keep their ids and points. */
  private depart(run: RunView, lastSegment: number): void {
    run.dropPending();
    this.adoptRecords(run, lastSegment);
    for (const { id, segment, point } of this.journal.notes.pending()) {
      if (segment > lastSegment) continue;
      run.late.carryOver(id, point);
      this.idsUsed = Math.max(this.idsUsed, id + 1);
    }
    run.ledger.skippedIds = Math.max(0, this.idsUsed - run.ledger.nextPlace);
    run.ledger.wantedIds = 0;
    this.isSegmentNew = true;
    this.segment = lastSegment + 1;
    run.beginSearch(this.segment);
  }

  /** For a search that has ended before its journal has. The run goes on only to wait for trials that are out. */
  private adoptAll(run: RunView): void {
    run.dropPending();
    this.adoptRecords(run, Infinity);
    const pending = this.journal.notes.pending();
    const lastSegment = pending.reduce((last, { segment }) => Math.max(last, segment), this.lastAdoptedSegment);
    if (pending.length > 0) this.depart(run, Math.max(this.segment, lastSegment));
  }

  /** Counts the unmatched records up to the end of `lastSegment` as spent. */
  private adoptRecords(run: RunView, lastSegment: number): void {
    const { journal } = this;
    this.departedAt ??= run.ledger.evaluations;
    for (let record = journal.peek(); record && record.segment <= lastSegment; record = journal.peek()) {
      const row = this.settings.codec.rowOf(record.askedPoint ?? record.point);
      this.lastAdoptedSegment = record.segment;
      run.adopt({ row, score: this.take(record, row, 0) }, 'journal', record);
    }
  }

  private take(record: JournalRecord, rows: Float64Array, offset: number): FullScore {
    const score = record.isGivenUp ? GIVEN_UP : this.scoreOf(record, rows, offset);
    if (!record.isGivenUp) this.replayed++;
    this.idsUsed = Math.max(this.idsUsed, record.id + 1);
    this.journal.notes.settle(record);
    this.journal.readOn();
    return score;
  }

  /** Scores a record by this run's rules. A reader cannot call those, so limits that have changed are noted. */
  private scoreOf(record: JournalRecord, rows: Float64Array, offset: number): FullScore {
    const { id, segment, outcome, error } = record;
    const used = record.askedPoint || record.isUnasked ? record.point : undefined;
    if (error !== undefined) return scoredAt(withCourse(failed(NaN, error), outcome), used);
    const limits = this.rules?.[record.limits ? 'limitsFor' : 'missingFrom'](outcome, rows, offset, used);
    if (!areSameLimits(limits, this.journal.notes.limitsOf(record))) {
      this.changes.push({ event: 'limits', id, segment, limits: limits ?? {} });
    }
    return scoredAt(this.settings.goal.score(outcomeWith(outcome, limits)), used);
  }

  private noteMean({ best, samples = 0, baselineSamples }: Summary): void {
    const stored = this.journal.notes.mean;
    if (samples === 0 && !stored) return;
    const point = this.settings.codec.numbers(best.row, 0);
    const mean = { event: 'mean', point, samples, baselineSamples, records: this.replayed + this.appended } as const;
    if (!isSame(mean, stored)) this.journal.note(mean);
  }

  private noteBaseline({ comparison }: Summary): void {
    const { baseline, codec } = this.settings;
    const stored = this.journal.notes.baseline;
    if (!baseline && !stored) return;
    const point = baseline && codec.numbers(baseline, 0);
    const [lower, upper] = comparison?.interval ?? [0, 0];
    // Fresh samples have a margin of their own, and the values that chose them say nothing.
    const margin = comparison?.pairs === undefined ? (upper - lower) / 2 || 0 : Infinity;
    const note = { event: 'baseline', point, margin } as const;
    if (!isSame(note, stored)) this.journal.note(note);
  }

  private numbersAt({ rows, offset }: OpenTrial): number[] {
    return this.settings.codec.numbers(rows, offset);
  }
}
