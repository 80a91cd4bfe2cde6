export { fileJournal } from './journal/file-journal.js';
export { readJournal, type JournalContents } from './journal/read.js';
export { summarizeJournal, type JournalSummary, type SummaryOptions } from './journal/summary.js';
export { journalCsv } from './journal/csv.js';
export type { JournalEntry } from './journal/record.js';
export { workerThreads, type WorkerThreadsOptions } from './threads/worker-threads.js';
export { externalProgram, type ExternalProgramOptions } from './program/external-program.js';
