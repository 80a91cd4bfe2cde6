import { option, refuse } from '../check.js';
import type { OptimizerOptions } from '../options.js';
import type { Result } from '../result.js';
import { unscored, type Gate } from '../run/gate.js';
import { Run } from '../run/run.js';
import { readSettings } from '../run/settings.js';
import type { Outcome } from '../score.js';
import type { PointOf, Space } from '../space/variables.js';

/** A point to evaluate. It is plain data. */
export interface Trial<X = number[]> {
  /** Identifies it to `tell`. */
  readonly id: number;
  /** The point. */
  readonly x: X;
}

/** A run whose caller does the evaluating. */
export interface Optimizer<X = number[]> {
  /**
   * Hands out up to `limit` (default all) new trials of the present batch. It returns none when the run is done, or
   * when the batch waits for trials that were already handed out.
   */
  ask(limit?: number): Trial<X>[];
  /** Reports a trial's outcome, in any order. An `Error` counts as thrown by the objective. */
  tell(trial: Trial<X> | number, outcome: Outcome | Error): void;
  /** Whether the run has ended. */
  readonly done: boolean;
  /** The best so far. Its `stopReason` is `running` until the run is done. */
  result(): Result<X>;
  /** Ends the run now, as `aborted`, and closes its journal. */
  stop(): void;
}

/** Starts a run that is driven from outside, by `ask` and `tell`. */
export function createOptimizer<const S extends Space>(options: OptimizerOptions<S>): Optimizer<PointOf<S>> {
  const run = new Run<PointOf<S>>(readSettings('createOptimizer', options));
  const gate: Gate<PointOf<S>> = run.gate;
  const handedOut = new Set<number>();
  let queue: number[] = [];

  function act(action?: () => void): void {
    try {
      action?.();
      if (gate.isComplete && run.advance()) queue = unscored(gate).reverse();
      // Trials that are out are being evaluated, and must not be lost.
      else if (!handedOut.size) run.isInterrupted();
    } catch (error) {
      throw run.fail(error);
    }
  }

  act();
  return {
    ask(limit) {
      const count = option.integer(Infinity, { min: 1 })(limit, 'ask: limit');
      act();
      if (run.isDone || run.budget.interruption()) return [];
      const indices = queue.splice(-count).reverse();
      for (const index of indices) handedOut.add(index);
      return indices.map((index) => ({ id: gate.firstId + index, x: gate.point(index) }));
    },
    tell(trial, outcome) {
      const id = typeof trial === 'number' ? trial : trial?.id;
      const index = id - gate.firstId;
      if (run.isDone) refuse('tell: the run', run.ledger.stopReason, 'still running');
      if (!handedOut.has(index))
        refuse('tell: the trial', id ?? trial, 'one that ask gave out and that was not told yet');
      // A wrong outcome leaves the trial open, to be told again.
      if (!(outcome instanceof Error)) gate.check(index, outcome);
      handedOut.delete(index);
      act(() => (outcome instanceof Error ? gate.reject(index, outcome) : gate.accept(index, outcome)));
    },
    get done() {
      act();
      return run.isDone;
    },
    result: () => run.result(),
    stop: () => act(() => run.isDone || run.finish('aborted')),
  };
}
