import { refuse, refuseExtraArguments } from '../check.js';
import type { Entry } from '../check-options.js';
import type { Values } from '../constraints.js';
import { messageOf } from '../describe.js';
import { EvaluatorError, PsoError } from '../errors.js';
import { MAX_DELAY_MS } from '../limits.js';
import type {
  AsyncObjective,
  BatchObjective,
  EvaluationContext,
  Evaluator,
  EvaluatorSession,
  Outcomes,
} from '../objective.js';
import type { AsyncOptions } from '../options.js';
import type { AnyOutcome, GivenOutcome } from '../outcome.js';
import type { ResultOf, Result, StopReason } from '../result.js';
import type { Run } from '../run/run.js';
import type { ArgumentOf, PointOf, Space } from '../space/types.js';
import { readSetup, startRun } from '../start.js';
import type { AsyncSteps, Steps } from '../steps/types.js';
import { isBatched } from './batched.js';
import { Dispatcher, type Callee } from './dispatcher.js';

/** What an asynchronous run can evaluate with. */
export type AsyncTarget<X = number[]> =
  AsyncObjective<X> | BatchObjective<X, Outcomes | PromiseLike<Outcomes>> | Evaluator<X>;

/** An {@link AsyncTarget} that may also return residuals. `Returned` only serves to infer the type of its info. */
export type AnyAsyncTarget<X = number[], Returned = never, Argument = X> =
  | ((x: Argument, context: EvaluationContext) => GivenOutcome | Returned | PromiseLike<GivenOutcome | Returned>)
  | ((x: Argument, context: EvaluationContext) => Steps<GivenOutcome | Returned> | AsyncSteps<GivenOutcome | Returned>)
  | BatchObjective<X, ArrayLike<GivenOutcome> | PromiseLike<ArrayLike<GivenOutcome>>>
  | Evaluator<X>;

function asEvaluatorError(cause: unknown): PsoError {
  return cause instanceof PsoError ? cause : new EvaluatorError(`The evaluator failed: ${messageOf(cause)}`, { cause });
}

/** Sees a run through with one target: opens it, watches the signal and the clock, and closes it again. */
class AsyncDriver<X> {
  private readonly dispatcher: Dispatcher<X>;
  private readonly ended = new AbortController();
  private interruption: StopReason | undefined;
  private session: EvaluatorSession<X> | undefined;

  constructor(private readonly run: Run<X>) {
    this.dispatcher = new Dispatcher(run);
  }

  async drive(target: Exclude<AsyncTarget<X>, AsyncObjective<X>>): Promise<Result<X>> {
    const { run, dispatcher } = this;
    const errors: unknown[] = [];
    const stopWatching = this.watch();
    try {
      dispatcher.collectPending();
      if (!run.isDone && !run.stopIfInterrupted()) {
        const callee = await this.connect(target);
        if (callee) await dispatcher.evaluateAll(callee);
      }
      if (!run.isDone) run.finish(this.interruption ?? run.budget.interruption()!);
    } catch (error) {
      errors.push(run.fail(error));
    }
    stopWatching();
    this.release();
    try {
      await this.session?.close?.();
    } catch (cause) {
      errors.push(run.fail(asEvaluatorError(cause)));
    }
    if (errors.length > 0) throw errors[0];
    return run.result();
  }

  /** Returns `undefined` if the run was interrupted while the target was being opened. */
  private async connect(target: Exclude<AsyncTarget<X>, AsyncObjective<X>>): Promise<Callee<X> | undefined> {
    if (isBatched<X>(target)) {
      return { takesBatch: true, call: (points, context) => target.evaluateBatch(points, context) };
    }
    const { codec, goal, equalityTolerance, concurrency, timeoutMs } = this.run.settings;
    const hasSucceeded = this.dispatcher.hasSucceeded();
    const facts = {
      space: codec.space.describe(),
      ...goal.describe(),
      equalityTolerance,
      concurrency,
      timeoutMs,
      hasSucceeded,
      signal: this.ended.signal,
    };
    try {
      const session = await (target as Evaluator<X>).open(facts);
      this.session = session;
      const { ownsTimeout } = session;
      const call: Callee<X>['call'] = ([x], context, limits) =>
        limits ? session.evaluate(x, context, limits) : session.evaluate(x, context);
      return { takesBatch: false, ownsTimeout, call };
    } catch (cause) {
      if (this.interruption) return undefined;
      throw asEvaluatorError(cause);
    }
  }

  /** Interrupts the run when the caller's signal or the clock says so, until the returned function is called. */
  private watch(): () => void {
    const { signal, maxTimeMs } = this.run.settings;
    const interrupt = (reason: StopReason) => {
      this.interruption ??= reason;
      // An abort may come from inside a callback, in the middle of a step of the run.
      queueMicrotask(() => this.release());
    };
    const onAbort = () => interrupt('aborted');
    const timeLeftMs = maxTimeMs - this.run.budget.elapsedMs();
    const timer = maxTimeMs <= MAX_DELAY_MS ? setTimeout(() => interrupt('maxTime'), timeLeftMs) : undefined;
    signal?.addEventListener('abort', onAbort);
    return () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
    };
  }

  private release(): void {
    const reason: unknown = this.run.settings.signal?.reason;
    this.dispatcher.cancel(reason);
    this.ended.abort(reason);
  }
}

export function runAsync<X, Returned = AnyOutcome>(
  entry: Entry,
  objective: unknown,
  options: unknown,
): Promise<ResultOf<X, Returned>> {
  // The gate takes whatever is returned as unknown.
  const given = objective as AsyncTarget<X>;
  // A function gets no third argument.
  const evaluate: EvaluatorSession<X>['evaluate'] = (x, context) => (given as AsyncObjective<X>)(x, context);
  const target = typeof given === 'function' ? { open: () => ({ evaluate }) } : given;
  const evaluator = target as Partial<Evaluator<X>> | undefined;
  if (!isBatched(target) && typeof evaluator?.open !== 'function') {
    refuse(`${entry.name}: the objective`, given, 'a function or an evaluator');
  }
  return new AsyncDriver(startRun<X>(readSetup(entry, options, evaluator?.defaults))).drive(target) as Promise<
    ResultOf<X, Returned>
  >;
}

/** Like `minimize`, for an objective that returns promises, or an evaluator. */
export async function minimizeAsync<const S extends Space, Returned extends GivenOutcome = AnyOutcome>(
  objective: AnyAsyncTarget<NoInfer<PointOf<S>>, Returned, NoInfer<ArgumentOf<S>>>,
  options: AsyncOptions<S, Values>,
): Promise<ResultOf<PointOf<S>, Returned>> {
  refuseExtraArguments('minimizeAsync', arguments, 2);
  return runAsync<PointOf<S>, Returned>({ name: 'minimizeAsync', way: 'async' }, objective, options);
}

/** Like `maximize`, for an objective that returns promises, or an evaluator. */
export async function maximizeAsync<const S extends Space, Returned extends GivenOutcome = AnyOutcome>(
  objective: AnyAsyncTarget<NoInfer<PointOf<S>>, Returned, NoInfer<ArgumentOf<S>>>,
  options: AsyncOptions<S, Values>,
): Promise<ResultOf<PointOf<S>, Returned>> {
  refuseExtraArguments('maximizeAsync', arguments, 2);
  return runAsync<PointOf<S>, Returned>({ name: 'maximizeAsync', way: 'async', goal: 'maximize' }, objective, options);
}
