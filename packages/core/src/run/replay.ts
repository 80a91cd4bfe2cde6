import { JournalError, messageOf } from '../errors.js';
import type { Journal, JournalRecord, JournalSession } from '../journal.js';
import { failed, scoreOf, type GateScore, type Outcome } from '../score.js';
import type { Batch } from './batch.js';
import type { Ledger } from './ledger.js';
import type { Settings } from './settings.js';

function guarded<T>(action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw cause instanceof JournalError
      ? cause
      : new JournalError(`The journal failed: ${messageOf(cause)}`, { cause });
  }
}

/**
 * Answers batches from a journal for as long as it matches the search, and writes what is new.
 * Each departure begins a segment, so that a run which departed can itself be replayed.
 */
export class Replay {
  segment = 0;
  private readonly session: JournalSession;
  private readonly report: { replayed: number; departedAt?: number } = { replayed: 0 };
  private records: Iterator<JournalRecord> | undefined;
  private next: JournalRecord | undefined;

  /** Takes the seed and the batch size from the journal into `settings`, unless the caller chose them. */
  constructor(
    journal: Journal,
    private readonly settings: Settings,
    private readonly ledger: Ledger,
  ) {
    const { codec, goal, seed, batchSize, equalityTolerance, chosen } = settings;
    this.session = guarded(() => journal.open({ space: codec.describe(), goal, seed, batchSize, equalityTolerance }));
    settings.seed = chosen.seed ?? this.session.header.seed;
    settings.batchSize = chosen.batchSize ?? this.session.header.batchSize;
    ledger.journal = this.report;
  }

  /** Scores what it can of the first `count` points. Returns `false` where the journal holds something else. */
  answer(batch: Batch, count: number, settle: (index: number, score: GateScore) => void): boolean {
    if (!this.peek()) return true;
    const { codec } = this.settings;
    const firstId = this.ledger.evaluations;
    const answered = new Set<number>();
    for (let record; answered.size < count && (record = this.peek());) {
      const { id, segment, point } = record;
      const index = id - firstId;
      if (segment !== this.segment || !(index >= 0 && index < count) || answered.has(index)) return false;
      if (codec.numbers(batch.rows, index * codec.stride).some((number, j) => number !== point[j])) return false;
      answered.add(index);
      settle(index, this.take(record));
    }
    return true;
  }

  /** Counts the unmatched records up to the end of `lastSegment` as spent. */
  depart(lastSegment: number): void {
    const { ledger } = this;
    for (let record; (record = this.peek());) {
      this.report.departedAt ??= ledger.evaluations;
      if (record.segment > lastSegment) break;
      ledger.iterations = Math.max(ledger.iterations, record.iteration);
      ledger.add(this.settings.codec.rowOf(record.point), 0, this.take(record), ledger.part('journal'));
    }
    this.segment++;
  }

  append(id: number, point: number[], outcome: Outcome, error: string | undefined): void {
    const { segment, ledger } = this;
    const kept =
      typeof outcome === 'number'
        ? outcome
        : { value: outcome.value, constraints: outcome.constraints, equalities: outcome.equalities };
    guarded(() => this.session.append({ id, segment, iteration: ledger.iterations, point, outcome: kept, error }));
  }

  close(): void {
    guarded(() => this.session.close());
  }

  private peek(): JournalRecord | undefined {
    if (!this.records) this.advance();
    return this.next;
  }

  private advance(): void {
    const step = guarded(() => (this.records ??= this.session.records[Symbol.iterator]()).next());
    this.next = step.done ? undefined : step.value;
  }

  private take({ outcome, error }: JournalRecord): GateScore {
    const { sign, equalityTolerance } = this.settings;
    const score = error === undefined ? scoreOf(outcome, sign, equalityTolerance) : failed(NaN, error);
    this.report.replayed++;
    this.advance();
    return score;
  }
}
