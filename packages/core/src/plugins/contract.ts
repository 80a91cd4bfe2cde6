import type { Schedule } from '../modes.js';
import type { Precision } from '../precision/types.js';
import type { Random } from '../random.js';
import type { Score } from '../score.js';
import type { Box } from '../space/box.js';
import type { CheapConstraints } from '../subject-to/types.js';
import type { SwarmOptions } from '../swarm/options.js';

/** A point of the box, with its score. */
export interface ScoredPoint extends Score {
  /** The coordinates. */
  readonly point: readonly number[];
}

/** An evaluation, as `observe` gets it. */
export interface ObservedPoint extends ScoredPoint {
  /** The value after each step, if the objective works in steps. Lower is better. */
  readonly curve?: readonly number[];
  /** Set if it was ended before its last step. Its `value` is then an estimate, which never beats the best. */
  readonly stoppedEarly?: boolean;
}

/** A point to evaluate. The gate copies it and clamps the copy to the box, so a plugin may reuse its arrays. */
export type Candidate = readonly number[] | Float64Array;

/** A generator that yields batches of candidates and is resumed with their scores. The run may end at any `yield`. */
export type Search<Return = void> = Generator<readonly Candidate[], Return, readonly Score[]>;

/** A plugin's view of the swarm. It hands out copies. */
export interface SwarmView {
  /** The number of particles. */
  readonly size: number;
  /** The paper's g: the best point since the swarm last started, whoever found it. */
  readonly leader: ScoredPoint;
  /** Where a particle is now. */
  position(particle: number): number[];
  /** The best point that a particle has visited or been offered. */
  personalBest(particle: number): ScoredPoint;
  /** Makes an evaluated point the particle's personal best, if it beats the present one. */
  offer(particle: number, point: Candidate, score: Score): void;
  /**
   * Scatters a new swarm in place of the next move, forgetting the leader and the personal bests. `options` hold
   * from then on, except where the user set their own. In `setup`, it shapes the first swarm.
   */
  restart(options?: SwarmOptions): void;
  /** Skips the swarm's next move, unless the last iteration evaluated nothing. */
  rest(): void;
  /**
   * Moves the swarm once and evaluates it, for a method that has the swarm as one of its parts: `yield* swarm.move()`.
   * The first move, and the first after `restart`, scatters it instead.
   */
  move(): Search;
}

/** Another value to minimize, under the run's constraints, such as a weighted sum of several objectives. */
export interface Subproblem {
  /** The value for a score of the run that is no failure. */
  objective(score: Score): number;
  /** The point to beat, which is the derived context's first `best`. */
  readonly best: ScoredPoint;
  /** An evaluated point for a particle to start at, if the plugin asks for a swarm. Default: `best`. */
  drawPoint?(): ScoredPoint;
}

/** What a plugin knows of its run. The numbers are live: read them when you need them. */
export interface PluginContext {
  /** The box to search. */
  readonly box: Box;
  /** The swarm, which is built when first used. Until it is first evaluated, its points have the score of a failure. */
  readonly swarm: SwarmView;
  /** A copy of the best point of the whole run. */
  readonly best: ScoredPoint;
  /** Copies of the points that are being evaluated, whoever asked for them. A search should keep away from them. */
  readonly pending: number[][];
  /** This plugin's own stream, derived from the run's seed. */
  readonly random: Random;
  /** How many objectives the run has. With more than one, scores have `values`. */
  readonly objectiveCount: number;
  /** How many candidates to offer at a time, where the method leaves a choice. */
  readonly batchSize: number;
  /** The run's schedule. With `steady`, other evaluations go on while a batch waits for its scores. */
  readonly schedule: Schedule;
  /** How far from 0 an equality may be. */
  readonly equalityTolerance: number;
  /** The share of the budget that is used, from 0 to 1, under any kind of budget. */
  readonly progress: number;
  /** The present iteration, from 1. It is 0 until the first batch is scored. */
  readonly iteration: number;
  /** The evaluations spent. */
  readonly evaluations: number;
  /** The evaluations left to the search: `Infinity` when only iterations or time limit it. */
  readonly remainingEvaluations: number;
  /** The limits that the user gave, with `Infinity` for one that they did not. They hint at how slow the objective is. */
  readonly statedLimits: { readonly maxEvaluations: number; readonly maxSteps: number; readonly maxTimeMs: number };
  /**
   * The run's `subjectTo`, if it has one. A candidate that misses it costs nothing, and gets the score of `check`.
   * The exception is one that misses an equality and can be repaired, which is evaluated in its place.
   */
  readonly subjectTo: CheapConstraints | undefined;
  /**
   * The coordinates of the point that the objective would get for a candidate: clamped, rounded, and NaN for a
   * conditional variable that is inactive there. Candidates that snap alike are the same point.
   */
  snap(point: Candidate): number[];
  /** The value that the objective gets for coordinate `j`, or for a choice its index. */
  valueAt(j: number, coordinate: number): number;
  /** The inverse of `valueAt`, to within rounding. A value beyond a bound gives the bound's coordinate. */
  coordinateOf(j: number, value: number): number;
  /** What the run knows of the objective's precision, whichever plugin measured it. */
  readonly precision: Precision;
  /**
   * Measures `precision` near an evaluated point: `yield* context.measurePrecision(start)`. The first time, an exact
   * objective costs 2 evaluations. Otherwise it takes about 7. It does nothing without a real variable.
   */
  measurePrecision(at: ScoredPoint): Search;
  /**
   * Call it in `setup` to have core answer a point that the run has lately evaluated from memory, unless the objective
   * is known to be noisy. The run then ends as `exhausted` when no new point is found.
   */
  skipRepeats(): void;
  /**
   * Sets up another plugin for this run and returns its hooks. Its errors and evaluations carry its own name. Core
   * calls its `observe` from then on, so that one is not among the hooks. With a `subproblem`, it gets a context derived
   * for that, and observes only its own points. Its searches are still given the run's own scores.
   */
  use(plugin: Plugin, subproblem?: Subproblem): Hooks;
}

/** What a plugin adds to one run. */
export interface Hooks {
  /** The inertia weight ω for the coming move, from −10 to 10. One plugin of a run may have it; without, ω is 0.729. */
  inertia?: () => number;
  /** The particles that inform `particle` in the coming move, besides itself. One plugin of a run may have it. */
  neighbourhood?: (particle: number) => readonly number[];
  /** Runs once in each iteration, after the move. `start` is the swarm's leader, unless a wrapper gives another. */
  localSearch?: (start: ScoredPoint) => Search;
  /**
   * The whole method, in place of the swarm. The run ends when it returns. With the `steady` schedule, it is called
   * again whenever a worker is free and every call so far is waiting, until one returns. One plugin of a run may have
   * it, unless the others also have a `localSearch`, which is then used instead.
   */
  search?: () => Search;
  /** With `search`: how many points must be scored before an iteration ends. Default `batchSize`. */
  iterationLength?: () => number;
  /** Gets every evaluation of the run, whoever asked for it: `known` ones first, and a journal's too. */
  observe?: (evaluated: ObservedPoint) => void;
  /**
   * For an objective that works in steps: the value that a new trial must not exceed after each step, or `Infinity`.
   * A step beyond the list has no cutoff. One plugin of a run may have it.
   */
  cutoffs?: () => readonly number[];
  /** With `cutoffs`: the value that a stopped trial would have ended at, which searches get. Default: its last. */
  extrapolate?: (curve: readonly number[]) => number;
}

/** A plain object that serves any number of runs: it keeps what changes inside `setup`. */
export interface Plugin {
  /** Names it in errors and in `result.parts`. */
  readonly name: string;
  /** The version of this interface that it was written for. Default 1. */
  readonly apiVersion?: 1;
  /**
   * Called at the start of each run, unless every variable is fixed. If replay departs from a journal it is called
   * again, except for a plugin that observes, which would lose what it has seen.
   */
  setup(context: PluginContext): Hooks;
}
