import type { ArchivedPoint, AsyncOptions, Evaluation, Goals, KnownEvaluation, Options, PointOf } from '@pso/core';
import type { Result, SeveralValues, Space, Told, Trial, Values, WithNames } from '@pso/core';

/** The values for these goals: a record if they have names, and otherwise a list. */
export type ValuesOf<G extends Goals> = G extends readonly unknown[] ? number[] : { -readonly [K in keyof G]: number };

/** What the objective returns. A list of values will do for named goals too, and NaN alone is a failure. */
export type FrontOutcome<G extends Goals = Goals> = SeveralValues<Readonly<ValuesOf<G>> | readonly number[]> | number;

/** An evaluated point with its values. */
export interface FrontPoint<X = number[], G extends Goals = Goals> extends Omit<ArchivedPoint<X>, 'values'> {
  /** What the objective returned for `x`. */
  values: ValuesOf<G>;
}

/** The state of the front at a moment of the run. */
export interface FrontStep {
  /** The evaluations spent. */
  evaluations: number;
  /** The front's hypervolume, from the result's `reference`. */
  hypervolume: number;
}

/** The outcome of a run with several objectives, as plain data. */
export interface FrontResult<X = number[], G extends Goals = Goals> extends Pick<
  Result,
  | 'evaluations'
  | 'failures'
  | 'iterations'
  | 'stopReason'
  | 'seed'
  | 'batchSize'
  | 'schedule'
  | 'parts'
  | 'journal'
  | 'known'
  | 'subjectTo'
> {
  /** The feasible points that no evaluated point dominates, from the best in the first objective to the worst. */
  front: FrontPoint<X, G>[];
  /** The run's goals. */
  goals: G;
  /** Whether any point met every constraint. If none did, `front` is empty. */
  feasible: boolean;
  /** If none did: the point that missed the constraints by least. */
  nearestMiss?: FrontPoint<X, G>;
  /** The volume between the front and `reference`, in the objectives' units. Larger is better. */
  hypervolume: number;
  /** The option, or else a point a little worse than all that were ever on the front. Absent if there were none. */
  reference?: ValuesOf<G>;
  /** With `history: true`: the hypervolume as the run went on. */
  history?: FrontStep[];
}

/** The state of a run, as `onProgress` gets it. `front` and `hypervolume` are only worked out when they are read. */
export interface FrontProgress<X = number[], G extends Goals = Goals> extends Omit<FrontResult<X, G>, 'history'> {
  /** The share of the budget that is used, from 0 to 1. */
  progress: number;
  /** Milliseconds since the run began. */
  elapsedMs: number;
}

/** One finished evaluation, as `onEvaluation` gets it. `improved` tells whether it joined the front. */
export interface FrontEvaluation<X = number[], G extends Goals = Goals> extends Omit<
  Evaluation<X>,
  'value' | 'values' | 'residuals'
> {
  /** What the objective returned: NaN if it threw or timed out. */
  values: ValuesOf<G>;
}

/** The options of `paretoFront` and `createFrontOptimizer`. Those that it shares with `minimize` mean the same. */
export interface FrontOptions<
  S extends Space = Space,
  G extends Goals = Goals,
  Numbers extends Values = readonly number[],
> extends Omit<
  Options<S, Numbers>,
  'known' | 'baseline' | 'target' | 'noise' | 'swarm' | 'onProgress' | 'onEvaluation'
> {
  /** `'minimize'` or `'maximize'` for each objective: a list, or a record that gives them names. */
  goals: G;
  /** The most points in `front`. More are thinned evenly. Default 5,000. */
  frontSize?: number;
  /** The point that hypervolume is measured from, to compare runs. The search ignores it. Default: found by the run. */
  reference?: NoInfer<Readonly<ValuesOf<G>>>;
  /** Whether the default method opens with the surrogate. Default: up to 3,000 evaluations and 30 variables. */
  surrogate?: boolean;
  /** One whole method, such as `smpso()`, or local searches for the default method to use. Default none. */
  plugins?: Options['plugins'];
  /** Evaluations made earlier or elsewhere, such as another run's `front`. */
  known?: Iterable<Pick<KnownEvaluation, 'x'> & Partial<WithNames<SeveralValues<Values>, Numbers>>>;
  /** Stops when this many iterations have added less than the share `tolerance` (default 0.001) to the hypervolume. */
  stall?: Options['stall'];
  /** Whether the result lists the hypervolume as the run went on. Default `false`. */
  history?: boolean;
  /** Called after each iteration. */
  onProgress?: (progress: NoInfer<FrontProgress<PointOf<S>, G>>) => void;
  /** Called for each evaluation. */
  onEvaluation?: (evaluation: NoInfer<FrontEvaluation<PointOf<S>, G>>) => void;
}

/** The options of `paretoFrontAsync`. */
export interface AsyncFrontOptions<
  S extends Space = Space,
  G extends Goals = Goals,
  Numbers extends Values = readonly number[],
>
  extends FrontOptions<S, G, Numbers>, Pick<AsyncOptions, 'concurrency' | 'timeoutMs'> {}

/** A run with several objectives whose caller does the evaluating. It works like core's `Optimizer`. */
export interface FrontOptimizer<X = number[], G extends Goals = Goals> {
  /** Hands out up to `limit` (default all) new trials. */
  ask(limit?: number): Trial<X>[];
  /** Reports a trial's outcome, in any order. An `Error` counts as thrown by the objective. */
  tell(trial: Told<X>, outcome: WithNames<FrontOutcome<G>> | Error): void;
  /** Ends a pending trial that will have no result. */
  giveUp(trial: Trial<X> | number): void;
  /** The trials that were handed out and have not ended. */
  readonly pending: Trial<X>[];
  /** Whether the run has ended. */
  readonly done: boolean;
  /** The front so far. */
  result(): FrontResult<X, G>;
  /** Ends the run now, as `aborted`, and closes its journal. */
  stop(): void;
}
