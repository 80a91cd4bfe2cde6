import { closeSync, constants, fstatSync, fsyncSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { createJournal, type Journal, type JournalHeader, type JournalSession } from '@pso/core';
import { readPath } from '../paths.js';
import { attempt } from '../support.js';
import { Appender } from './appender.js';
import { onDisk, refusal } from './errors.js';
import { checkSameProblem, formatHeader } from './header.js';
import { lock } from './lock.js';
import { RecordFormat } from './record.js';
import { Scan } from './scan.js';

/** A new file's name only survives a power cut once its folder is flushed, which not every system can do. */
function flushFolder(path: string): void {
  const fd = attempt(() => openSync(dirname(path), 'r'));
  if (fd === undefined) return;
  attempt(() => fsyncSync(fd));
  closeSync(fd);
}

function startSession(path: string, scan: Scan, appender: Appender, given: JournalHeader): JournalSession {
  let isAtEnd = !scan.header;
  let isClosed = false;
  if (scan.header) checkSameProblem(path, scan.header, given);
  else {
    appender.startAfter(undefined);
    appender.write(formatHeader(given));
    flushFolder(path);
  }
  const format = new RecordFormat(given.space);
  const entries = scan.entries();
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

  return {
    header: scan.header ?? given,
    records: {
      *[Symbol.iterator]() {
        for (let entry; (entry = nextEntry());) yield format.toRecord(entry);
      },
    },
    append(record) {
      if (!isAtEnd) {
        // Nothing is changed until every stored line has been checked.
        while (nextEntry());
        appender.startAfter(scan.lastWhole);
        isAtEnd = true;
      }
      appender.write(format.format(record));
    },
    close() {
      if (isClosed) return;
      isClosed = true;
      appender.close();
    },
  };
}

function open(path: string, header: JournalHeader): JournalSession {
  const fd = openSync(path, constants.O_RDWR | constants.O_CREAT);
  let appender;
  try {
    if (!fstatSync(fd).isFile()) throw refusal(path, 'is not a regular file.');
    appender = new Appender(path, fd, lock(path));
    return startSession(path, new Scan(path, fd), appender, header);
  } catch (error) {
    if (appender) appender.close();
    else closeSync(fd);
    throw error;
  }
}

/**
 * A journal in a JSON Lines file, for the `journal` option. The run creates the file, or resumes from it.
 * A killed process loses no finished evaluation, and a power cut loses at most the last second's.
 */
export function fileJournal(path: string | URL): Journal {
  const file = readPath(path, 'fileJournal: the path');
  return createJournal({ open: (header) => onDisk('open', file, () => open(file, header)) });
}
