import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { inFreshProcess } from '../shared/fresh-process.js';
import { RECORDS, runWithJournal } from './journal-run.js';
import { figure } from './measure.js';

export function* journal(folder: string) {
  const path = join(folder, 'million.jsonl');
  const run = () => inFreshProcess(import.meta.resolve('./journal-run.js'), runWithJournal, [path]);
  const written = run();
  yield figure('journal of a million 10-D records, writing', written.seconds, 's');
  yield figure('journal, size', statSync(path).size / 2 ** 20, 'MiB');
  const resumed = run();
  assert.deepEqual(resumed.result, { ...written.result, journal: { replayed: RECORDS } });
  yield figure('journal, resuming', resumed.seconds, 's');
  yield figure('journal, peak memory of the resuming process', resumed.peakMiB, 'MiB');
}
