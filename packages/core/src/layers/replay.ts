import { refuse, refuseExtraArguments } from '../check.js';
import { messageOf } from '../describe.js';
import { JournalError } from '../errors.js';
import type { Journal, JournalHeader, JournalRecord, JournalSession, JournalStorage } from '../journal.js';
import { plainOutcome, type AnyOutcome } from '../outcome.js';
import type { Layer, LayerFactory, RunView } from '../run/layer.js';
import type { OpenPoint } from '../run/open-batch.js';
import type { Repeatable, Settings } from '../run/settings.js';
import { failed, type FullScore } from '../score.js';

function guarded<T>(action: () => T): T {
  try {
    return action();
  } catch (cause) {
    if (cause instanceof JournalError) throw cause;
    throw new JournalError(`The journal failed: ${messageOf(cause)}`, { cause });
  }
}

function headerOf({ codec, sign, seed, batchSize, schedule, equalityTolerance, several }: Settings): JournalHeader {
  const goal = sign > 0 ? 'minimize' : 'maximize';
  const header: JournalHeader = { space: codec.space.describe(), goal, seed, batchSize, equalityTolerance };
  if (several) header.goals = structuredClone(several.objectives.goals);
  return schedule === 'batches' ? header : { ...header, schedule };
}

/**
 * Scores points from a journal for as long as it matches the search, and writes what is new. Records are replayed in
 * the order written, which is the order of finishing that shapes a `steady` run. Each departure begins a segment, so
 * that a run which departed can itself be replayed.
 */
class JournalLayer implements Layer {
  readonly defaults: Repeatable;
  private segment = 0;
  private replayed = 0;
  private departedAt: number | undefined;
  private readonly session: JournalSession;
  private records: Iterator<JournalRecord> | undefined;
  private upcoming: JournalRecord | undefined;

  constructor(
    storage: JournalStorage,
    private readonly settings: Settings,
  ) {
    this.session = guarded(() => storage.open(headerOf(settings)));
    const { seed, batchSize, schedule = 'batches' } = this.session.header;
    this.defaults = { seed, batchSize, schedule };
  }

  replay(run: RunView): boolean {
    const record = this.peek();
    if (!record) return false;
    const point = record.segment === this.segment ? run.findUnscored(record.id) : undefined;
    // An inactive variable's NaN may not have survived the storage. The variables that it depends on must match.
    if (point && this.numbersAt(point).every((number, j) => number === record.point[j] || Number.isNaN(number))) {
      run.settle(point, this.take(record, point.open.batch.row(point.index, this.settings.codec.stride)));
    } else if (run.ledger.pending === 0) {
      this.adoptRecords(run, Infinity);
    } else {
      run.dropOpenPoints();
      this.adoptRecords(run, this.segment);
      run.beginSearch(++this.segment);
    }
    return true;
  }

  record(point: OpenPoint, outcome: AnyOutcome, score: FullScore, run: RunView): void {
    const record: JournalRecord = {
      id: point.open.firstId + point.index,
      segment: this.segment,
      iteration: run.ledger.iterations,
      point: this.numbersAt(point),
      outcome: plainOutcome(outcome, this.settings.several?.objectives.valuesOf(score)),
      error: score.failure?.error,
    };
    guarded(() => this.session.append(record));
  }

  summarize() {
    const { replayed, departedAt } = this;
    return { journal: departedAt === undefined ? { replayed } : { replayed, departedAt } };
  }

  close(): void {
    guarded(() => this.session.close());
  }

  /** Counts the unmatched records up to the end of `lastSegment` as spent. */
  private adoptRecords(run: RunView, lastSegment: number): void {
    this.departedAt ??= run.ledger.evaluations;
    for (let record = this.peek(); record && record.segment <= lastSegment; record = this.peek()) {
      const row = this.settings.codec.rowOf(record.point);
      run.adopt({ row, score: this.take(record, row) }, 'journal', record.iteration);
    }
  }

  private numbersAt({ open, index }: OpenPoint): number[] {
    const { codec } = this.settings;
    return codec.numbers(open.batch.rows, index * codec.stride);
  }

  private peek(): JournalRecord | undefined {
    if (!this.records) this.readOn();
    return this.upcoming;
  }

  private readOn(): void {
    const step = guarded(() => {
      this.records ??= this.session.records[Symbol.iterator]();
      return this.records.next();
    });
    this.upcoming = step.done ? undefined : step.value;
  }

  private take({ outcome, error }: JournalRecord, row: Float64Array): FullScore {
    const score = error === undefined ? this.settings.scoreStored(outcome, row) : failed(NaN, error);
    this.replayed++;
    this.readOn();
    return score;
  }
}

/** Makes a value for the `journal` option from storage of your own, such as a database. */
export function createJournal(storage: JournalStorage): Journal {
  refuseExtraArguments('createJournal', arguments, 1);
  if (typeof storage?.open !== 'function') refuse('createJournal: the storage', storage, 'an object with open()');
  const journal: Journal & LayerFactory = {
    kind: 'journal',
    open: (header) => storage.open(header),
    createLayer: (settings) => new JournalLayer(storage, settings),
  };
  return journal;
}
