import type { Limits } from '../subject-to/types.js';
import type {
  AskedNote,
  BaselineNote,
  JournalHeader,
  JournalNote,
  JournalRecord,
  JournalSettings,
  MeanNote,
} from './types.js';

type TrialKey = Pick<JournalRecord, 'id' | 'segment'>;

/** Releases up to 0.2.0 could use an id again in a later segment. */
const keyOf = ({ id, segment }: TrialKey) => `${segment}/${id}`;

export function settingsIn({ seed, batchSize, schedule, equalityTolerance }: JournalSettings): JournalSettings {
  return { seed, batchSize, ...(schedule === 'steady' && { schedule }), equalityTolerance };
}

/** What a journal's notes come to. A later note outranks an earlier one. */
export class JournalNotes {
  settings: JournalSettings;
  mean: MeanNote | undefined;
  baseline: BaselineNote | undefined;
  private readonly asked = new Map<number, AskedNote>();
  private readonly corrections = new Map<string, JournalRecord>();
  private readonly limits = new Map<string, Limits>();

  constructor(header: JournalHeader, notes: Iterable<JournalNote> = []) {
    this.settings = settingsIn(header);
    for (const note of notes) {
      if (note.event === 'settings') this.settings = settingsIn(note);
      else if (note.event === 'asked') this.asked.set(note.id, note);
      else if (note.event === 'corrected') this.correct(note.record);
      else if (note.event === 'baseline') this.baseline = note.point ? note : undefined;
      else if (note.event === 'limits') this.limits.set(keyOf(note), note.limits);
      else this.mean = note.samples > 0 ? note : undefined;
    }
  }

  /** What the latest run's rules add to a record's outcome. */
  limitsOf(record: TrialKey & Pick<JournalRecord, 'limits'>): Limits | undefined {
    return (this.limits.size > 0 && this.limits.get(keyOf(record))) || record.limits;
  }

  /** The record that takes the place of a stored one, if it was corrected. */
  correctionOf(record: TrialKey): JournalRecord | undefined {
    return this.corrections.size > 0 ? this.corrections.get(keyOf(record)) : undefined;
  }

  /** Takes a trial that has a record. That may be of a later segment than asked for it. */
  settle({ id, segment }: TrialKey): void {
    if (this.asked.size > 0 && segment >= (this.asked.get(id)?.segment ?? Infinity)) this.asked.delete(id);
  }

  isPending(id: number): boolean {
    return this.asked.has(id);
  }

  /** The trials that were handed out, and are not settled. */
  pending(): AskedNote[] {
    return [...this.asked.values()];
  }

  private correct(record: JournalRecord): void {
    this.corrections.set(keyOf(record), record);
    this.limits.delete(keyOf(record));
  }
}
