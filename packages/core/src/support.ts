// What our own packages build on, and a user does not need. Releases exported it, so it keeps working.
export { refuseExtraArguments, suggest } from './check.js';
export { severalObjectives } from './drivers/several.js';
export type { SeveralAsyncTarget, SeveralRuns, SeveralTarget } from './drivers/several.js';
export type { Archive, ArchivedPoint } from './goal/archive.js';
export type { SeveralOutcome, SeveralValues } from './outcome.js';
export { startTimeout } from './timeout.js';

/** @internal */
export { JournalNotes } from './journal/notes.js';
/** @internal */
export { countsOf, NameOrder, namesOf, withLimits, withoutLast } from './constraints.js';
/** @internal */
export { tellJournal } from './drivers/tell-journal.js';
/** @internal */
export type { Receipt, Report } from './journal/tell.js';
/** @internal */
export { Curve, isSteps } from './steps/follow.js';
/** @internal */
export { sessionOf } from './steps/session.js';
