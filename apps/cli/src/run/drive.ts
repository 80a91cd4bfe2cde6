import { types } from 'node:util';
import { EvaluatorError, isSteps } from '@pso/core';
import type { AsyncObjective, AsyncOptions, AsyncTarget, Objective, Outcome } from '@pso/core';
import { isThenable, type Method } from '@pso/job';
import type { AnyResult } from './messages.js';

interface Course {
  method: Method;
  /** Called before each start from nothing. */
  begin(): void;
}

/** Whether an objective is known, before any call, to need the asynchronous loop. */
export const isAsynchronous = (target: AsyncTarget<unknown>) =>
  typeof target !== 'function' || types.isAsyncFunction(target);

const mustBeAwaited = (returned: unknown) =>
  isThenable(returned) || (isSteps(returned) && Symbol.asyncIterator in returned);

/**
 * Runs on the synchronous loop, which is several times faster, unless the objective's first answer is a promise. Then it
 * starts again on the other. `options` have a seed, so the first point is the same and that promise answers it.
 */
export async function driveSync(
  objective: AsyncObjective<unknown>,
  options: AsyncOptions,
  course: Course,
): Promise<AnyResult> {
  const { concurrency, timeoutMs, ...syncOptions } = options;
  const context = { signal: options.signal! };
  let first: ReturnType<typeof objective> | undefined;
  let isFirst = true;
  const probe: Objective<unknown> = (x) => {
    if (!isFirst) return objective(x, context) as Outcome;
    isFirst = false;
    const outcome = objective(x, context);
    if (!mustBeAwaited(outcome)) return outcome;
    first = outcome;
    // This kind of error is neither skipped, retried nor journaled.
    throw new EvaluatorError('The objective is asynchronous.');
  };
  try {
    course.begin();
    return course.method.run(probe, syncOptions);
  } catch (error) {
    if (!first) throw error;
  }
  const resumed: AsyncObjective<unknown> = (x, context) => {
    const held = first;
    first = undefined;
    return held ?? objective(x, context);
  };
  return driveAsync(resumed, { ...syncOptions, concurrency, timeoutMs }, course);
}

export function driveAsync(target: AsyncTarget<unknown>, options: AsyncOptions, course: Course): Promise<AnyResult> {
  course.begin();
  return course.method.runAsync(target, options);
}
