// node worker.js URL program|threads
import { redisWorker } from '@pso/bullmq';
import { externalProgram, workerThreads } from '@pso/node';
import { READY, runAsChild } from './child.js';
import { LEASE_MS, QUEUE_NAME, SHELL_ARGUMENTS, WORKER_CONCURRENCY } from './problem.js';

const [url, kind] = process.argv.slice(2);

await runAsChild(async () => {
  const evaluator =
    kind === 'program'
      ? externalProgram('sh', [...SHELL_ARGUMENTS, '{a}', '{b}', '{c}'])
      : workerThreads(new URL('blocking-objective.js', import.meta.url));
  const worker = await redisWorker(url, evaluator, {
    name: QUEUE_NAME,
    concurrency: WORKER_CONCURRENCY,
    leaseMs: LEASE_MS,
    onStatus: ({ message }) => console.log(message),
  });
  process.on('SIGTERM', () => void worker.close());
  console.log(READY);
});
