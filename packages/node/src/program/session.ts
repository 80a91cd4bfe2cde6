import type { EvaluationContext, EvaluatorSession, Outcome } from '@pso/core';
import { InterruptionGuard } from '../signals/interruption-guard.js';
import type { EarlyFailures } from './early-failures.js';
import type { ProgramResult } from './follow.js';
import { parseScore } from './output.js';
import type { Supervisor } from './supervisor.js';

/** The least time that a failure waits for a signal which reached the program before the other processes. */
const MIN_FAILURE_WAIT_MS = 25;

/** A program that ran and gave no score. */
class ProgramFailure extends Error {
  readonly signal: string | undefined;
  readonly timeout: Error | undefined;

  constructor(problem: string, { stderr, stopSignal, timeout }: ProgramResult) {
    super(`The program ${problem}.${stderr && ` Its standard error ended with:\n${stderr}`}`);
    this.signal = stopSignal;
    this.timeout = timeout;
  }
}

/** Turns the runs of a program into the outcomes of one optimization's points. */
export function startSession(
  supervisor: Supervisor,
  argumentsOf: (x: unknown) => string[],
  earlyFailures: EarlyFailures,
): EvaluatorSession<unknown> {
  const guard = new InterruptionGuard({ detached: true, minWaitMs: MIN_FAILURE_WAIT_MS, repeatsSuccess: true });
  const running = new Set<Promise<unknown>>();

  async function runOnce(x: unknown, signal: AbortSignal): Promise<Outcome> {
    const result = await supervisor.run(argumentsOf(x), `${JSON.stringify(x)}\n`, signal);
    const score = result.problem ?? parseScore(result.lastLine);
    if (typeof score === 'string') throw new ProgramFailure(score, result);
    return score;
  }

  async function evaluate(x: unknown, context: EvaluationContext): Promise<Outcome> {
    const isAmongFirst = earlyFailures.countStart();
    const evaluation = guard.run(() => runOnce(x, context.signal), context);
    running.add(evaluation);
    try {
      const outcome = await evaluation;
      earlyFailures.countSuccess();
      return outcome;
    } catch (error) {
      if (!(error instanceof ProgramFailure)) throw error;
      if (isAmongFirst) earlyFailures.countFailure(error.message, !!error.timeout);
      throw error.timeout ?? new Error(error.message);
    } finally {
      running.delete(evaluation);
    }
  }

  async function close(): Promise<void> {
    await Promise.allSettled(running);
    guard.close();
    supervisor.close();
    earlyFailures.checkAtEnd();
  }

  return { ownsTimeout: true, evaluate, close };
}
