import type { GivenOutcome } from '../outcome.js';

/** What an objective that works in steps returns. It yields its value so far, and may return a whole outcome. */
export type Steps<Returned = GivenOutcome> = Iterator<number, Returned | void, undefined>;

/** The same, from an `async function*`. */
export type AsyncSteps<Returned = GivenOutcome> = AsyncIterator<number, Returned | void, undefined>;

/** How far a trial may go. It is fixed when the trial is handed out, and is plain data that JSON can hold. */
export interface StepLimits {
  /** For each step, the value that it must be at least as good as to go on, or `null` if any will do. */
  readonly cutoffs: readonly (number | null)[];
  /** Whether a higher value is better. */
  readonly maximize: boolean;
  /** The most steps that the budget has for it. Absent if there is no `maxSteps`. */
  readonly maxSteps?: number;
}
