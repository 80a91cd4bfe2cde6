import { refuseExtraArguments, type JournalHeader } from '@pso/core';
import { readPath } from '../paths.js';
import { Reading } from './reading.js';
import type { JournalEntry } from './record.js';

/** What a journal file holds. */
export interface JournalContents {
  /** The space and the goal, with the latest run's settings. */
  header: JournalHeader;
  /** The evaluations, in the order that they finished. Each loop over them streams the file as it then stands. */
  entries: Iterable<JournalEntry>;
}

function headerOf(path: string): JournalHeader {
  const reading = new Reading(path);
  reading.close();
  return reading.header;
}

function* entriesOf(path: string): Generator<JournalEntry, void> {
  const reading = new Reading(path);
  try {
    for (const { entry } of reading.entries()) yield entry;
  } finally {
    reading.close();
  }
}

/** Reads a journal without changing or locking it, so also while a run writes to it. Throws a `JournalError`. */
export function readJournal(path: string | URL): JournalContents {
  refuseExtraArguments('readJournal', arguments, 1);
  const file = readPath(path, 'readJournal: the path');
  return { header: headerOf(file), entries: { [Symbol.iterator]: () => entriesOf(file) } };
}
