import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import { minimize } from '@pso/auto';
import type { Result } from '@pso/core';
import { fileJournal } from '@pso/node';
import { assertSameRun } from './compare.js';
import { Deployment } from './deployment.js';
import { injectFaults } from './inject.js';
import { Monitor } from './monitor.js';
import { planFaults, type Fault } from './plan.js';
import { objective, searchOptions } from './problem.js';
import { watchProgress } from './progress.js';

const BASE_LIMIT_MS = 120_000;
const LIMIT_PER_FAULT_MS = 4000;

function tally(faults: Fault[]): string[] {
  const labels = faults.map(({ target, kind }) => `${target}, ${kind}`);
  return [...new Set(labels)].sort().map((label) => `  ${label}: ${labels.filter((other) => other === label).length}`);
}

/** Makes one soak with its files in `folder`, and returns its summary. It throws at any difference, or a hang. */
export async function soak(count: number, seed: number, folder: string): Promise<string> {
  const { faults, evaluations } = planFaults(count, seed);
  const [journal, unbrokenJournal, resultFile] = ['run.jsonl', 'unbroken.jsonl', 'result'].map((name) =>
    join(folder, name),
  );
  const unbroken = minimize(objective, { ...searchOptions(seed, evaluations), journal: fileJournal(unbrokenJournal) });

  const monitor = new Monitor(join(folder, 'soak.log'));
  const limitMs = BASE_LIMIT_MS + count * LIMIT_PER_FAULT_MS;
  setTimeout(() => monitor.fail(`The limit of ${limitMs / 1000} s is over.`), limitMs).unref();
  const deployment = await Deployment.create(folder, [String(seed), String(evaluations), journal, resultFile], monitor);
  process.on('exit', () => deployment.killAll());
  const { run, 'program worker': programWorker, 'thread worker': threadWorker } = deployment.processes;
  await deployment.start();
  await injectFaults(faults, deployment, watchProgress(journal), monitor);
  await run.exit();
  await Promise.all([programWorker.terminate(true), threadWorker.terminate(true)]);
  await deployment.processes.Redis.kill();

  const result = deserialize(readFileSync(resultFile)) as Result<unknown>;
  assertSameRun({ result, journal }, { result: unbroken, journal: unbrokenJournal });
  return [
    `${count} faults with seed ${seed}, in ${monitor.seconds.toFixed(0)} s:`,
    ...tally(faults),
    `The result and all ${result.evaluations} records are the unbroken run's, its ${result.failures} failures included.`,
  ].join('\n');
}
