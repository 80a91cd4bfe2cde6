import type { Goals } from '../modes.js';
import type { Score } from '../score.js';
import type { Outputs } from '../trial.js';

/** An evaluation of a run with several objectives, as its user sees it. */
export interface ArchivedPoint<X = unknown> extends Pick<Outputs, 'constraints' | 'equalities' | 'info'> {
  /** The point. */
  x: X;
  /** What the objective returned: a record if the goals have names, and otherwise a list. */
  values: number[] | Record<string, number>;
}

/** What a run with several objectives keeps in place of one best point. */
export interface Archive<X = unknown> {
  /**
   * Gets each evaluation, `known` ones first, and returns whether it is an improvement. To keep one, call `keep`
   * before returning. The function that it gives makes a fresh copy whenever it is called.
   */
  offer(score: Score, keep: () => () => ArchivedPoint<X>): boolean;
  /** With `stall`, it is asked every `stall.iterations` iterations whether it has gained since it was last asked. */
  hasGained(tolerance: number | undefined): boolean;
  /** Empties it. After `tell` has corrected an outcome, it is offered every evaluation again. */
  clear?(): void;
}

/** What {@link severalObjectives} makes a run from. */
export interface SeveralObjectives<X = unknown> {
  /** The name of the function that the user called, for errors. */
  name: string;
  /** The objectives. */
  goals: Goals;
  /** It serves one run. */
  archive: Archive<X>;
  /** The options that the caller reads itself, and that core therefore passes over. */
  ownOptions?: readonly string[];
}
