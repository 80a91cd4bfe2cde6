import { randomBytes } from 'node:crypto';
import type { EvaluationContext, EvaluatorSession, Outcome, StepLimits } from '@pso/core';
import { InterruptionGuard } from '../signals/interruption-guard.js';
import type { EarlyFailures } from './early-failures.js';
import { ProgramFailure, type Evaluation, type Runner, type Verdict } from './evaluation.js';
import type { SharedFileWatch } from './shared-files.js';
import type { Slots } from './slots.js';

/** The least time that a failure waits for a signal which reached the program before the other processes. */
const MIN_FAILURE_WAIT_MS = 25;
const RUN_ID_BYTES = 6;

export interface SessionParts {
  runner: Runner;
  dir: string;
  slots: Slots;
  earlyFailures: EarlyFailures;
  /** Given where several copies of the program share a folder. */
  sharedFiles: SharedFileWatch | undefined;
}

/** Turns the runs of a program into the outcomes of one optimization's points. */
export function startSession({
  runner,
  dir,
  slots,
  earlyFailures,
  sharedFiles,
}: SessionParts): EvaluatorSession<unknown> {
  const { minRepeatedSuccessMs = 0 } = runner;
  const guard = new InterruptionGuard({ detached: true, minWaitMs: MIN_FAILURE_WAIT_MS, minRepeatedSuccessMs });
  const run = randomBytes(RUN_ID_BYTES).toString('hex');
  const running = new Set<Promise<unknown>>();
  let lastId = runner.lastId ?? 0;

  async function score(x: unknown, context: EvaluationContext, stepLimits?: StepLimits): Promise<Outcome> {
    const { slot, vacated, release } = slots.take(context.signal);
    const evaluation: Evaluation = { x, stepLimits, run, dir, worker: slot, evaluation: ++lastId };
    let verdict: Verdict | undefined;
    if (vacated) await vacated;
    sharedFiles?.countStart(evaluation);
    try {
      const outcome = await guard.run(() => runner.attempt(evaluation, context.signal), context);
      verdict = { outcome };
      return outcome;
    } catch (error) {
      if (error instanceof ProgramFailure) verdict = { error: error.message };
      throw error;
    } finally {
      release();
      sharedFiles?.countEnd(evaluation);
      await runner.finish?.(evaluation, verdict);
    }
  }

  async function evaluate(x: unknown, context: EvaluationContext, stepLimits?: StepLimits): Promise<Outcome> {
    const isAmongFirst = earlyFailures.countStart();
    const scoring = score(x, context, stepLimits);
    running.add(scoring);
    try {
      const outcome = await scoring;
      earlyFailures.countSuccess();
      return outcome;
    } catch (error) {
      if (!(error instanceof ProgramFailure)) throw error;
      if (isAmongFirst) earlyFailures.countFailure(error);
      if (error.steps && !error.timeout) return error.steps.failure(new Error(error.message));
      throw error.timeout ?? new Error(error.message);
    } finally {
      running.delete(scoring);
    }
  }

  async function close(): Promise<void> {
    await Promise.allSettled(running);
    guard.close();
    await runner.close();
    earlyFailures.checkAtEnd();
  }

  return { ownsTimeout: true, evaluate, close };
}
