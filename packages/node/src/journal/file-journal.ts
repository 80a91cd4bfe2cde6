import { closeSync, constants, fstatSync, openSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { createJournal, option, readOptions, refuseExtraArguments } from '@pso/core';
import type { Journal, JournalHeader, JournalSession } from '@pso/core';
import { readPath } from '../paths.js';
import { Appender } from './appender.js';
import { onDisk, refusal } from './errors.js';
import { checkSameProblem, formatHeader, JOURNAL_WRITER } from './header.js';
import { lock, lockInTurn } from './lock.js';
import { mixedNoteOf, type LimitCounts } from './mixed.js';
import { readJournal } from './read.js';
import { RecordFormat, type FileNote, type JournalEntry } from './record.js';
import type { RuleNames } from './rule-names.js';
import { flushFolderOf } from '../replace-file.js';
import { Scan } from './scan.js';

/** The options of {@link fileJournal}. */
export interface FileJournalOptions {
  /** Whether to wait while another run has the file, and not be refused. It blocks the thread. Default `false`. */
  wait?: boolean | undefined;
  /** @internal */
  ruleNames?: RuleNames | undefined;
}

interface FileSession extends JournalSession {
  note(note: FileNote): void;
}

function startSession(
  path: string,
  scan: Scan,
  appender: Appender,
  given: JournalHeader,
  ruleNames: RuleNames | undefined,
): FileSession {
  let isAtEnd = !scan.header;
  let isClosed = false;
  if (scan.header) checkSameProblem(path, scan.header, given);
  else {
    appender.startAfter(undefined);
    appender.write(formatHeader(given, ruleNames));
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
      if (!isDeepStrictEqual(ruleNames, scan.ruleNames))
        appender.write(format.formatNote({ event: 'rules', ...ruleNames }));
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

function open(path: string, header: JournalHeader, { wait, ruleNames }: FileJournalOptions = {}): FileSession {
  createIfMissing(path);
  const held = wait ? lockInTurn(path) : lock(path);
  let appender;
  try {
    appender = new Appender(path, held);
    // After a pause, the file that was just opened may be another run's.
    held.confirm();
    return startSession(path, new Scan(path, appender.fd), appender, header, ruleNames);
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
export function fileJournal(path: string | URL, options?: FileJournalOptions): Journal {
  refuseExtraArguments('fileJournal', arguments, 2);
  const file = readPath(path, 'fileJournal: the path');
  const { ruleNames, ...stated } = options instanceof Object ? options : { ruleNames: undefined };
  const { wait } = readOptions('fileJournal', options instanceof Object ? stated : options, {
    wait: option.boolean(false),
  });
  return createJournal({ open: (header) => onDisk('open', file, () => open(file, header, { wait, ruleNames })) });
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
