import { basename } from 'node:path';
import { startTimeout } from '@pso/core';
import type { Job } from '@pso/job/settings';
import { readJournal } from '@pso/node';
import { recordingReport, type FrontPick } from '@pso/report';
import { counted } from '@pso/table/text';
import { ownPickOf } from '../front/pick.js';
import type { StopSignal, Terminal } from '../terminal.js';
import { recordJournal, type RecordedJournal } from './recorded-journal.js';
import { notice } from './text.js';
import { writeOutput } from './write-output.js';

/** The pause is at least this many times what the last report took, so that watching leaves the cores to the run. */
const PAUSE_FACTOR = 4;
/** A page that reloads more often cannot be read. */
const MIN_RELOAD_MS = 2000;

function writeReport(
  journal: string,
  file: string,
  { summary, recording }: RecordedJournal,
  pick: FrontPick | undefined,
  reloadMs?: number,
): void {
  const { header, isBeingWritten, departures, pending } = summary;
  const subtitle = [
    `${counted(header.space.variables.length, 'variable')}, seed ${header.seed}, batch size ${header.batchSize}.`,
    header.schedule === 'steady' && 'The schedule is steady.',
    pending && `${counted(pending.length, 'trial')} ${pending.length > 1 ? 'are' : 'is'} pending.`,
    departures > 0 && `${counted(departures, 'resumed run')} had changed settings.`,
    isBeingWritten && `As of ${new Date().toLocaleString('sv')}.`,
    reloadMs && 'This page reloads by itself.',
  ];
  const html = recordingReport(recording, {
    title: basename(journal),
    subtitle: subtitle.filter(Boolean).join(' '),
    isRunning: isBeingWritten,
    pick,
    comparison: summary.comparison,
    reloadSeconds: reloadMs && Math.max(MIN_RELOAD_MS, reloadMs) / 1000,
  });
  writeOutput(file, html);
}

/**
 * Writes a journal's report. With `intervalMs`, it does so again and again until the run ends or a signal comes. The
 * last page does not reload.
 */
export async function keepReport(
  journal: string,
  file: string,
  intervalMs: number | undefined,
  terminal: Terminal,
  settings: Job,
) {
  const pick = await ownPickOf(settings, readJournal(journal).header.goals);
  let signal: StopSignal | undefined;
  let wake = () => {};
  const onStop = (received: StopSignal) => {
    signal = received;
    wake();
  };
  const stopListening = intervalMs ? terminal.onStop(onStop) : undefined;
  try {
    for (let round = 0; ; round++) {
      const startedAt = performance.now();
      const recorded = recordJournal(journal);
      const isLast = !intervalMs || !!signal || !recorded.summary.isBeingWritten;
      writeReport(journal, file, recorded, pick, isLast ? undefined : intervalMs);
      if (isLast) {
        if (intervalMs && round === 0)
          terminal.err(notice('No run has the journal open, so there is nothing to watch.'));
        return { recorded, signal };
      }
      const pauseMs = Math.max(intervalMs, PAUSE_FACTOR * (performance.now() - startedAt));
      await new Promise<void>((resolve) => {
        const cancel = startTimeout(pauseMs, resolve);
        wake = () => {
          cancel();
          resolve();
        };
        if (round === 0) terminal.err(notice(`Keeping ${basename(file)} fresh until the run ends. Ctrl-C stops that.`));
      });
    }
  } finally {
    stopListening?.();
  }
}
