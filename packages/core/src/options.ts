import type { EvaluationCache } from './extensions/cache.js';
import type { Reevaluation } from './extensions/noise.js';
import type { Journal } from './journal.js';
import type { Plugin } from './plugins/contract.js';
import type { Evaluation, Progress } from './result.js';
import type { PointOf, Space } from './space/variables.js';

/** The direction of a run. */
export type Goal = 'minimize' | 'maximize';

/** How the swarm flies. The defaults are the paper's. */
export interface SwarmOptions {
  /** The number of particles. Default 20. */
  size?: number;
  /** c1, the pull towards a particle's own best. Default 1.494. */
  cognitive?: number;
  /** c2, the pull towards its neighbourhood's best. Default 1.494. */
  social?: number;
  /** The speed limit, as a fraction of half of each variable's range, up to 2. Default 0.05. It is at least one step for an integer or a choice. */
  maxVelocity?: number;
  /** What happens to a coordinate that leaves the box. Default `clamp`. */
  boundary?: 'clamp' | 'reflect' | 'random';
}

/**
 * The options of every run. With none of `maxEvaluations`, `maxIterations` and `maxTimeMs`, the budget is 10,000
 * evaluations for each variable that is not fixed, and at most a million.
 */
export interface Options<S extends Space = Space> {
  /** Where to search. */
  space: S;
  /** Inertia, neighbourhood and local searches. Local searches run in this order. Default none. */
  plugins?: readonly Plugin[];
  /** How the swarm flies. */
  swarm?: SwarmOptions;
  /** Any safe integer. Default: a random one, reported in the result. */
  seed?: number;
  /** One starting point or a list of them, evaluated first. The swarm grows to hold them all. */
  initial?: NoInfer<Readonly<PointOf<S>> | readonly Readonly<PointOf<S>>[]>;
  /** How many candidates a sequential local search offers at a time. Default: `concurrency`, or 1. */
  batchSize?: number;
  /** The most calls of the objective. */
  maxEvaluations?: number;
  /** The most iterations, each a move of the swarm and a call of every local search. */
  maxIterations?: number;
  /** The longest the run may take, in milliseconds. */
  maxTimeMs?: number;
  /** Stops after the batch in which a feasible value is at least this good. */
  target?: number;
  /** Stops after this many iterations in which the best gained no more than `tolerance` (default 0). */
  stall?: number | { iterations: number; tolerance?: number };
  /** Aborting it ends the run with the best so far. */
  signal?: AbortSignal;
  /** How far from 0 an equality may be. Default 1e-4. */
  equalityTolerance?: number;
  /** When the objective throws: `throw` (the default) stops the run, `skip` counts a failure. */
  onError?: 'throw' | 'skip';
  /** Further attempts at a point that threw or timed out. Each counts as an evaluation. Default 0. */
  retries?: number;
  /** `memoryCache()` answers a repeated point from memory. Default none. */
  cache?: EvaluationCache;
  /** `reevaluate()` reports a noisy objective's mean, not its luckiest sample. Default none. */
  noise?: Reevaluation;
  /** Keeps every evaluation, and resumes from those it already holds. */
  journal?: Journal;
  /** Whether the result lists each improvement. Default `false`. */
  history?: boolean;
  /** Called after the first swarm and after each iteration, an unfinished last one too. */
  onProgress?: (progress: Progress<NoInfer<PointOf<S>>>) => void;
  /** Called for each evaluation, in the order in which the search asked for them. */
  onEvaluation?: (evaluation: Evaluation<NoInfer<PointOf<S>>>) => void;
}

/** The options of `minimizeAsync` and `maximizeAsync`. */
export interface AsyncOptions<S extends Space = Space> extends Options<S> {
  /** The most evaluations in flight at once. Default 1. */
  concurrency?: number;
  /** Milliseconds after which an evaluation is aborted and counted as a failure. Default none. */
  timeoutMs?: number;
}

/** The options of `createOptimizer`. */
export interface OptimizerOptions<S extends Space = Space> extends Options<S> {
  /** Default `minimize`. */
  goal?: Goal;
}
