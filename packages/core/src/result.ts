import type { Comparison } from './baseline/comparison.js';
import type { NamedAs } from './constraints.js';
import type { InfoOf, JsonValue } from './info.js';
import type { PrecisionFinding } from './precision/types.js';
import type { Outputs, Trial } from './trial.js';

/** What a run's `subjectTo` did. */
export interface SubjectToSummary {
  /** How many points missed it, and so were not evaluated. */
  rejected: number;
  /** If `x` misses it: which of its constraints and equalities, by their places in what it returns. */
  missed?: { constraints: number[]; equalities: number[] };
}

/**
 * Why a run ended. `exhausted`: no new point is left to try. `error`: in the `result` of an error.
 * `running`: it has not ended yet. A run with `maxSteps` may also give `'maxSteps'`, which the type leaves out so that
 * a switch over it still compiles.
 */
export type StopReason =
  'maxEvaluations' | 'maxIterations' | 'target' | 'maxTime' | 'stall' | 'aborted' | 'exhausted' | 'error' | 'running';

/** What one part of the search spent and gained. */
export interface Part {
  /**
   * `swarm`, a plugin's name, `initial` for the starting points of a plugin's own method, `noise` for re-evaluations,
   * `journal` for records that replay did not match, `told` for results that nobody asked for, or `random` for points
   * that were asked for on demand while the method had none.
   */
  name: string;
  /** The evaluations that it asked for. */
  evaluations: number;
  /** How many of them beat the best so far. */
  improvements: number;
  /** How far they moved the best feasible value, in the objective's units. */
  gain: number;
}

/** A moment at which the best so far changed. */
export interface Improvement {
  /** The evaluations spent, this one included. */
  evaluations: number;
  /** The iteration that it fell in: 0 for the first swarm. */
  iterations: number;
  /** The new best value. */
  value: number;
  /** Whether the new best point meets every constraint. */
  feasible: boolean;
}

/** The outcome of a run, as plain data. */
export interface Result<X = number[], Info = JsonValue> extends Outputs<Info> {
  /** The best point evaluated. If no point met `subjectTo`, the one that missed it by least. */
  x: X;
  /** What the objective returned for `x`; with `noise`, the mean of fresh samples. NaN if it returned nothing. */
  value: number;
  /** Whether `x` has a valid value and meets every constraint. */
  feasible: boolean;
  /** With `noise`: the standard error of `value`. */
  standardError?: number;
  /** With `noise`: how many samples `value` is the mean of. */
  samples?: number;
  /** The calls of the objective, retries and a journal's records included. */
  evaluations: number;
  /** The evaluations that gave NaN or a losing infinity, threw, or timed out. */
  failures: number;
  /** With `maxSteps`, or an objective that works in steps: how many were taken. */
  steps?: number;
  /** With `steps`: how many of the evaluations were ended before their last step. */
  stoppedEarly?: number;
  /** With `steps`: how many more those would have taken, going by the complete ones. */
  stepsSaved?: number;
  /** The iterations begun. Evaluating the first swarm is not one. */
  iterations: number;
  /** Why the run ended. */
  stopReason: StopReason;
  /** The seed, given or drawn. With `batchSize`, it repeats a run in batches. */
  seed: number;
  /** The batch size that shaped the search. */
  batchSize: number;
  /** Present if the schedule was `steady`, in which the order of finishing also shaped the search. */
  schedule?: 'steady';
  /** Who spent the evaluations. */
  parts: Part[];
  /** What the search found out about the objective's precision, if it is not exact. */
  precision?: PrecisionFinding;
  /** A point that misses its constraints by only a hair, if one was evaluated that is over 1 % better than `x`. */
  almostFeasible?: Outputs<Info> & { x: X };
  /** With `baseline`: how the result stands against it. */
  comparison?: Comparison;
  /** With `history: true`: each improvement of the best so far. */
  history?: Improvement[];
  /** With `journal`: the records taken from it, and the evaluation count at which replay first departed, if it did. */
  journal?: { replayed: number; departedAt?: number };
  /** With `known`: how many were used, and how many were left out because they lie outside the space. */
  known?: { used: number; leftOut: number };
  /** With `subjectTo`: how many points it kept from the objective, and what `x` misses. */
  subjectTo?: SubjectToSummary;
}

/** The result for an objective that returns `Returned`, with the types of its `info` and of any named constraints. */
export type ResultOf<X, Returned> = NamedAs<Result<X, InfoOf<Returned>>, Returned>;

/** The state of a run, as `onProgress` gets it. */
export interface Progress<X = number[]> extends Omit<Result<X>, 'history'> {
  /** The share of the budget that is used, from 0 to 1. */
  progress: number;
  /** Milliseconds since the run began. */
  elapsedMs: number;
}

/** A trial that has ended, with its place in the run, as `onEvaluation` gets it. */
export interface Evaluation<X = number[]> extends Outputs, Partial<Pick<Trial, 'id' | 'state'>> {
  /** The point. */
  x: X;
  /** Whether the value is valid and every constraint is met. */
  feasible: boolean;
  /** Whether it counts among `failures`. */
  failed: boolean;
  /** The message, if the objective threw or timed out. */
  error?: string;
  /** Whether it is the new best so far. */
  improved: boolean;
  /** The name of the {@link Part} that asked for it. */
  part: string;
  /** The evaluations spent, this one included. */
  evaluations: number;
  /** The iteration that it fell in: 0 for the first swarm. */
  iterations: number;
}
