import { messageOf } from '../describe.js';
import { JournalError } from '../errors.js';
import { JournalNotes } from './notes.js';
import type { JournalHeader, JournalNote, JournalRecord, JournalSession, JournalStorage } from './types.js';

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

  constructor(storage: JournalStorage, header: JournalHeader) {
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
    this.upcoming = step.done ? undefined : step.value;
  }

  append(record: JournalRecord): void {
    guarded(() => this.session.append(record));
  }

  note(note: JournalNote): void {
    guarded(() => this.session.note?.(note));
  }

  close(): void {
    guarded(() => this.session.close());
  }
}
