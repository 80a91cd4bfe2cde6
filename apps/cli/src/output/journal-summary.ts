import type { Improvement } from '@pso/core';
import type { JournalSummary, PendingTrial } from '@pso/node';
import { reviewRun } from '@pso/report/analysis';
import { count, counted } from '@pso/table/text';
import type { RecordedJournal } from './recorded-journal.js';
import {
  bestRows,
  comparisonRows,
  evaluationsRow,
  findingsText,
  labelled,
  seedRows,
  stepsRows,
  type Row,
} from './result.js';
import { brief, duration, table } from './text.js';

const MILESTONES = 12;
const MAX_PENDING = 100;
const MAX_ERROR_LENGTH = 300;

/** A few improvements, evenly spaced, with the first and the last. */
function milestones(history: Improvement[]): Improvement[] {
  const length = Math.min(MILESTONES, history.length);
  return Array.from({ length }, (_, i) => history[Math.round((i * (history.length - 1)) / (length - 1 || 1))]);
}

function pendingLines(pending: readonly PendingTrial[]): string[] {
  const rows = pending.slice(0, MAX_PENDING).map(({ id, x, askedAt }) => {
    const ageMs = Date.now() - Date.parse(askedAt ?? '');
    const settings = Array.isArray(x) ? x : Object.entries(x).map(([name, value]) => `${name}=${value}`);
    return [`trial ${id}`, Number.isNaN(ageMs) ? '' : `for ${duration(Math.max(0, ageMs))}`, settings.join(', ')];
  });
  const rest = pending.length - rows.length;
  return [
    ...table(rows).split('\n').slice(0, -1),
    ...(rest > 0 ? [`… and ${count(rest)} more, which --json gives`] : []),
  ];
}

/** The rows on a journal's run, with those on what it has `found`. */
export function journalRows(summary: JournalSummary, found: Row[]): Row[] {
  const { header, departures, lastError, isBeingWritten } = summary;
  const aim = header.goals ? counted(Object.keys(header.goals).length, 'objective') : header.goal;
  const rows: (Row | false)[] = [
    [
      'Run',
      `${aim} over ${counted(header.space.variables.length, 'variable')}${isBeingWritten ? ', still running' : ''}`,
    ],
    ...found,
    ...comparisonRows(summary),
    evaluationsRow(summary.evaluations, summary.failures),
    ...stepsRows(summary),
    ...labelled('Pending', pendingLines(summary.pending ?? [])),
    ['Iterations', count(summary.iterations)],
    ...seedRows(`${header.seed}, with batch size ${header.batchSize}`, header.schedule),
    departures > 0 && ['Departures', `${counted(departures, 'resumed run')} with changed settings`],
    lastError !== undefined && [
      'Last error',
      lastError
        .trim()
        .replace(/\s*\n\s*/g, ' ')
        .slice(0, MAX_ERROR_LENGTH),
    ],
  ];
  return rows.filter((row) => !!row);
}

function formatSummary(summary: JournalSummary): string {
  const { best, history } = summary;
  const steps = milestones(history).map((step) => [
    count(step.evaluations),
    count(step.iterations),
    brief(step.value, 8),
    step.feasible ? '' : 'not feasible',
  ]);
  return (
    table(journalRows(summary, best ? bestRows(best, summary.ruleNames) : [['Best value', 'none yet']])) +
    (steps.length ? `\n${table([['Evaluation', 'Iteration', 'Best value'], ...steps], 'rrr')}` : '')
  );
}

export function journalFindings({ summary, recording }: RecordedJournal): string {
  // That a run which is still going improves calls for nothing.
  const findings = reviewRun(recording).findings.filter(({ topic }) => !summary.isBeingWritten || topic !== 'Progress');
  return findingsText(findings);
}

/** A journal with one objective. */
export const formatJournal = (recorded: RecordedJournal) => formatSummary(recorded.summary) + journalFindings(recorded);
