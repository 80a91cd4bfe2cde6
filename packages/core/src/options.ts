import type { Values, WithNames } from './constraints.js';
import type { JsonValue } from './info.js';
import type { Journal } from './journal/types.js';
import type { KnownEvaluation } from './layers/read-known.js';
import type { EvaluationCache } from './layers/cache.js';
import type { Reevaluation } from './layers/noise.js';
import type { Goal, Schedule } from './modes.js';
import type { Plugin } from './plugins/contract.js';
import type { Evaluation, Progress } from './result.js';
import type { PointOf, Space } from './space/types.js';
import type { Limits } from './subject-to/types.js';
import type { SwarmOptions } from './swarm/options.js';

/**
 * The options of every run. With none of `maxEvaluations`, `maxSteps`, `maxIterations` and `maxTimeMs`, the budget is 10,000
 * evaluations for each variable that is not fixed, and at most a million. `Numbers` is `Values` if constraints have names.
 */
export interface Options<S extends Space = Space, Numbers extends Values = readonly number[]> {
  /** Where to search. */
  space: S;
  /** Inertia, neighbourhood, local searches or a whole method. Local searches run in this order. Default none. */
  plugins?: readonly Plugin[] | undefined;
  /** How the swarm moves. */
  swarm?: SwarmOptions | undefined;
  /** Any safe integer. Default: a random one, reported in the result. */
  seed?: number | undefined;
  /** One starting point or a list of them, evaluated first. An unbounded variable takes its scale from them. */
  initial?: NoInfer<Readonly<PointOf<S>> | readonly Readonly<PointOf<S>>[]> | undefined;
  /** The settings that you use today. They are evaluated first, and the result has a `comparison` with them. */
  baseline?: NoInfer<Readonly<PointOf<S>>> | undefined;
  /** Evaluations made earlier or elsewhere. They guide the search, cost no budget and are not made again. */
  known?: Iterable<WithNames<KnownEvaluation, Numbers>> | undefined;
  /** Constraints that are cheap to work out. A point that misses one is not evaluated, and costs no budget. */
  subjectTo?: ((x: NoInfer<PointOf<S>>) => WithNames<Limits, Numbers>) | undefined;
  /**
   * Constraints that follow from an evaluated point and its `info`. Unlike those that the objective returns, they are
   * worked out again for the evaluations in a journal and in `known`, so they may change between runs.
   */
  limits?: ((x: NoInfer<PointOf<S>>, info: JsonValue | undefined) => WithNames<Limits, Numbers>) | undefined;
  /**
   * How many candidates a sequential local search offers at a time, and with `steady` how many points may be out.
   * Default: `concurrency`, or 1.
   */
  batchSize?: number | undefined;
  /** When new points are handed out. Default `batches`. */
  schedule?: Schedule | undefined;
  /** The most calls of the objective. */
  maxEvaluations?: number | undefined;
  /** The most steps, over all calls of an objective that is a generator. Any other call counts as one. */
  maxSteps?: number | undefined;
  /** `false` lets each such call run to its end, whatever the plugins say. Default `true`. */
  earlyStopping?: boolean | undefined;
  /** The most iterations, each a move of the swarm, or a batch of another method, and a call of every local search. */
  maxIterations?: number | undefined;
  /** The longest the run may take, in milliseconds. */
  maxTimeMs?: number | undefined;
  /** Stops after the batch in which a feasible value is at least this good. */
  target?: number | undefined;
  /** Stops after this many iterations in which the best gained no more than `tolerance` (default 0). */
  stall?: number | { iterations: number; tolerance?: number } | undefined;
  /** Aborting it ends the run with the best so far. */
  signal?: AbortSignal | undefined;
  /** How far from 0 an equality may be. Default 1e-4. */
  equalityTolerance?: number | undefined;
  /** When the objective throws: `throw` (the default) stops the run, `skip` counts a failure. */
  onError?: 'throw' | 'skip' | undefined;
  /** Further attempts at a point that threw or timed out. Each counts as an evaluation. Default 0. */
  retries?: number | undefined;
  /** `memoryCache()` answers a repeated point from memory. Default none. */
  cache?: EvaluationCache | undefined;
  /** `reevaluate()` reports a noisy objective's mean, not its luckiest sample. Default none. */
  noise?: Reevaluation | undefined;
  /** Keeps every evaluation, and resumes from those it already holds. */
  journal?: Journal | undefined;
  /** Whether the result lists each improvement. Default `false`. */
  history?: boolean | undefined;
  /**
   * Called after the first swarm and after each iteration, an unfinished last one too. With a method that has long
   * iterations, as auto does, also whenever the evaluations have grown by 1 %.
   */
  onProgress?: ((progress: Progress<NoInfer<PointOf<S>>>) => void) | undefined;
  /** Called for each evaluation, in the order in which the search asked for them, or with `steady` as they finish. */
  onEvaluation?: ((evaluation: Evaluation<NoInfer<PointOf<S>>>) => void) | undefined;
}

/** The options of `minimizeAsync` and `maximizeAsync`. */
export interface AsyncOptions<S extends Space = Space, Numbers extends Values = readonly number[]> extends Options<
  S,
  Numbers
> {
  /** The most evaluations in flight at once. Default 1. */
  concurrency?: number | undefined;
  /** Milliseconds after which an evaluation is aborted and counted as a failure. Default none. */
  timeoutMs?: number | undefined;
}

/** The options of `createOptimizer`. */
export interface OptimizerOptions<S extends Space = Space, Numbers extends Values = readonly number[]> extends Options<
  S,
  Numbers
> {
  /** Default `minimize`. */
  goal?: Goal | undefined;
  /**
   * Whether `ask` has new points however many trials are pending. Each is chosen only when it is asked for, so the
   * order of asking and telling shapes the run. It takes the place of `schedule`. Default `false`.
   */
  onDemand?: boolean | undefined;
}
