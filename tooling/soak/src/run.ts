// node run.js URL SEED EVALUATIONS JOURNAL RESULT: writes RESULT once the run is complete.
import { writeFileSync } from 'node:fs';
import { serialize } from 'node:v8';
import { minimizeAsync } from '@pso/auto';
import { redisQueue } from '@pso/bullmq';
import { fileJournal } from '@pso/node';
import { READY, runAsChild } from './child.js';
import { QUEUE_NAME, RUN_CONCURRENCY, searchOptions, TIMEOUT_MS } from './problem.js';

const [url, seed, evaluations, journal, resultFile] = process.argv.slice(2);

await runAsChild(async () => {
  const stop = new AbortController();
  process.on('SIGTERM', () => stop.abort());
  const queue = redisQueue(url, { name: QUEUE_NAME, onStatus: ({ message }) => console.log(`${READY}. ${message}`) });
  const result = await minimizeAsync(queue, {
    ...searchOptions(Number(seed), Number(evaluations)),
    concurrency: RUN_CONCURRENCY,
    timeoutMs: TIMEOUT_MS,
    journal: fileJournal(journal),
    signal: stop.signal,
  });
  if (result.stopReason !== 'aborted') writeFileSync(resultFile, serialize(result));
});
