import type { Goal, Goals, JsonValue, Result, Stepwise, Values } from '@pso/core';
import type { Dimension } from '../variables.js';
import type { Curve } from './curves.js';

/** What a recorder has kept of a run: plain data of a bounded size, which can be sent to another thread. */
export interface Recording {
  /** What it is. */
  readonly kind: 'recording';
}

export type Output = number | string | boolean;

/** An evaluation that was kept. */
export interface Point {
  /** The evaluations spent, this one included. 0 for a known one. */
  evaluation: number;
  numbers: number[];
  /** With several objectives, the first. */
  value: number;
  /** With several objectives, all of them in the order of the goals. Otherwise it is empty. */
  values: readonly number[];
  /** The value, negated in a run that maximizes. */
  cost: number;
  failed: boolean;
  feasible: boolean;
  violation: number;
  /** For each constraint and then each equality, by how much it is missed. It is met at 0 or less. */
  misses: readonly number[];
  /** In the order of `outputNames`. */
  outputs: readonly (Output | undefined)[];
}

/** The point that a run gives as its answer. */
export interface Answer extends Pick<Point, 'numbers' | 'value' | 'cost' | 'feasible'> {
  constraints?: Values;
  equalities?: Values;
  info?: JsonValue;
  stepwise?: Stepwise;
}

/** A stretch of consecutive evaluations. */
export interface Period {
  /** The evaluations before it. */
  start: number;
  evaluations: number;
  failures: number;
  /** Its best evaluation. */
  leader?: Point;
  /** Its evaluations that came with a timing, and the sums of those. */
  timed: number;
  wallMs: number;
  busyMs: number;
  availableMs: number;
}

/** An improvement of the best so far, or several in quick succession. */
export interface Step {
  evaluations: number;
  value: number;
  feasible: boolean;
  part?: string;
}

/** Failures whose messages differ only in their numbers. */
export interface FailureKind {
  /** The first of the messages. */
  message: string;
  count: number;
  first: number;
  last: number;
}

/** The values of an earlier front, thinned. */
export interface Snapshot {
  evaluations: number;
  values: (readonly number[])[];
}

/** What is kept of a run with several objectives, besides all that is kept of any run. */
export interface FrontData {
  goals: Goals;
  /** From the best in the first objective to the worst. */
  points: Point[];
  /** The last is of the front as it stands. */
  snapshots: Snapshot[];
}

export type StepCounts = Pick<Result, 'steps' | 'stoppedEarly' | 'stepsSaved'>;

export interface RunData extends Recording {
  goal: Goal;
  /** With several objectives. `goal` and `steps` then mean nothing, and `best` serves only as the nearest miss. */
  front?: FrontData;
  dimensions: Dimension[];
  evaluations: number;
  failures: number;
  feasibles: number;
  /** The evaluations of each part, where the run told them. */
  parts: Map<string, number>;
  best?: Point & Answer;
  /** The winner of a run with noise, with its mean, if the recorder was told of one. */
  confirmed?: Answer & { standardError?: number; samples?: number };
  steps: Step[];
  periods: Period[];
  /** The first evaluations that gave a value, which are the most widely spread, and a sample of the known ones. */
  opening: Point[];
  /** Uniform samples of the evaluations that gave a value, and of those that failed. */
  succeeded: Point[];
  failed: Point[];
  /** The same of those that were stopped early. Only their places count, since their values are not final. */
  stopped: Point[];
  /** Empty unless the objective works in steps. */
  stepCounts: StepCounts;
  curves: Record<'complete' | 'stopped', Curve[]>;
  failureKinds: FailureKind[];
  equalityTolerance: number;
  /** How many evaluations missed each constraint, and each equality. */
  missed: { constraints: number[]; equalities: number[] };
  ruleNames?: Record<'constraints' | 'equalities', readonly string[]>;
  outputNames: string[];
}

export const signOf = ({ goal }: Pick<RunData, 'goal'>) => (goal === 'minimize' ? 1 : -1);

/** How many evaluations were not stopped early. Only those are feasible or not. */
export const unstoppedCount = ({ evaluations, stepCounts }: RunData) => evaluations - (stepCounts.stoppedEarly ?? 0);

/** Orders points as a run does: by their violation, and then by their value. */
export const byRank = (a: Pick<Point, 'violation' | 'cost'>, b: Pick<Point, 'violation' | 'cost'>) =>
  a.violation - b.violation || a.cost - b.cost || 0;
