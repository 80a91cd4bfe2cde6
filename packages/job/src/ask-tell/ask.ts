import { createOptimizer, JournalError, type OptimizerOptions, type StopReason, type Trial } from '@pso/core';
import { readJournal, trialSheet } from '@pso/node';
import type { FrontOptions } from '@pso/pareto';
import type { Job } from '../input/job-options.js';
import { createPlugins } from '../load/plugins.js';
import { methodFor } from '../run/prepare.js';
import { libraryOptions } from '../run/options.js';
import { setUp } from './setup.js';

/** A limit on time that is never reached. It tells a method that evaluations are slow, and lifts the default budget. */
const NO_DEADLINE_MS = Number.MAX_SAFE_INTEGER;

/** What {@link askJob} has handed out. */
export interface Asked {
  trials: Trial<unknown>[];
  /** The same as CSV, for a person to fill in. */
  sheet(): string;
  /** How many trials are pending now, these too. */
  pendingCount: number;
  stopReason: StopReason;
  /** Whether the budget has no room for another trial. */
  isBudgetOut: boolean;
}

/** Whether an earlier round has shown how many trials are made at a time. */
function hasBatchSize(journal: string): boolean {
  try {
    return readJournal(journal).header.batchSize > 1;
  } catch (error) {
    // It may be new. Whatever else is wrong with it comes to light when it is opened.
    if (error instanceof JournalError) return false;
    throw error;
  }
}

/** Replays a job's journal, and notes up to `count` new trials in it as pending. */
export async function askJob(given: Job, count: number, note: (message: string) => void): Promise<Asked> {
  const { job, options: shared, scoreLimits } = await setUp(given);
  const { space } = shared;
  const method = await methodFor(job);
  const stated = libraryOptions(job, space);
  const { maxEvaluations, maxIterations, target, stall, swarm, noise, cache } = stated;
  const { maxSteps, earlyStopping, baseline } = stated;
  const known = job.known?.length
    ? await (await import('../known/load.js')).loadKnown(job, space, note, { scoreLimits })
    : undefined;
  const options: OptimizerOptions = {
    ...shared,
    ...method.options,
    ...{ maxEvaluations, maxIterations, target, stall, swarm, noise, cache, known },
    ...{ maxSteps, earlyStopping, baseline },
    batchSize: job.batchSize ?? (hasBatchSize(job.journal) ? undefined : count),
    maxTimeMs: NO_DEADLINE_MS,
    plugins: await createPlugins(await method.locatePlugins()),
  };
  const optimizer = job.goals
    ? (await import('@pso/pareto')).createFrontOptimizer(options as FrontOptions)
    : createOptimizer(options);
  try {
    const trials = optimizer.ask(count);
    const pendingCount = optimizer.pending.length;
    const { stopReason, evaluations } = optimizer.result();
    const readings = scoreLimits?.list.map(({ label }) => label.name) ?? [];
    const isBudgetOut = evaluations + pendingCount >= (maxEvaluations ?? Infinity);
    return { trials, pendingCount, stopReason, isBudgetOut, sheet: () => trialSheet(job.journal, trials, readings) };
  } finally {
    optimizer.stop();
  }
}
