import type { JsonValue } from './info.js';
import type { StepLimits, Stepwise } from './steps/data.js';

/** Where a trial stands. `failed`: it gave no usable value, threw or timed out. `stopped`: it was ended early. */
export type TrialState = 'pending' | 'complete' | 'failed' | 'stopped';

/** What an evaluation gave, wherever a user sees it: in a trial, an event or a result. */
export interface Outputs<Info = JsonValue> {
  /** What the objective returned, or the first of its `values`. NaN if it returned nothing. */
  value: number;
  /** In a run with several objectives: all that the objective returned. */
  values?: number[] | Record<string, number>;
  /**
   * The constraints, if there are any: the objective's, and then those of `limits` and `subjectTo`. If any
   * was returned with a name, this is a record, which `WithNames` gives the type of.
   */
  constraints?: number[];
  /** The equalities, in the same order. */
  equalities?: number[];
  /** The residuals, if the objective returned any. */
  residuals?: number[];
  /** The `info` that the objective returned, if any. */
  info?: Info;
  /** Its course, if the objective worked in steps. */
  stepwise?: Stepwise;
}

/** One call of the objective, from when it is asked for. It is plain data, and has its outputs once it has ended. */
export interface Trial<X = number[]> extends Partial<Outputs> {
  /** Identifies it, also to `tell`. No other trial of its run has it, however often that is resumed from a journal. */
  readonly id: number;
  /** The point. */
  readonly x: X;
  /** Where it stands. Every trial that the library hands out has one. */
  readonly state?: TrialState;
  /** The message, if the objective threw or timed out. */
  readonly error?: string;
  /** How far it may go, if the run has `maxSteps` or has met an objective that works in steps. */
  readonly stepLimits?: StepLimits;
}
