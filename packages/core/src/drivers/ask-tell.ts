import { option, refuse, refuseExtraArguments } from '../check.js';
import type { Entry } from '../check-options.js';
import type { OptimizerOptions } from '../options.js';
import type { AnyOutcome } from '../outcome.js';
import type { Result } from '../result.js';
import type { OpenTrial } from '../run/open-batch.js';
import { Queue } from '../run/queue.js';
import type { PointOf, Space } from '../space/types.js';
import { startRun } from '../start.js';
import type { Trial } from '../trial.js';
import { collectPending } from './pending.js';

/** A run whose caller does the evaluating. */
export interface Optimizer<X = number[]> {
  /**
   * Hands out up to `limit` (default all) new trials. It returns none when the run is done, or must wait for trials
   * that are out: for the rest of the present batch, or with `steady` while `batchSize` are out.
   */
  ask(limit?: number): Trial<X>[];
  /** Reports a trial's outcome, in any order. An `Error` counts as thrown by the objective. */
  tell(trial: Trial<X> | number, outcome: AnyOutcome | Error): void;
  /** Whether the run has ended. */
  readonly done: boolean;
  /** The best so far. Its `stopReason` is `running` until the run is done. */
  result(): Result<X>;
  /** Ends the run now, as `aborted`, and closes its journal. */
  stop(): void;
}

/** Starts a run that is driven from outside, by `ask` and `tell`. */
export function createOptimizer<const S extends Space>(options: OptimizerOptions<S>): Optimizer<PointOf<S>> {
  refuseExtraArguments('createOptimizer', arguments, 1);
  return startOptimizer({ name: 'createOptimizer', way: 'ask and tell' }, options);
}

export function startOptimizer<X>(entry: Entry, options: unknown): Optimizer<X> {
  const run = startRun<X>(entry, options);
  const waiting = new Queue<OpenTrial>();
  const handedOut = new Map<number, OpenTrial>();

  /** Does `action` to the run, and moves the run on. */
  function act(action?: () => void): void {
    if (run.isDone) return;
    try {
      action?.();
      collectPending(run, waiting);
      // Trials that are out are being evaluated, and must not be lost.
      if (!run.isDone && handedOut.size === 0) run.stopIfInterrupted();
    } catch (error) {
      throw run.fail(error);
    }
  }

  function handOut(trial: OpenTrial): Trial<X> {
    const { id, state } = trial;
    handedOut.set(id, trial);
    act(() => run.handOut(trial));
    return { id, x: run.gate.point(trial), state };
  }

  act();
  return {
    ask(limit) {
      const count = option.integer(Infinity, { min: 1 })(limit, 'ask: limit');
      act();
      if (run.isDone || run.budget.interruption()) return [];
      return waiting.take(count).map(handOut);
    },
    tell(trial, outcome) {
      const id = typeof trial === 'number' ? trial : trial?.id;
      const pending = handedOut.get(id);
      if (run.isDone) refuse('tell: the run', run.stopReason, 'still running');
      if (!pending) refuse('tell: the trial', id ?? trial, 'one that ask gave out and that was not told yet');
      // A wrong outcome leaves the trial pending, to be told again.
      if (!(outcome instanceof Error)) run.gate.check(pending, outcome);
      handedOut.delete(id);
      if (outcome instanceof Error) act(() => run.gate.reject(pending, outcome));
      else act(() => run.gate.accept(pending, outcome));
    },
    get done() {
      act();
      return run.isDone;
    },
    result: () => run.result(),
    stop: () => act(() => run.finish('aborted')),
  };
}
