import type { GivenOutcome } from '../outcome.js';

/** What an objective that works in steps returns. It yields its value so far, and may return a whole outcome. */
export type Steps<Returned = GivenOutcome> = Iterator<number, Returned | void, undefined>;

/** The same, from an `async function*`. */
export type AsyncSteps<Returned = GivenOutcome> = AsyncIterator<number, Returned | void, undefined>;
