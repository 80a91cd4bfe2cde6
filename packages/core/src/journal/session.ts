import { messageOf } from '../describe.js';
import { JournalError } from '../errors.js';
import type { Settings } from '../run/settings.js';
import { JournalNotes, settingsIn } from './notes.js';
import type { JournalNote, JournalRecord, JournalSession, JournalStorage } from './types.js';

function guarded<T>(action: () => T): T {
  try {
    return action();
  } catch (cause) {
    if (cause instanceof JournalError) throw cause;
    throw new JournalError(`The journal failed: ${messageOf(cause)}`, { cause });
  }
}

/** An open journal, whose records are read one ahead. Whatever its storage throws becomes a `JournalError`. */
export class OpenJournal {
  readonly notes: JournalNotes;
  private readonly session: JournalSession;
  private records: Iterator<JournalRecord> | undefined;
  private upcoming: JournalRecord | undefined;

  constructor(storage: JournalStorage, settings: Settings) {
    const header = { space: settings.codec.space.describe(), ...settings.goal.describe(), ...settingsIn(settings) };
    const session = guarded(() => storage.open(header));
    this.session = session;
    try {
      this.notes = guarded(() => new JournalNotes(session.header, session.notes));
    } catch (error) {
      this.close();
      throw error;
    }
  }

  peek(): JournalRecord | undefined {
    if (!this.records) this.readOn();
    return this.upcoming;
  }

  readOn(): void {
    const step = guarded(() => {
      this.records ??= this.session.records[Symbol.iterator]();
      return this.records.next();
    });
    this.upcoming = step.done ? undefined : (this.notes.correctionOf(step.value) ?? step.value);
  }

  append(record: JournalRecord): void {
    guarded(() => this.session.append(record));
  }

  note(note: JournalNote): void {
    guarded(() => this.session.note?.(note));
  }

  correct(record: JournalRecord): void {
    if (!this.session.note)
      throw new JournalError("The journal's storage keeps no notes, so it can take no correction.");
    this.note({ event: 'corrected', record });
  }

  close(): void {
    guarded(() => this.session.close());
  }
}
