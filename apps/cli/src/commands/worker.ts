import { availableParallelism } from 'node:os';
import { redisWorker } from '@pso/bullmq';
import { OptionError } from '@pso/core';
import { EXIT } from '../failure.js';
import { checkCombination, readJob } from '../input/job.js';
import { localEvaluator, queueName } from '../load/evaluators.js';
import { notice } from '../output/text.js';
import { REPEAT_MS } from '../terminal.js';
import type { Invocation } from './program.js';

const NO_OBJECTIVE = 'A worker needs its objective: --module, or a program after --.';

export async function worker({ terminal, argument, flags, program }: Invocation): Promise<number> {
  const job = await readJob(argument, flags, program, terminal.cwd);
  if (!job.redis) throw new OptionError('A worker needs --redis, as in --redis redis://localhost.');
  if (!job.module && !job.program) throw new OptionError(NO_OBJECTIVE);
  // A job file's concurrency is the run's, over all machines.
  checkCombination({ ...job, concurrency: undefined }, NO_OBJECTIVE);
  if (job.module) await (await import('../load/objective.js')).importObjective(job);

  const serving = await redisWorker(job.redis, localEvaluator(job), {
    name: queueName(job),
    concurrency: job.workers ?? availableParallelism(),
    onStatus: ({ message }) => terminal.err(notice(message)),
  });
  let askedAt: number | undefined;
  let stopListening!: () => void;
  await new Promise((resolve) => {
    stopListening = terminal.onStop(() => {
      if (askedAt === undefined)
        terminal.err(notice('Finishing the points in hand. Press Ctrl-C again to hand them back.'));
      askedAt ??= performance.now();
      resolve(serving.close({ force: performance.now() - askedAt > REPEAT_MS }));
    });
  }).finally(() => stopListening());
  return EXIT.ok;
}
