import { option, OptionError, PluginError, PsoError, refuseExtraArguments, severalObjectives } from '@pso/core';
import type { AnyOutcome, Goals, Options, PointOf, Result, SeveralAsyncTarget, SeveralTarget, Space } from '@pso/core';
import type { OptimizerOptions, Values, WithNames } from '@pso/core';
import { frontSizeRule } from './collect.js';
import { Directions, goalsRule } from './goals.js';
import { withMethod } from './method/plugins.js';
import { Results, toEvaluation } from './results.js';
import { Tracker } from './tracker.js';
import type { AsyncFrontOptions, FrontOptimizer, FrontOptions, FrontOutcome, FrontResult } from './types.js';

const OWN_OPTIONS = ['goals', 'frontSize', 'reference', 'history', 'surrogate'];

const surrogateRule = option.custom<boolean, undefined>(
  undefined,
  'true or false',
  (value) => typeof value === 'boolean',
);

/** A callback that gets core's events in another form. What is no function is left for core to refuse. */
function translating<From, To>(callback: ((event: To) => void) | undefined, translate: (event: From) => To) {
  return typeof callback === 'function' ? (event: From) => callback(translate(event)) : callback;
}

/** Sets up one run on core. */
function prepare<S extends Space, G extends Goals>(name: string, typed: FrontOptions<S, G, Values>) {
  const given = typed as unknown as FrontOptions;
  option.custom(
    {},
    'an object with a space and goals',
    (value) => value instanceof Object,
  )(given ?? null, `${name}: the options`);
  if (Object.values({ ...(given as Options).swarm }).some((setting) => setting !== undefined)) {
    const label = `${name}: swarm`;
    const advice = 'The swarm for several is @pso/smpso.';
    const error = new OptionError(`${label} shapes the swarm for one objective.`, { code: 'conflict', advice });
    throw Object.assign(error, { path: ['swarm'], label });
  }
  const directions = new Directions(structuredClone(goalsRule(given.goals, `${name}: goals`)));
  const settings = {
    frontSize: frontSizeRule(given.frontSize, `${name}: frontSize`),
    reference: given.reference === undefined ? undefined : directions.toVector(given.reference, `${name}: reference`),
    history: option.boolean(false)(given.history, `${name}: history`),
  };
  const archive = new Tracker(settings.frontSize, settings.history);
  const results = new Results(archive, directions, settings);
  const toResult = (result: Result<unknown>) => results.result(result) as FrontResult<PointOf<S>, G>;
  const options = {
    ...given,
    plugins: withMethod(given.plugins, surrogateRule(given.surrogate, `${name}: surrogate`)),
    onProgress: translating(given.onProgress, (progress: never) => results.progress(progress) as never),
    onEvaluation: translating(given.onEvaluation, (evaluation: never) => toEvaluation(evaluation) as never),
  };

  /** An error that stops the run holds the front so far. */
  function rethrow(error: unknown): never {
    // Only setting the plugins up can show that they do not go together.
    if (error instanceof PluginError && error.plugin === 'pareto' && error.cause instanceof OptionError)
      throw error.cause;
    if (error instanceof PsoError && error.result && !('front' in error.result)) {
      Object.assign(error, { result: toResult(error.result) });
    }
    throw error;
  }

  function guarded<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      return rethrow(error);
    }
  }

  const runs = severalObjectives<S>({ name, goals: directions.goals, archive, ownOptions: OWN_OPTIONS });
  return { runs, options: options as unknown as Options<S>, toResult, rethrow, guarded };
}

/** Searches `options.space` for the best trade-offs between several objectives. */
export function paretoFront<const S extends Space, const G extends Goals>(
  objective: NoInfer<SeveralTarget<PointOf<S>, WithNames<FrontOutcome<G>>>>,
  options: FrontOptions<S, G, Values>,
): FrontResult<PointOf<S>, G> {
  refuseExtraArguments('paretoFront', arguments, 2);
  const run = prepare('paretoFront', options);
  return run.toResult(run.guarded(() => run.runs.run(objective as SeveralTarget<PointOf<S>>, run.options)));
}

/** Like `paretoFront`, for an objective that returns promises, or an evaluator. */
export async function paretoFrontAsync<const S extends Space, const G extends Goals>(
  objective: NoInfer<SeveralAsyncTarget<PointOf<S>, WithNames<FrontOutcome<G>>>>,
  options: AsyncFrontOptions<S, G, Values>,
): Promise<FrontResult<PointOf<S>, G>> {
  refuseExtraArguments('paretoFrontAsync', arguments, 2);
  const run = prepare('paretoFrontAsync', options);
  return run.runs.runAsync(objective as SeveralAsyncTarget<PointOf<S>>, run.options).then(run.toResult, run.rethrow);
}

/** Starts a run with several objectives that is driven from outside, by `ask` and `tell`. */
export function createFrontOptimizer<const S extends Space, const G extends Goals>(
  options: FrontOptions<S, G, Values> & Pick<OptimizerOptions, 'onDemand'>,
): FrontOptimizer<PointOf<S>, G> {
  refuseExtraArguments('createFrontOptimizer', arguments, 1);
  const { runs, options: coreOptions, toResult, guarded } = prepare('createFrontOptimizer', options);
  const optimizer = guarded(() => runs.createOptimizer(coreOptions));
  return {
    ask: (limit) => guarded(() => optimizer.ask(limit)),
    tell: (trial, outcome) => guarded(() => optimizer.tell(trial, outcome as AnyOutcome)),
    giveUp: (trial) => guarded(() => optimizer.giveUp(trial)),
    get pending() {
      return optimizer.pending;
    },
    get done() {
      return guarded(() => optimizer.done);
    },
    result: () => toResult(optimizer.result()),
    stop: () => guarded(() => optimizer.stop()),
  };
}
