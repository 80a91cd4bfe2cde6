export { fileJournal, type FileJournalOptions } from './journal/file-journal.js';
export { readJournal, type JournalContents } from './journal/read.js';
export { summarizeJournal, type JournalSummary, type SummaryOptions } from './journal/summary.js';
export { frontCsv, journalCsv, type FrontCsvOptions } from './journal/csv.js';
export type { JournalEntry } from './journal/record.js';
export type { PendingTrial } from './journal/reading.js';
export type { RuleNames } from './journal/rule-names.js';
export { workerThreads, type WorkerThreadsOptions } from './threads/worker-threads.js';
export { externalProgram } from './program/external-program.js';
export type { ExternalProgramOptions } from './program/options.js';
export { programFiles, type ProgramFiles } from './program/files.js';
export type { KeptFolders } from './program/folders/evaluation-folders.js';
export type { Keep } from './program/folders/retention.js';

/** @internal */
export { objectiveNames } from './journal/columns.js';

/** @internal */
export { JOURNAL_WRITER } from './journal/header.js';
/** @internal */
export { replaceFile } from './replace-file.js';
/** @internal */
export { separateLimits } from './journal/file-journal.js';
/** @internal */
export type { LimitCounts } from './journal/mixed.js';
/** @internal */
export { hasMixedLimits } from './journal/read.js';
/** @internal */
export { parseScoreLimit, type ScoreLimit } from './program/score/limits.js';
/** @internal */
export { trialSheet } from './journal/csv.js';
