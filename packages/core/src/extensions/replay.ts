import { JournalError, messageOf } from '../errors.js';
import type { Journal, JournalRecord, JournalSession, JournalStorage } from '../journal.js';
import type { Extension, Run } from '../run/run.js';
import { failed, scoreOf, type GateScore, type Outcome } from '../score.js';
import { describeSpace } from '../space/codec.js';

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
  private segment = 0;
  private replayed = 0;
  private departedAt: number | undefined;
  private readonly session: JournalSession;
  private records: Iterator<JournalRecord> | undefined;
  private upcoming: JournalRecord | undefined;

  /** Takes the seed and the batch size from the journal into the settings, unless the caller chose them. */
  constructor(
    storage: JournalStorage,
    private readonly run: Run<unknown>,
  ) {
    const { settings } = run;
    const { codec, sign, seed, batchSize, equalityTolerance, chosen } = settings;
    const goal = sign > 0 ? 'minimize' : 'maximize';
    this.session = guarded(() =>
      storage.open({ space: describeSpace(codec), goal, seed, batchSize, equalityTolerance }),
    );
    settings.seed = chosen.seed ?? this.session.header.seed;
    settings.batchSize = chosen.batchSize ?? this.session.header.batchSize;
    this.publish();
  }

  /** Scores what it can of the gate's batch. Where the journal holds something else, the search begins anew. */
  answer(): void {
    const { run } = this;
    const { gate } = run;
    for (let record; !gate.isComplete && (record = this.peek());) {
      const { id, segment, point } = record;
      const index = id - gate.firstId;
      const isAwaited = segment === this.segment && index >= 0 && index < gate.count && !gate.scores[index];
      if (isAwaited && this.pointAt(index).every((number, j) => number === point[j])) {
        gate.settle(index, this.take(record));
        continue;
      }
      gate.scores.forEach((score, answered) => run.recall?.(this.pointAt(answered).join(), score));
      gate.flush();
      this.takeRest(this.segment);
      run.beginSearch(++this.segment);
      run.report();
    }
  }

  /** Counts the unmatched records up to the end of `lastSegment` as spent. */
  takeRest(lastSegment: number): void {
    const { ledger, settings } = this.run;
    if (this.peek()) this.departedAt ??= ledger.evaluations;
    for (let record; (record = this.peek()) && record.segment <= lastSegment;) {
      ledger.iterations = Math.max(ledger.iterations, record.iteration);
      const score = this.take(record);
      this.run.recall?.(record.point.join(), score);
      ledger.add(settings.codec.rowOf(record.point), 0, score, ledger.part('journal'));
    }
    this.publish();
  }

  append(index: number, returned: Outcome, { failure }: GateScore): void {
    const { gate, ledger } = this.run;
    const outcome =
      typeof returned === 'number'
        ? returned
        : { value: returned.value, constraints: returned.constraints, equalities: returned.equalities };
    const place = { id: gate.firstId + index, segment: this.segment, iteration: ledger.iterations };
    guarded(() => this.session.append({ ...place, point: this.pointAt(index), outcome, error: failure?.error }));
  }

  close(): void {
    guarded(() => this.session.close());
  }

  private pointAt(index: number): number[] {
    const { codec } = this.run.settings;
    return codec.numbers(this.run.gate.batch.rows, index * codec.stride);
  }

  private peek(): JournalRecord | undefined {
    if (!this.records) this.readOn();
    return this.upcoming;
  }

  private readOn(): void {
    const step = guarded(() => (this.records ??= this.session.records[Symbol.iterator]()).next());
    this.upcoming = step.done ? undefined : step.value;
  }

  private take({ outcome, error }: JournalRecord): GateScore {
    const { sign, equalityTolerance } = this.run.settings;
    const score = error === undefined ? scoreOf(outcome, sign, equalityTolerance) : failed(NaN, error);
    this.replayed++;
    this.publish();
    this.readOn();
    return score;
  }

  private publish(): void {
    const { replayed, departedAt } = this;
    this.run.ledger.extras.journal = departedAt === undefined ? { replayed } : { replayed, departedAt };
  }
}

/** Makes a value for the `journal` option from storage of your own, such as a database. */
export function createJournal(storage: JournalStorage): Journal {
  const journal: Journal & Extension = {
    kind: 'journal',
    open: (header) => storage.open(header),
    extend: (run) => (run.gate.replay = new Replay(storage, run)),
  };
  return journal;
}
