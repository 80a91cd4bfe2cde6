import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { figure } from './measure.js';

export function* journal(folder) {
  const path = join(folder, 'million.jsonl');
  const script = fileURLToPath(new URL('journal-run.js', import.meta.url));
  const run = () => JSON.parse(execFileSync(process.execPath, [script, path], { encoding: 'utf8' }));
  const written = run();
  yield figure('journal of a million 10-D records, writing', written.seconds, 's');
  yield figure('journal, size', statSync(path).size / 2 ** 20, 'MiB');
  const resumed = run();
  assert.deepEqual(resumed.result, { ...written.result, journal: { replayed: 1e6 } });
  yield figure('journal, resuming', resumed.seconds, 's');
  yield figure('journal, peak memory of the resuming process', resumed.peakMiB, 'MiB');
}
