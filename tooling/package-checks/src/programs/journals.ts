// node journals.js write|resume FOLDER: writes a journal for each case, or resumes each and prints what happened.
import { statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { maximizeAsync, minimizeAsync, type AsyncOptions } from '@pso/core';
import { fileJournal, readJournal, summarizeJournal } from '@pso/node';
import { paretoFrontAsync, type AsyncFrontOptions } from '@pso/pareto';
import { digest } from './digest.js';
import { journalCases, type JournalCase } from './journal-cases.js';

/** The share of its bytes that a journal keeps when it is cut short. */
const SHARE_KEPT = 0.6;

const FIELDS = [
  ...(['id', 'segment', 'iteration', 'x', 'error'] as const),
  ...(['value', 'values', 'constraints', 'equalities', 'residuals', 'info'] as const),
];

const defaults: AsyncOptions = {
  space: [
    [-5, 5],
    [-5, 5],
  ],
  maxEvaluations: 100,
  seed: 7,
};

async function runSession(path: string, { objective, goal, goals }: JournalCase, options: Partial<AsyncOptions>) {
  let calls = 0;
  async function evaluate(x: object) {
    // Uneven waits make concurrent evaluations finish out of order.
    for (let ticks = (calls++ * 7) % 20; ticks > 0; ticks--) await Promise.resolve();
    return objective(Object.values(x) as number[]);
  }
  const optimize = goal === 'maximize' ? maximizeAsync : minimizeAsync;
  const all = { ...defaults, ...options, journal: fileJournal(path) };
  const result = goals
    ? await paretoFrontAsync(evaluate as never, { ...all, goals } as AsyncFrontOptions)
    : await optimize(evaluate as never, all);
  return { calls, result };
}

/** A digest of every record, in the order asked for, and without any field that a later release adds. */
function digestRecords(path: string): string {
  const entries = [...readJournal(path).entries].sort((a, b) => a.segment - b.segment || a.id - b.id);
  return digest(entries.map((entry) => FIELDS.map((field) => entry[field])));
}

const cutShort = (path: string) => truncateSync(path, Math.floor(SHARE_KEPT * statSync(path).size));

async function write(path: string, journalCase: JournalCase): Promise<void> {
  const { earlier, options, isEarlierCutShort, isCutShort } = journalCase;
  if (earlier) await runSession(path, journalCase, earlier);
  if (isEarlierCutShort) cutShort(path);
  await runSession(path, journalCase, options);
  if (isCutShort) cutShort(path);
}

async function resume(path: string, journalCase: JournalCase) {
  const { header, evaluations, failures, departures, best, extremes } = summarizeJournal(path);
  const opened = { header, evaluations, failures, departures, best, extremes, records: digestRecords(path) };
  const { calls, result } = await runSession(path, journalCase, journalCase.options);
  return { mayDepart: journalCase.mayDepart ?? false, opened, calls, result, records: digestRecords(path) };
}

const [command, folder] = process.argv.slice(2);
const reports: Record<string, unknown> = {};
for (const [name, journalCase] of Object.entries(journalCases)) {
  const path = join(folder, `${name}.jsonl`);
  if (command === 'write') await write(path, journalCase);
  else reports[name] = await resume(path, journalCase);
}
console.log(JSON.stringify(reports, null, 2));
