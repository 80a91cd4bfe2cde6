import {
  EvaluatorError,
  isSteps,
  maximize,
  maximizeAsync,
  minimize,
  minimizeAsync,
  PsoError,
  sessionOf,
} from '@pso/core';
import type { Evaluator, Options, Outcome } from '@pso/core';
import { findFront } from '../fronts/run.js';
import type { SavedOutcome } from '../fronts/settle.js';
import type { RunOutcome } from '../results.js';
import { assembleMethod, assembleProblem, type AssembledProblem, type Host } from './assemble.js';
import { messageOf } from './message.js';
import type { Plan } from './plan.js';
import { Recorder } from './recorder.js';

/** One run, by its place in the plan. */
export interface Task {
  problem: number;
  method: number;
  seed: number;
}

const isPromise = (value: unknown): value is PromiseLike<Outcome> =>
  typeof (value as Partial<PromiseLike<Outcome>> | undefined)?.then === 'function';

/** An evaluator whose every evaluation the recorder sees. */
function recorded(evaluator: Evaluator<never>, recorder: Recorder, equalityTolerance?: number): Evaluator<unknown> {
  return {
    defaults: evaluator.defaults,
    async open(run) {
      const session = await evaluator.open(run);
      return {
        ownsTimeout: session.ownsTimeout,
        async evaluate(x, context, stepLimits) {
          recorder.evaluations++;
          const outcome = await session.evaluate(x as never, context, stepLimits);
          // The run does not count what comes after a time-out.
          if (!context.signal.aborted) recorder.see(outcome, equalityTolerance);
          return outcome;
        },
        close: () => session.close?.(),
      };
    },
  };
}

/**
 * Runs a function synchronously, which is several times faster, unless the first answer is a promise. Then it starts
 * again asynchronously. The seed gives the same first point, so that promise answers it and no call is repeated.
 * A generator makes it start again too, since only an evaluator sees what comes of one.
 */
async function optimize({ info, target, timeoutMs }: AssembledProblem, options: Options, recorder: Recorder) {
  const [sync, async] = info.goal === 'minimize' ? [minimize, minimizeAsync] : [maximize, maximizeAsync];
  const { equalityTolerance } = options;
  if (typeof target !== 'function') {
    return async(recorded(target, recorder, equalityTolerance), { ...options, timeoutMs, concurrency: 1 });
  }
  let first: PromiseLike<Outcome> | undefined;
  let hasSteps = false;
  try {
    return sync((x) => {
      recorder.evaluations++;
      const outcome = target(x as never);
      hasSteps = isSteps(outcome);
      if (hasSteps) throw new EvaluatorError('The objective works in steps.');
      if (typeof outcome !== 'number' && recorder.evaluations === 1 && isPromise(outcome)) first = outcome;
      else recorder.see(outcome, equalityTolerance);
      return outcome as Outcome;
    }, options);
  } catch (error) {
    if (!first && !hasSteps) throw error;
  }
  recorder.evaluations = 0;
  const session = sessionOf((x: never) => (first && recorder.evaluations === 1 ? first : (target(x) as Outcome)));
  return async(recorded({ open: () => session }, recorder, equalityTolerance), options);
}

export function failedRun(error: unknown): RunOutcome {
  const { evaluations = 0, iterations = 0, failures = 0 } = (error instanceof PsoError && error.result) || {};
  return { value: null, evaluations, iterations, failures, curve: [], error: messageOf(error) };
}

/** Makes one run, and never throws. It gives `undefined` if the signal cut the run short. */
export async function execute(
  plan: Plan,
  task: Task,
  host: Host,
  signal?: AbortSignal,
): Promise<SavedOutcome | undefined> {
  try {
    const problem = await assembleProblem(plan, task.problem, task.seed, host);
    const search = await assembleMethod(plan.methods[task.method]);
    if (problem.info.objectives) return await findFront(problem, { ...problem.options, ...search, signal });
    const recorder = new Recorder(problem.info);
    const options = { ...problem.options, ...search, plugins: [...search.plugins, recorder.plugin], signal };
    const { x, value, feasible, evaluations, iterations, failures, stopReason } = await optimize(
      problem,
      options,
      recorder,
    );
    if (stopReason === 'aborted') return undefined;
    const { reached, curve } = recorder;
    return {
      // Adding 0 turns −0 into the 0 that a saved run would come back with.
      value: feasible ? value + 0 : null,
      x: JSON.parse(JSON.stringify(x)) as unknown,
      evaluations,
      iterations,
      failures,
      ...(reached && recorder.isSuccess(value) && { reached }),
      curve,
    };
  } catch (error) {
    return failedRun(error);
  }
}
