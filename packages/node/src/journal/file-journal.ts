import { closeSync, constants, fstatSync, openSync } from 'node:fs';
import { createJournal, refuseExtraArguments } from '@pso/core';
import type { Journal, JournalHeader, JournalNote, JournalSession } from '@pso/core';
import { readPath } from '../paths.js';
import { Appender } from './appender.js';
import { onDisk, refusal } from './errors.js';
import { checkSameProblem, formatHeader, JOURNAL_WRITER } from './header.js';
import { lock } from './lock.js';
import { mixedNoteOf, type LimitCounts, type MixedNote } from './mixed.js';
import { readJournal } from './read.js';
import { RecordFormat, type JournalEntry } from './record.js';
import { flushFolderOf } from '../replace-file.js';
import { Scan } from './scan.js';

interface FileSession extends JournalSession {
  note(note: JournalNote | MixedNote): void;
}

function startSession(path: string, scan: Scan, appender: Appender, given: JournalHeader): FileSession {
  let isAtEnd = !scan.header;
  let isClosed = false;
  if (scan.header) checkSameProblem(path, scan.header, given);
  else {
    appender.startAfter(undefined);
    appender.write(formatHeader(given));
    flushFolderOf(path);
  }
  const format = new RecordFormat(given);
  const entries = scan.entries(format);
  let damage: Error | undefined;

  function nextEntry() {
    if (isClosed) throw refusal(path, 'is closed.');
    if (damage) throw damage;
    try {
      return entries.next().value;
    } catch (error) {
      throw (damage = error as Error);
    }
  }

  function write(line: string): void {
    if (!isAtEnd) {
      // Nothing is changed until every stored line has been checked.
      while (nextEntry());
      appender.startAfter(scan.lastWhole);
      isAtEnd = true;
    }
    appender.write(line);
  }

  return {
    header: scan.header ?? { ...given, writer: JOURNAL_WRITER },
    records: {
      *[Symbol.iterator]() {
        for (let entry; (entry = nextEntry());) yield format.toRecord(entry);
      },
    },
    notes: [...scan.notes(format)],
    append: (record) => write(format.format(record)),
    note: (note) => write(format.formatNote(note)),
    close() {
      if (isClosed) return;
      isClosed = true;
      appender.close();
    },
  };
}

function createIfMissing(path: string): void {
  const fd = openSync(path, constants.O_RDWR | constants.O_CREAT);
  try {
    if (!fstatSync(fd).isFile()) throw refusal(path, 'is not a regular file.');
  } finally {
    closeSync(fd);
  }
}

function open(path: string, header: JournalHeader): FileSession {
  createIfMissing(path);
  const held = lock(path);
  let appender;
  try {
    appender = new Appender(path, held);
    // After a pause, the file that was just opened may be another run's.
    held.confirm();
    return startSession(path, new Scan(path, appender.fd), appender, header);
  } catch (error) {
    if (appender) appender.close();
    else held.release();
    throw error;
  }
}

/**
 * A journal in a JSON Lines file, for the `journal` option. The run creates the file, or resumes from it.
 * A killed process loses no finished evaluation, and a power cut loses at most the last second's.
 */
export function fileJournal(path: string | URL): Journal {
  refuseExtraArguments('fileJournal', arguments, 1);
  const file = readPath(path, 'fileJournal: the path');
  return createJournal({ open: (header) => onDisk('open', file, () => open(file, header)) });
}

/** Notes in a journal of version 1 or 2 how many of each record's last constraints are limits, if any are. */
export function separateLimits(path: string, countsOf: (entry: JournalEntry, index: number) => LimitCounts): void {
  refuseExtraArguments('separateLimits', arguments, 2);
  const file = readPath(path, 'separateLimits: the path');
  const { header, entries } = readJournal(file);
  function* ofEachRecord() {
    let index = 0;
    for (const entry of entries) yield countsOf(entry, index++);
  }
  const session = onDisk('open', file, () => open(file, header));
  try {
    const note = mixedNoteOf(ofEachRecord());
    if (note) session.note(note);
  } finally {
    session.close();
  }
}
