import { closeSync, constants, openSync } from 'node:fs';
import { refuseExtraArguments, type JournalHeader } from '@pso/core';
import { readPath } from '../paths.js';
import { onDisk, refusal } from './errors.js';
import type { JournalEntry } from './record.js';
import { Scan } from './scan.js';

/** What a journal file holds. */
export interface JournalContents {
  /** The run's space, goal, seed and batch size. */
  header: JournalHeader;
  /** The evaluations, in the order that they finished. Each loop over them streams the file as it then stands. */
  entries: Iterable<JournalEntry>;
}

// Without O_NONBLOCK, opening a named pipe would wait for a writer instead of being refused.
const openToRead = (path: string) =>
  onDisk('read', path, () => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
const scan = (path: string, fd: number) => onDisk('read', path, () => new Scan(path, fd));

function headerOf(path: string): JournalHeader {
  const fd = openToRead(path);
  try {
    const { header } = scan(path, fd);
    if (!header) throw refusal(path, 'is empty.');
    return header;
  } finally {
    closeSync(fd);
  }
}

function* entriesOf(path: string): Generator<JournalEntry, void> {
  const fd = openToRead(path);
  try {
    yield* scan(path, fd).entries();
  } finally {
    closeSync(fd);
  }
}

/** Reads a journal without changing or locking it, so also while a run writes to it. Throws a `JournalError`. */
export function readJournal(path: string | URL): JournalContents {
  refuseExtraArguments('readJournal', arguments, 1);
  const file = readPath(path, 'readJournal: the path');
  return { header: headerOf(file), entries: { [Symbol.iterator]: () => entriesOf(file) } };
}
