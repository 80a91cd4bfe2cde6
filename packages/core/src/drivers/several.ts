import { checkAt, refuseExtraArguments } from '../check.js';
import type { Entry } from '../check-options.js';
import type { SeveralObjectives } from '../goal/archive.js';
import { readGoals, SeveralGoals } from '../goal/several.js';
import { DEFAULT_EQUALITY_TOLERANCE } from '../limits.js';
import type { Goals } from '../modes.js';
import type { BatchObjective, EvaluationContext, Evaluator } from '../objective.js';
import type { AsyncOptions, OptimizerOptions, Options } from '../options.js';
import type { SeveralOutcome } from '../outcome.js';
import type { Result } from '../result.js';
import type { Score } from '../score.js';
import type { PointOf, Space } from '../space/types.js';
import { startOptimizer, type Optimizer } from './ask-tell.js';
import { runAsync } from './async.js';
import { runSync } from './sync.js';

/** The options that go by one value. */
const SINGLE_OPTIONS = ['goal', 'target', 'noise', 'history', 'baseline'] as const;

/** What a synchronous run with several objectives can evaluate with. */
export type SeveralTarget<X = number[], Returned = SeveralOutcome> =
  ((x: X) => Returned) | BatchObjective<X, ArrayLike<Returned>>;

/** What an asynchronous run with several objectives can evaluate with. */
export type SeveralAsyncTarget<X = number[], Returned = SeveralOutcome> =
  | ((x: X, context: EvaluationContext) => Returned | PromiseLike<Returned>)
  | BatchObjective<X, ArrayLike<Returned> | PromiseLike<ArrayLike<Returned>>>
  | Evaluator<X>;

/** The ways to make a run with several objectives. Its result has the counts, and the best point in the first. */
export interface SeveralRuns<S extends Space = Space> {
  /** Like `minimize`. */
  run(
    objective: SeveralTarget<PointOf<S>>,
    options: Omit<Options<S>, 'target' | 'noise' | 'history'>,
  ): Result<PointOf<S>>;
  /** Like `minimizeAsync`. */
  runAsync(
    objective: SeveralAsyncTarget<PointOf<S>>,
    options: Omit<AsyncOptions<S>, 'target' | 'noise' | 'history'>,
  ): Promise<Result<PointOf<S>>>;
  /** Like `createOptimizer`. */
  createOptimizer(options: Omit<OptimizerOptions<S>, 'goal' | 'target' | 'noise' | 'history'>): Optimizer<PointOf<S>>;
}

/**
 * Runs the engine on an objective that returns `{ values }`, and offers each evaluation to an archive of yours.
 * `@pso/pareto` is built on it.
 */
export function severalObjectives<S extends Space>(given: SeveralObjectives<PointOf<S>>): SeveralRuns<S> {
  refuseExtraArguments('severalObjectives', arguments, 1);
  const { name, archive, ownOptions = [] } = given;
  const goals = checkAt(['goals'], `${name}: goals`, () => readGoals(given.goals, `${name}: goals`));
  const createGoal = (equalityTolerance: number) => new SeveralGoals(goals, equalityTolerance, archive);
  const entry = (way: Entry['way']): Entry => ({ name, way, createGoal, ownOptions, refused: SINGLE_OPTIONS });
  return {
    run: (objective, options) => runSync(entry('sync'), objective, options),
    runAsync: async (objective, options) => runAsync(entry('async'), objective, options),
    createOptimizer: (options) => startOptimizer(entry('ask and tell'), options),
  };
}

/** An outcome's score in a run with these goals and `equalityTolerance`. It has `values` unless it is a failure. */
export function scoreValues(
  outcome: SeveralOutcome,
  goals: Goals,
  equalityTolerance = DEFAULT_EQUALITY_TOLERANCE,
): Score {
  return new SeveralGoals(readGoals(goals, 'scoreValues: goals'), equalityTolerance).score(outcome);
}
