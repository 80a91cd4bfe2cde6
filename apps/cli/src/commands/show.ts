import { createWriteStream } from 'node:fs';
import { resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { PsoError, type Improvement } from '@pso/core';
import { journalCsv, summarizeJournal, type JournalSummary } from '@pso/node';
import { reviewRun } from '@pso/report/analysis';
import { EXIT } from '../failure.js';
import { checkReadable, describeFileError, isSameFile, prepareOutput } from '../files.js';
import { complain, type Entry } from '../input/entry.js';
import { readDuration, readPath, switchOr } from '../input/values.js';
import { recordJournal, type RecordedJournal } from '../output/recorded-journal.js';
import { bestRows, evaluationsRow, findingsText, seedRows, type Row } from '../output/result.js';
import { brief, count, counted, json, table } from '../output/text.js';
import { SIGNAL_EXIT, type Terminal } from '../terminal.js';
import type { Invocation } from './program.js';

const MILESTONES = 12;
const DEFAULT_WATCH_MS = 5000;
const CHUNK_LENGTH = 1 << 16;

function* inChunks(lines: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += line;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

async function exportCsv(journal: string, csv: Entry, terminal: Terminal): Promise<void> {
  const chunks = inChunks(journalCsv(journal));
  const file = csv.scalar!.text !== '-' && switchOr(readPath)(csv);
  if (typeof file !== 'string') {
    for (const chunk of chunks) if (!(await terminal.out(chunk))) break;
    return;
  }
  prepareOutput(file, csv.label);
  if (isSameFile(file, journal) || /\.jsonl$/i.test(file))
    complain(csv, 'the CSV would overwrite a journal. Give it a name that ends in .csv.');
  await pipeline(chunks, createWriteStream(file)).catch((error: unknown) => {
    throw error instanceof PsoError ? error : new PsoError(`Cannot write ${file}: ${describeFileError(error, file)}`);
  });
}

/** A few improvements, evenly spaced, with the first and the last. */
function milestones(history: Improvement[]): Improvement[] {
  const length = Math.min(MILESTONES, history.length);
  return Array.from({ length }, (_, i) => history[Math.round((i * (history.length - 1)) / (length - 1 || 1))]);
}

function formatSummary({
  header,
  best,
  history,
  departures,
  lastError,
  isBeingWritten,
  ...counts
}: JournalSummary): string {
  const rows: (Row | false)[] = [
    [
      'Run',
      `${header.goal} over ${counted(header.space.variables.length, 'variable')}${isBeingWritten ? ', still running' : ''}`,
    ],
    ...(best ? bestRows(best) : [['Best value', 'none yet'] as Row]),
    evaluationsRow(counts.evaluations, counts.failures),
    ['Iterations', count(counts.iterations)],
    ...seedRows(`${header.seed}, with batch size ${header.batchSize}`, header.schedule),
    departures > 0 && ['Departures', `${counted(departures, 'resumed run')} with changed settings`],
    lastError !== undefined && [
      'Last error',
      lastError
        .trim()
        .replace(/\s*\n\s*/g, ' ')
        .slice(0, 300),
    ],
  ];
  const steps = milestones(history).map((step) => [
    count(step.evaluations),
    count(step.iterations),
    brief(step.value, 8),
    step.feasible ? '' : 'not feasible',
  ]);
  return (
    table(rows.filter((row) => !!row)) +
    (steps.length ? `\n${table([['Evaluation', 'Iteration', 'Best value'], ...steps], 'rrr')}` : '')
  );
}

function formatJournal({ summary, recording }: RecordedJournal): string {
  // That a run which is still going improves calls for nothing.
  const findings = reviewRun(recording).findings.filter(({ topic }) => !summary.isBeingWritten || topic !== 'Progress');
  return formatSummary(summary) + findingsText(findings);
}

function reportPath(journal: string, report: Entry): string {
  const file = readPath(report);
  prepareOutput(file, report.label);
  if (isSameFile(file, journal) || /\.jsonl$/i.test(file))
    complain(report, 'the report would overwrite a journal. Give it a name that ends in .html.');
  return file;
}

function watchInterval(watch: Entry | undefined): number | undefined {
  const given = watch && switchOr(readDuration)(watch);
  return given === true ? DEFAULT_WATCH_MS : given || undefined;
}

export async function show({ terminal, argument, flags }: Invocation): Promise<number> {
  const journal = resolve(terminal.cwd, argument!);
  checkReadable(journal, 'The journal');
  if (flags.csv && flags.json) complain(flags.csv, 'it cannot go with --json.');
  if (flags.csv && flags.report) complain(flags.csv, 'it cannot go with --report.');
  if (flags.watch && !flags.report) complain(flags.watch, 'it keeps a report fresh, so it needs --report.');
  const intervalMs = watchInterval(flags.watch);

  if (flags.csv) await exportCsv(journal, flags.csv, terminal);
  else if (flags.report) {
    const file = reportPath(journal, flags.report);
    const { keepReport } = await import('../output/journal-report.js');
    const { recorded, signal } = await keepReport(journal, file, intervalMs, terminal);
    await terminal.out(flags.json ? json(recorded.summary) : formatJournal(recorded));
    if (signal) return SIGNAL_EXIT[signal];
  } else await terminal.out(flags.json ? json(summarizeJournal(journal)) : formatJournal(recordJournal(journal)));
  return EXIT.ok;
}
