import { basename } from 'node:path';
import type { KeptFolders } from '@pso/node';
import type { Job } from '../input/job-options.js';
import { givenSpace, missingSpace, type LoadedObjective } from '../load/loaded.js';
import { loadObjective } from '../load/objective.js';
import { importQueue } from '../load/queue.js';
import { redact } from '../redact.js';

/** Where a job's evaluations are made: by our own code, by the user's in the run's thread, or outside that thread. */
export function siteOf(job: Job): 'ours' | 'inline' | 'elsewhere' {
  if (job.problem || job.expr) return 'ours';
  // Only a thread of its own lets a time-out end a module that is busy.
  const needsThread = job.workers || (job.timeout && !job.concurrency);
  return job.redis || job.program || needsThread ? 'elsewhere' : 'inline';
}

/** What an evaluator tells its run. */
export interface Listeners {
  note: (message: string) => void;
  onCapacity?: (points: number) => void;
  onKept?: (kept: KeptFolders) => void;
}

/** A job's objective, as a function or as the evaluator that reaches it. */
export async function loadTarget(job: Job, { note, onCapacity, onKept }: Listeners): Promise<LoadedObjective> {
  if (siteOf(job) !== 'elsewhere') return loadObjective(job);
  const { localEvaluator, queueName } = await import('../load/evaluators.js');
  const name = job.program?.argv.map(redact).join(' ') ?? basename(job.module ?? job.queue!);
  // A run that leaves its module to other machines may lack what the module needs, so it loads it only for its space.
  const isLoaded = job.module && !(job.redis && givenSpace(job));
  const { space, goals } = isLoaded
    ? await loadObjective(job)
    : { space: givenSpace(job) ?? missingSpace(job.program ? 'A program' : 'The queue'), goals: job.goals };
  if (!job.redis) {
    const { runNameOf } = await import('../load/program.js');
    const options = job.program ? { runName: runNameOf(job), onKept } : {};
    return { name, space, goals, target: localEvaluator(job, note, options) };
  }

  const { redisQueue } = await importQueue();
  const queue = redisQueue(job.redis, { name: queueName(job), onStatus: ({ message }) => note(message), onCapacity });
  // A program's failures are counted wherever it runs.
  return {
    name,
    space,
    goals,
    target: { ...queue, defaults: { ...queue.defaults, ...(job.program && { onError: 'skip' }) } },
  };
}
