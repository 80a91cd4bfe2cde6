import type { SwarmOptions } from '../options.js';
import type { Random } from '../random.js';
import type { Score } from '../score.js';

/**
 * The box that plugins search. Fixed variables are left out, so `lower[j] < upper[j]`. A real coordinate is in the
 * variable's own units, or is its natural logarithm on a log scale. An integer or a choice's index is a coordinate
 * that the gate rounds, and its range reaches half a step beyond each end.
 */
export interface Box {
  /** The number of coordinates, at least 1. */
  readonly dimension: number;
  /** The smallest value of each coordinate. */
  readonly lower: readonly number[];
  /** The largest value of each coordinate. */
  readonly upper: readonly number[];
  /** What each coordinate stands for. */
  readonly kinds: readonly ('real' | 'integer' | 'choice')[];
}

/** A point of the box, with its score. */
export interface ScoredPoint extends Score {
  /** The coordinates. */
  readonly point: readonly number[];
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
}

/** What a plugin knows of its run. The numbers are live: read them when you need them. */
export interface PluginContext {
  /** The box to search. */
  readonly box: Box;
  /** The swarm. Until it is first evaluated, its points have the score of a failure. */
  readonly swarm: SwarmView;
  /** A copy of the best point of the whole run. */
  readonly best: ScoredPoint;
  /** This plugin's own stream, derived from the run's seed. */
  readonly random: Random;
  /** How many candidates to offer at a time, where the method leaves a choice. */
  readonly batchSize: number;
  /** How far from 0 an equality may be. */
  readonly equalityTolerance: number;
  /** The share of the budget that is used, from 0 to 1, under any kind of budget. */
  readonly progress: number;
  /** The present iteration, from 1. */
  readonly iteration: number;
  /** The evaluations spent. */
  readonly evaluations: number;
  /** The evaluations left to the search: `Infinity` when only iterations or time limit it. */
  readonly remainingEvaluations: number;
  /** Sets up another plugin for this run and returns its hooks. Its errors and evaluations carry its own name. */
  use(plugin: Plugin): Hooks;
}

/** What a plugin adds to one run. */
export interface Hooks {
  /** The inertia weight ω for the coming move, from −10 to 10. One plugin of a run may have it; without, ω is 0.729. */
  inertia?: () => number;
  /** The particles that inform `particle` in the coming move, besides itself. One plugin of a run may have it. */
  neighbourhood?: (particle: number) => readonly number[];
  /** Runs once in each iteration, after the move. `start` is the swarm's leader, unless a wrapper gives another. */
  localSearch?: (start: ScoredPoint) => Search;
}

/** A plain object that serves any number of runs: it keeps what changes inside `setup`. */
export interface Plugin {
  /** Names it in errors and in `result.parts`. */
  readonly name: string;
  /** The version of this interface that it was written for. Default 1. */
  readonly apiVersion?: 1;
  /** Called at the start of each run, and again if replay departs from a journal. Not called if all is fixed. */
  setup(context: PluginContext): Hooks;
}
