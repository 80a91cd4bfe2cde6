import { readOptions, refuseExtraArguments } from '@pso/core';
import type {
  EvaluatorProblem,
  FrontProblemDefinition,
  ProblemDefinition,
  ProblemDescription,
  Study,
} from '../description.js';
import type { StudyResults } from '../results.js';
import { inspect } from './assemble.js';
import { execute } from './execute.js';
import { isSpoiltByAbort, nextTurn } from './interruption.js';
import { readPlan } from './plan.js';
import { runRules, Schedule, type RunOptions } from './schedule.js';

/** How long runs may follow each other before timers, and with them a page and an abort, get a turn. */
const MAX_BUSY_MS = 50;

/**
 * Runs every method on every problem with every seed, one run after another in this thread. Bad settings reject with
 * an `OptionError` before the first run. A run that throws is recorded with its `error`, and the study goes on.
 */
export async function runStudy(
  study: Study<ProblemDescription | ProblemDefinition | FrontProblemDefinition | EvaluatorProblem>,
  options?: RunOptions,
): Promise<StudyResults> {
  refuseExtraArguments('runStudy', arguments, 2);
  const { onProgress, onWarning, signal } = readOptions('runStudy', options, runRules);
  const plan = readPlan(study);
  const host = { worker: 0, warn: onWarning };
  const schedule = new Schedule(plan, await inspect(plan, host), onProgress);
  let busySince = performance.now();
  for (const task of schedule.pending) {
    if (signal?.aborted) break;
    const startedAt = performance.now();
    const outcome = await execute(plan, task, host, signal);
    const durationMs = performance.now() - startedAt;
    if (!outcome || (await isSpoiltByAbort(outcome, signal))) break;
    schedule.finish(task, outcome, durationMs);
    if (performance.now() - busySince < MAX_BUSY_MS) continue;
    await nextTurn();
    busySince = performance.now();
  }
  return schedule.results();
}
