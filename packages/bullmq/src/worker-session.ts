import { hostname } from 'node:os';
import { EvaluatorError, startTimeout } from '@pso/core';
import type { Evaluator, EvaluatorRun, EvaluatorSession, StepLimits } from '@pso/core';
import type { RunState, Answer } from './protocol.js';
import { packReturned, scrubbed } from './returned.js';
import { messageOf } from './status.js';

const fatal = (error: unknown): Answer => ({
  kind: 'fatal',
  message: `On the worker at ${hostname()}: ${messageOf(error)}`,
});

function rejectionOn(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason as Error)));
}

/** What a worker holds for one run: the evaluator's session, and the evaluations in hand. */
export class WorkerSession {
  /** For how many ticks in a row the run has shown no sign of life. */
  missedTicks = 0;
  private readonly ended = new AbortController();
  private readonly calls = new Map<AbortController, number>();
  private readonly session: Promise<EvaluatorSession<unknown>>;
  private readonly run: EvaluatorRun;

  constructor(
    evaluator: Evaluator<unknown>,
    state: RunState,
    concurrency: number,
    private readonly scrub: (text: string) => string,
  ) {
    const { space, goal, goals, equalityTolerance, timeoutMs, hasSucceeded } = state;
    this.run = {
      space,
      goal,
      goals,
      equalityTolerance,
      timeoutMs,
      hasSucceeded,
      concurrency,
      signal: this.ended.signal,
    };
    this.session = new Promise((resolve) => resolve(evaluator.open(this.run)));
  }

  /** `undefined` if the evaluation was aborted. */
  async evaluate(id: number, x: unknown, stepLimits: StepLimits | undefined): Promise<Answer | undefined> {
    const { timeoutMs } = this.run;
    const call = new AbortController();
    const timeout = new DOMException(`Timed out after ${timeoutMs} ms`, 'TimeoutError');
    const aborted = rejectionOn(call.signal);
    let session, cancelTimeout;
    this.calls.set(call, id);
    try {
      session = await Promise.race([this.session, aborted]);
      if (timeoutMs && !session.ownsTimeout) cancelTimeout = startTimeout(timeoutMs, () => call.abort(timeout));
      const returned = await Promise.race([session.evaluate(x, { signal: call.signal }, stepLimits), aborted]);
      return packReturned(scrubbed(returned, this.scrub));
    } catch (error) {
      if (call.signal.aborted)
        return call.signal.reason === timeout ? { kind: 'timedOut', message: timeout.message } : undefined;
      if (!session || error instanceof EvaluatorError) return fatal(error);
      const isTimeout = session.ownsTimeout && (error as Partial<Error> | undefined)?.name === 'TimeoutError';
      return { kind: isTimeout ? 'timedOut' : 'threw', message: messageOf(error) };
    } finally {
      cancelTimeout?.();
      this.calls.delete(call);
    }
  }

  /** Aborts what the run no longer waits for, because another worker has answered. */
  update({ nextId, pending, hasSucceeded }: RunState): void {
    this.run.hasSucceeded = hasSucceeded;
    const wanted = new Set(pending);
    for (const [call, id] of this.calls) if (id < nextId && !wanted.has(id)) call.abort();
  }

  async close(): Promise<void> {
    for (const call of this.calls.keys()) call.abort();
    this.ended.abort();
    try {
      await (await this.session).close?.();
    } catch {
      // The run is no longer there to be told.
    }
  }
}
