import { realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { RedisWorker } from '@pso/bullmq';
import { checkReadable } from '@pso/table/text';
import type { Job } from '../input/job-options.js';
import { CodeWatch } from './code-watch.js';
import { localEvaluator, queueName } from './evaluators.js';
import { importObjective } from './objective.js';
import { importQueue } from './queue.js';

/** Whether a job's name on the queue stands for the contents of files, and not just for a command line. */
const isNamedByContents = ({ module, templates, copy }: Job) => !!(module ?? (templates?.length || copy?.length));

/** The job with its module's links resolved, so that threads load the same file after a link is switched. */
function pinModule(job: Job): Job {
  if (!job.module) return job;
  checkReadable(job.module, job.labels.module!);
  return { ...job, module: realpathSync(job.module) };
}

/** A worker on the queue, with a watch on the code that it serves. */
export interface JobWorker {
  serving: RedisWorker;
  watch: CodeWatch;
  /** Whether its name on the queue no longer holds once that code is edited. */
  mustStopAtEdit: boolean;
}

/** Serves a job's module or program to the runs on its Redis. The caller closes both the worker and its watch. */
export async function startWorker(job: Job, note: (message: string) => void): Promise<JobWorker> {
  const { redisWorker } = await importQueue();
  const pinned = pinModule(job);
  // Before anything else reads the code, so that no edit falls in between.
  const watch = new CodeWatch(pinned);
  try {
    const name = queueName(job);
    if (job.module) await importObjective(job);
    const evaluator = localEvaluator(pinned, note);
    const mustStopAtEdit = isNamedByContents(job);
    const serving = await redisWorker(job.redis!, mustStopAtEdit ? watch.guard(evaluator) : evaluator, {
      name,
      concurrency: job.workers ?? availableParallelism(),
      onStatus: ({ message }) => note(message),
    });
    return { serving, watch, mustStopAtEdit };
  } catch (error) {
    watch.close();
    throw error;
  }
}
