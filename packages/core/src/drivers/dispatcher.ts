import type { EvaluationContext } from '../objective.js';
import type { OpenTrial } from '../run/open-batch.js';
import { Queue } from '../run/queue.js';
import type { Run } from '../run/run.js';
import { followSteps, isSteps } from '../steps/follow.js';
import type { StepLimits } from '../steps/data.js';
import { startTimeout } from '../timeout.js';
import { rejectAll, resolveAll } from './batched.js';
import { collectPending } from './pending.js';
import { TimerWatch } from './timer-watch.js';

/** What evaluates points for a dispatcher. */
export interface Callee<X> {
  /** Whether `call` takes all waiting points, or just one. */
  takesBatch: boolean;
  ownsTimeout?: boolean;
  call(points: X[], context: EvaluationContext, limits: StepLimits | undefined): unknown;
}

interface Call {
  readonly trials: readonly OpenTrial[];
  /** Made on first use, since it costs more than a cheap objective does. */
  controller?: AbortController;
  cancelTimeout?: () => void;
}

const controllerOf = (call: Call) => (call.controller ??= new AbortController());

/** Keeps up to `concurrency` calls in flight. */
export class Dispatcher<X> {
  private readonly waiting = new Queue<OpenTrial>();
  private readonly calls = new Set<Call>();
  private readonly timerWatch = new TimerWatch(() => this.step());
  private callee!: Callee<X>;
  private isStopped = false;
  private onStop: (errors: unknown[]) => void = () => {};

  constructor(private readonly run: Run<X>) {}

  collectPending(): void {
    collectPending(this.run, this.waiting);
  }

  /** Whether the run has an evaluation that did not fail, in its ledger or in the batch that waits. */
  hasSucceeded(): boolean {
    const { evaluations, failures } = this.run.ledger;
    return evaluations > failures || !!this.waiting.first?.open.scores.some((score) => !score.failure);
  }

  /** Evaluates until the run has ended or is interrupted, or rejects with the error that must end it. */
  async evaluateAll(callee: Callee<X>): Promise<void> {
    if (this.isStopped) return;
    this.callee = callee;
    const errors = await new Promise<unknown[]>((resolve) => {
      this.onStop = resolve;
      this.step();
    });
    if (errors.length > 0) throw errors[0];
  }

  /** Aborts the calls in flight and stops waiting for them. */
  cancel(reason: unknown): void {
    this.stop([]);
    for (const call of this.calls) controllerOf(call).abort(reason);
    this.calls.clear();
  }

  private stop(errors: unknown[]): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.timerWatch.stop();
    for (const { trials, cancelTimeout } of this.calls) {
      cancelTimeout?.();
      for (const trial of trials) trial.abandon();
    }
    this.onStop(errors);
  }

  /** Gives the run a call's outcome, if one has ended, and starts as many calls as there is room for. */
  private step(score?: () => void): void {
    const { run, waiting, calls } = this;
    if (this.isStopped) return;
    try {
      score?.();
      this.collectPending();
      while (waiting.size > 0 && calls.size < run.settings.concurrency && !run.budget.interruption()) {
        if (this.timerWatch.mustHoldOff()) return;
        this.launch(waiting.take(this.callee.takesBatch ? Infinity : 1));
      }
      if (run.isDone || run.budget.interruption()) this.stop([]);
    } catch (error) {
      this.stop([error]);
    }
  }

  private launch(trials: OpenTrial[]): void {
    const { callee } = this;
    const { gate, settings } = this.run;
    const call: Call = { trials };
    const end = (score: () => void) => {
      if (this.isStopped || !this.calls.delete(call)) return;
      call.cancelTimeout?.();
      this.step(score);
    };
    const { stepLimits } = trials[0].open;
    const onOutcome = (returned: unknown) =>
      end(() => resolveAll(gate, trials, callee.takesBatch ? returned : [returned]));
    const onReturn = (returned: unknown) => {
      if (callee.takesBatch || !isSteps(returned)) return onOutcome(returned);
      void Promise.resolve(followSteps(returned, stepLimits, context.signal)).then(onOutcome);
    };
    const onThrow = (cause?: Partial<Error>) =>
      end(() => rejectAll(gate, trials, cause, !!callee.ownsTimeout && cause?.name === 'TimeoutError'));

    this.calls.add(call);
    if (settings.timeoutMs && !callee.ownsTimeout) {
      call.cancelTimeout = startTimeout(settings.timeoutMs, () => {
        const timeout = new DOMException(`Timed out after ${settings.timeoutMs} ms`, 'TimeoutError');
        controllerOf(call).abort(timeout);
        end(() => rejectAll(gate, trials, timeout, true));
      });
    }
    const context = {
      get signal() {
        return controllerOf(call).signal;
      },
    };
    const xs = trials.map((trial) => gate.point(trial));
    new Promise((resolve) => resolve(callee.call(xs, context, stepLimits))).then(onReturn, onThrow);
  }
}
