// What travels with a trial that works in steps.

/** How far a trial may go. It is fixed when the trial is handed out, and is plain data that JSON can hold. */
export interface StepLimits {
  /** For each step, the value that it must be at least as good as to go on, or `null` if any will do. */
  readonly cutoffs: readonly (number | null)[];
  /** Whether a higher value is better. */
  readonly maximize: boolean;
  /** The most steps that the budget has for it. Absent if there is no `maxSteps`. */
  readonly maxSteps?: number;
}

/** The course of an evaluation that worked in steps. */
export interface Stepwise {
  /** Its value so far, after each step. */
  values: number[];
  /** Set if it was ended before its last step. It is then no failure, and never the result. */
  stoppedEarly?: boolean;
  /** The message, if it threw. */
  error?: string;
}
