import { deepStrictEqual } from 'node:assert';
import type { Result } from '@pso/core';
import { readJournal, type JournalEntry } from '@pso/node';
import { TRUE_FAILURE } from './problem.js';

export interface FinishedRun {
  result: Result<unknown>;
  journal: string;
}

/** In the order of their ids, and without the words that each evaluator puts around the objective's own error. */
function recordsOf(journal: string): JournalEntry[] {
  const records = Array.from(readJournal(journal).entries, (entry) =>
    entry.error?.trimEnd().endsWith(`\n${TRUE_FAILURE}`) ? { ...entry, error: TRUE_FAILURE } : entry,
  );
  return records.sort((a, b) => a.id - b.id);
}

/** Only the number of replayed records may differ. */
const comparable = (result: Result<unknown>) => ({ ...result, journal: { ...result.journal, replayed: 0 } });

/** Throws at the first difference. */
export function assertSameRun(actual: FinishedRun, expected: FinishedRun): void {
  deepStrictEqual(readJournal(actual.journal).header, readJournal(expected.journal).header);
  const [actualRecords, expectedRecords] = [recordsOf(actual.journal), recordsOf(expected.journal)];
  for (let i = 0; i < Math.max(actualRecords.length, expectedRecords.length); i++) {
    deepStrictEqual(actualRecords[i], expectedRecords[i]);
  }
  deepStrictEqual(comparable(actual.result), comparable(expected.result));
}
