import { refuse, refuseExtraArguments } from '../check.js';
import { plainOutcome, type AnyOutcome } from '../outcome.js';
import type { Layer, LayerFactory, RunView, Summary } from '../run/layer.js';
import type { OpenTrial } from '../run/open-batch.js';
import type { Repeatable, Settings } from '../run/settings.js';
import { failed, type FullScore } from '../score.js';
import { areSameLimits } from '../subject-to/limits.js';
import { outcomeWith, type Rules } from '../subject-to/rules.js';
import { settingsIn } from './notes.js';
import { OpenJournal } from './session.js';
import type { AskedNote, Journal, JournalNote, JournalRecord, JournalStorage } from './types.js';

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/**
 * Scores trials from a journal for as long as it matches the search, and writes what is new. Records are replayed in
 * the order written, which is the order of finishing that shapes a `steady` run. Each departure begins a segment, so
 * that a run which departed can itself be replayed.
 */
class JournalLayer implements Layer {
  readonly defaults: Repeatable;
  private segment = 0;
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
    const header = { space: settings.codec.space.describe(), ...settings.goal.describe(), ...settingsIn(settings) };
    this.journal = new OpenJournal(storage, header);
    const { seed, batchSize, schedule = 'batches' } = this.journal.notes.settings;
    this.defaults = { seed, batchSize, schedule };
  }

  replay(run: RunView): boolean {
    if (this.isCaughtUp) return false;
    const record = this.journal.peek();
    const trial = record && this.trialOf(record, run);
    if (trial) run.settle(trial, this.take(record, trial.rows, trial.offset));
    else if (!record && this.arePendingInStep(run)) return this.catchUp(run);
    else if (run.ledger.pending > 0) this.depart(run);
    else this.adoptRecords(run, Infinity);
    return true;
  }

  handOut(trial: OpenTrial): void {
    const asked: AskedNote = { event: 'asked', id: trial.id, segment: this.segment, point: this.numbersAt(trial) };
    if (!this.journal.notes.isPending(asked)) this.journal.note(asked);
  }

  record(trial: OpenTrial, outcome: AnyOutcome, score: FullScore, run: RunView): void {
    const error = score.failure?.error;
    const limits = error === undefined ? this.rules?.limitsFor(outcome, trial.rows, trial.offset) : undefined;
    this.journal.append({
      id: trial.id,
      segment: this.segment,
      iteration: run.ledger.iterations,
      point: this.numbersAt(trial),
      outcome: plainOutcome(outcome, this.settings.goal.storedValues(score)),
      ...(limits && { limits }),
      error,
    });
    this.appended++;
  }

  summarize() {
    const { replayed, departedAt } = this;
    return { journal: departedAt === undefined ? { replayed } : { replayed, departedAt } };
  }

  close(summary?: Summary): void {
    try {
      if (summary && this.isCaughtUp) this.noteMean(summary);
    } finally {
      this.journal.close();
    }
  }

  /** The pending trial that a record or a note stands for, if the search has asked for just that. */
  private find({ id, segment, point }: JournalRecord | AskedNote, run: RunView): OpenTrial | undefined {
    const trial = segment === this.segment ? run.findPending(id) : undefined;
    // An inactive variable's NaN may not have survived the storage. The variables that it depends on must match.
    const matches = trial && this.numbersAt(trial).every((number, j) => number === point[j] || Number.isNaN(number));
    return matches ? trial : undefined;
  }

  private trialOf(record: JournalRecord, run: RunView): OpenTrial | undefined {
    const { isSegmentNew } = this;
    this.isSegmentNew = false;
    const trial = this.find(record, run);
    if (trial !== undefined || !isSegmentNew) return trial;
    // Releases up to 0.2.0 skipped no ids at a departure.
    run.ledger.skippedIds = 0;
    return this.find(record, run);
  }

  /** Whether the search can go on without giving the id of a trial that is out to another point. */
  private arePendingInStep(run: RunView): boolean {
    if (run.ledger.pending === 0) return true;
    return this.journal.notes.pending().every((asked) => asked.segment < this.segment || this.find(asked, run));
  }

  private catchUp(run: RunView): false {
    this.isCaughtUp = true;
    const settings = settingsIn(run.settings);
    if (!isSame(settings, this.journal.notes.settings)) this.journal.note({ event: 'settings', ...settings });
    for (const change of this.changes) this.journal.note(change);
    this.changes = [];
    return false;
  }

  private depart(run: RunView): void {
    run.dropPending();
    this.adoptRecords(run, this.segment);
    for (const { id, segment } of this.journal.notes.pending()) {
      if (segment <= this.segment) this.idsUsed = Math.max(this.idsUsed, id + 1);
    }
    run.ledger.skippedIds = Math.max(0, this.idsUsed - run.ledger.evaluations);
    this.isSegmentNew = true;
    run.beginSearch(++this.segment);
  }

  /** Counts the unmatched records up to the end of `lastSegment` as spent. */
  private adoptRecords(run: RunView, lastSegment: number): void {
    const { journal } = this;
    this.departedAt ??= run.ledger.evaluations;
    for (let record = journal.peek(); record && record.segment <= lastSegment; record = journal.peek()) {
      const row = this.settings.codec.rowOf(record.point);
      run.adopt({ row, score: this.take(record, row, 0) }, 'journal', record);
    }
  }

  private take(record: JournalRecord, rows: Float64Array, offset: number): FullScore {
    const score = record.error === undefined ? this.scoreAnew(record, rows, offset) : failed(NaN, record.error);
    this.replayed++;
    this.idsUsed = Math.max(this.idsUsed, record.id + 1);
    this.journal.notes.settle(record);
    this.journal.readOn();
    return score;
  }

  /** Scores a record by this run's rules. A reader cannot call those, so limits that have changed are noted. */
  private scoreAnew(record: JournalRecord, rows: Float64Array, offset: number): FullScore {
    const { id, segment, outcome } = record;
    const { rules } = this;
    const limits = record.limits ? rules?.limitsFor(outcome, rows, offset) : rules?.missingFrom(outcome, rows, offset);
    if (!areSameLimits(limits, this.journal.notes.limitsOf(record))) {
      this.changes.push({ event: 'limits', id, segment, limits: limits ?? {} });
    }
    return this.settings.goal.score(outcomeWith(outcome, limits));
  }

  private noteMean({ best, samples = 0 }: Summary): void {
    const stored = this.journal.notes.mean;
    if (samples === 0 && !stored) return;
    const point = this.settings.codec.numbers(best.row, 0);
    const mean = { event: 'mean', point, samples, records: this.replayed + this.appended } as const;
    if (!isSame(mean, stored)) this.journal.note(mean);
  }

  private numbersAt({ rows, offset }: OpenTrial): number[] {
    return this.settings.codec.numbers(rows, offset);
  }
}

/** Makes a value for the `journal` option from storage of your own, such as a database. */
export function createJournal(storage: JournalStorage): Journal {
  refuseExtraArguments('createJournal', arguments, 1);
  if (typeof storage?.open !== 'function') refuse('createJournal: the storage', storage, 'an object with open()');
  const journal: Journal & LayerFactory = {
    kind: 'journal',
    open: (header) => storage.open(header),
    createLayer: (settings, rules) => new JournalLayer(storage, settings, rules),
  };
  return journal;
}
