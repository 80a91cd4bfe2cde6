import { resolve } from 'node:path';
import { knownFilesOf } from '@pso/job';
import { FRONT, frontFileOf, isSameFile, prepareOutput, readSettings, refuseFrontSettings } from '@pso/job/settings';
import type { Fields, Job } from '@pso/job/settings';
import { journalCsv, readJournal, summarizeJournal } from '@pso/node';
import { checkReadable, complain } from '@pso/table/text';
import { EXIT } from '../failure.js';
import { formatJournal } from '../output/journal-summary.js';
import { recordJournal } from '../output/recorded-journal.js';
import { json, notice } from '../output/text.js';
import { writeOutput } from '../output/write-output.js';
import { SIGNAL_EXIT, type Terminal } from '../terminal.js';
import { SHOW } from './definitions.js';
import type { Invocation } from './program.js';

const DEFAULT_WATCH_MS = 5000;
const CHUNK_LENGTH = 1 << 16;
const KNOWN_ADVICE =
  'A journal does not hold those, so a better point may be missing here. Repeat its pso run command to see all.';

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

function prepareBeside(journal: string, file: string, label: string, kind: 'CSV' | 'report'): void {
  prepareOutput(file, label);
  if (isSameFile(file, journal) || /\.jsonl$/i.test(file))
    complain(
      { label },
      `the ${kind} would overwrite a journal. Give it a name that ends in ${kind === 'CSV' ? '.csv' : '.html'}.`,
    );
}

async function exportCsv(journal: string, file: string | boolean, terminal: Terminal): Promise<void> {
  const chunks = inChunks(journalCsv(journal));
  if (typeof file !== 'string') {
    for (const chunk of chunks) if (!(await terminal.out(chunk))) break;
    return;
  }
  prepareBeside(journal, file, '--csv', 'CSV');
  writeOutput(file, chunks);
}

async function writeReport(
  journal: string,
  file: string,
  watch: number | boolean | undefined,
  terminal: Terminal,
  settings: Job,
) {
  const intervalMs = watch === true ? DEFAULT_WATCH_MS : watch || undefined;
  prepareBeside(journal, file, '--report', 'report');
  const { keepReport } = await import('../output/journal-report.js');
  return keepReport(journal, file, intervalMs, terminal, settings);
}

function checkFlags(flags: Fields): void {
  const rival = ['json', 'report', ...Object.keys(FRONT)].find((key) => flags[key]);
  if (flags.csv && rival) complain(flags.csv, `it cannot go with ${flags[rival]!.label}.`);
  if (flags.watch && !flags.report) complain(flags.watch, 'it keeps a report fresh, so it needs --report.');
}

export async function show({ terminal, argument, flags }: Invocation): Promise<number> {
  const journal = resolve(terminal.cwd, argument!);
  checkReadable(journal, 'The journal');
  checkFlags(flags);
  const { csv, report, watch, ...settings } = readSettings(flags, SHOW);
  if (csv !== undefined) {
    await exportCsv(journal, csv, terminal);
    return EXIT.ok;
  }

  const { goals } = readJournal(journal).header;
  if (!goals) refuseFrontSettings(settings, 'This journal has one.');
  const frontFile = frontFileOf(settings);
  if (frontFile) prepareBeside(journal, frontFile, '--front', 'CSV');
  const showFront = goals && (await (await import('../front/journal.js')).frontViewer(journal, goals, settings));

  const { recorded, signal } = report ? await writeReport(journal, report, watch, terminal, settings) : {};
  if (showFront) await showFront(terminal);
  else if (settings.json)
    await terminal.out(json({ pending: [], ...(recorded?.summary ?? summarizeJournal(journal)) }));
  else await terminal.out(formatJournal(recorded ?? recordJournal(journal)));
  const known = knownFilesOf(journal);
  if (known) terminal.err(notice(`The run also had the known evaluations of ${known}. ${KNOWN_ADVICE}`));
  return signal ? SIGNAL_EXIT[signal] : EXIT.ok;
}
