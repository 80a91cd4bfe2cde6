import { refuse } from '../check.js';
import { EvaluatorError, messageOf, PsoError } from '../errors.js';
import { MAX_DELAY_MS } from '../limits.js';
import type { AsyncObjective, BatchObjective, Evaluator, EvaluatorSession, Outcomes } from '../objective.js';
import type { AsyncOptions } from '../options.js';
import type { Result, StopReason } from '../result.js';
import { Run } from '../run/run.js';
import { readSettings, type Entry } from '../run/settings.js';
import { describeSpace } from '../space/codec.js';
import type { PointOf, Space } from '../space/variables.js';
import { Dispatcher, type Callee } from './dispatcher.js';
import { isBatched } from './batched.js';

/** What an asynchronous run can evaluate with. */
export type AsyncTarget<X = number[]> =
  AsyncObjective<X> | BatchObjective<X, Outcomes | PromiseLike<Outcomes>> | Evaluator<X>;

/** An objective that never really waits would otherwise starve timers, and with them the caller's abort. */
const MAX_BUSY_MS = 30;

const asEvaluatorError = (cause: unknown) =>
  cause instanceof PsoError ? cause : new EvaluatorError(`The evaluator failed: ${messageOf(cause)}`, { cause });

/** Calls `stop` when the caller's signal or the clock ends the run, until the returned function is called. */
function watch({ settings: { signal, maxTimeMs }, budget }: Run<unknown>, stop: (reason: StopReason) => void) {
  const onAbort = () => stop('aborted');
  const timer = maxTimeMs <= MAX_DELAY_MS ? setTimeout(stop, maxTimeMs - budget.elapsedMs(), 'maxTime') : undefined;
  signal?.addEventListener('abort', onAbort);
  return () => {
    clearTimeout(timer);
    signal?.removeEventListener('abort', onAbort);
  };
}

async function runAsync<X>(entry: Entry, target: AsyncTarget<X>, options: unknown): Promise<Result<X>> {
  const takesBatch = isBatched<X>(target);
  const evaluator = (typeof target === 'function' ? { open: () => ({ evaluate: target }) } : target) as Evaluator<X>;
  if (!takesBatch && typeof evaluator?.open !== 'function') {
    refuse(`${entry}: the objective`, target, 'a function or an evaluator');
  }
  const run = new Run<X>(readSettings(entry, options, evaluator.defaults));
  const { codec, concurrency, timeoutMs, signal } = run.settings;
  const dispatcher = new Dispatcher(run);
  const ended = new AbortController();
  let interruption: StopReason | undefined;
  let session: EvaluatorSession<X> | undefined;

  const release = () => {
    dispatcher.cancel(signal?.reason);
    ended.abort(signal?.reason);
  };
  // An abort may come from inside a callback, so the run is ended by the loop below, never from here.
  const unwatch = watch(run, (reason) => {
    interruption ??= reason;
    queueMicrotask(release);
  });

  async function connect(): Promise<Callee<X>> {
    if (takesBatch) return { takesBatch, call: (points, context) => target.evaluateBatch(points, context) };
    try {
      const hasSucceeded = [run.ledger.best.score, ...run.gate.scores].some((score) => score && !score.failure);
      const space = describeSpace(codec);
      session = await evaluator.open({ space, concurrency, timeoutMs, hasSucceeded, signal: ended.signal });
    } catch (cause) {
      if (!interruption) throw asEvaluatorError(cause);
    }
    return { takesBatch, ownsTimeout: session?.ownsTimeout, call: ([x], context) => session!.evaluate(x, context) };
  }

  let failure: [unknown] | undefined;
  try {
    for (let callee, busySince = performance.now(); !interruption && run.advance();) {
      callee ??= await connect();
      if (!interruption) await dispatcher.evaluate(callee);
      if (performance.now() - busySince < MAX_BUSY_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      busySince = performance.now();
    }
    if (interruption && !run.isDone) run.finish(interruption, dispatcher.inFlight);
  } catch (error) {
    failure = [error];
  }
  unwatch();
  release();
  try {
    await session?.close?.();
  } catch (cause) {
    failure ??= [asEvaluatorError(cause)];
  }
  if (failure) throw run.fail(failure[0]);
  return run.result();
}

/** Like `minimize`, for an objective that returns promises, or an evaluator. */
export function minimizeAsync<const S extends Space>(
  objective: NoInfer<AsyncTarget<PointOf<S>>>,
  options: AsyncOptions<S>,
): Promise<Result<PointOf<S>>> {
  return runAsync('minimizeAsync', objective, options);
}

/** Like `maximize`, for an objective that returns promises, or an evaluator. */
export function maximizeAsync<const S extends Space>(
  objective: NoInfer<AsyncTarget<PointOf<S>>>,
  options: AsyncOptions<S>,
): Promise<Result<PointOf<S>>> {
  return runAsync('maximizeAsync', objective, options);
}
