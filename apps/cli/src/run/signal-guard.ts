// A signal to the process group also ends any program that a module has started, which is no fault of the point.
import { types } from 'node:util';
import { batched, isSteps, type AsyncTarget, type BatchObjective } from '@pso/core';
import { isThenable, wrapCalls } from '@pso/job';
import { valuesOf } from '@pso/job/settings';
import type { StopRequest } from './stop-request.js';

/** An evaluation that fails sooner than this has not waited for a program. */
const MIN_PROGRAM_MS = 1;

/** `returned` may be no outcome at all, which is for the run to refuse. */
const isFailure = (returned: unknown) => !isSteps(returned) && !valuesOf(returned ?? NaN).every(Number.isFinite);

/**
 * A module that runs in the run's thread, with a look for signals after each failure. After a hang-up that the run
 * survives, the call is made again. After a signal that stops the run, that knows of it in time to drop the failure.
 */
export function guardAgainstSignals(
  target: AsyncTarget<unknown>,
  stop: StopRequest,
  isStopComing: (evaluationMs: number) => boolean,
): AsyncTarget<unknown> {
  function guarded<T>(call: () => T, hasFailed: (returned: unknown) => boolean): T {
    const { hangUps } = stop;
    const startedAt = performance.now();
    const mustRepeat = () => {
      const tookMs = performance.now() - startedAt;
      return tookMs >= MIN_PROGRAM_MS && !isStopComing(tookMs) && stop.hangUps > hangUps;
    };
    const onReturn = (returned: unknown) => (hasFailed(returned) && mustRepeat() ? guarded(call, hasFailed) : returned);
    const onThrow = (error: unknown) => {
      if (mustRepeat()) return guarded(call, hasFailed);
      throw error;
    };
    let returned: T;
    try {
      returned = call();
    } catch (error) {
      return onThrow(error);
    }
    return (isThenable(returned) ? Promise.resolve(returned).then(onReturn, onThrow) : onReturn(returned)) as T;
  }

  if (typeof target === 'function' && types.isGeneratorFunction(target)) {
    return wrapCalls(
      target,
      (evaluate) => (x, context, stepLimits) => guarded(() => evaluate(x, context, stepLimits), isFailure),
    );
  }
  if (typeof target === 'function') return (x, context) => guarded(() => target(x, context), isFailure);
  const batch = target as BatchObjective<unknown>;
  const hasFailure = (returned: unknown) => Array.isArray(returned) && returned.some(isFailure);
  return batched((points, context) => guarded(() => batch.evaluateBatch(points, context), hasFailure));
}
