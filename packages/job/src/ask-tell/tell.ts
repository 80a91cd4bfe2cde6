import { createSpace, tellJournal, type Receipt } from '@pso/core';
import { complain, quote } from '@pso/table/text';
import type { Job } from '../input/job-options.js';
import { hasFinalValue } from '../load/outcome-numbers.js';
import type { ScoreLimits } from '../load/score-limits.js';
import { readResults, type Results } from './results.js';
import type { ToldRow } from './row.js';
import { setUp } from './setup.js';

/** Without its reading, a result could not be held to a limit. */
function checkReadings({ outcome, label }: ToldRow, scoreLimits: ScoreLimits): void {
  if (outcome === undefined || outcome === 'given up' || outcome instanceof Error) return;
  const info = typeof outcome === 'number' ? undefined : outcome.info;
  const lacking = scoreLimits.list.find((limit) => limit.readingIn(info) === undefined);
  if (!lacking || !hasFinalValue(outcome)) return;
  complain({ label }, `it has no number ${quote(`info.${lacking.label.name}`)}, which the job has a limit on.`);
}

/** What {@link tellJob} has done. */
export interface Telling {
  journal: string;
  receipts: Receipt[];
  /** How many rows had no result yet. */
  emptyCount: number;
}

/** Adds results to a job's journal: all of them or, if one is at fault, none. */
export async function tellJob(given: Job, results: Results, note: (message: string) => void): Promise<Telling> {
  const { job, options, scoreLimits } = await setUp(given);
  const { goals, journal } = job;
  const readings = scoreLimits?.list.map(({ label }) => label.name) ?? [];
  const rows = await readResults(results, { space: createSpace(options.space), goals, readings, note });
  if (scoreLimits) for (const row of rows) checkReadings(row, scoreLimits);
  const reports = rows.flatMap(({ outcome, ...row }) => (outcome === undefined ? [] : { ...row, outcome }));
  return { journal, receipts: tellJournal({ ...options, goals }, reports), emptyCount: rows.length - reports.length };
}
