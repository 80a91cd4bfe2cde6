import { readJournal, summarizeJournal, type JournalSummary, type SummaryOptions } from '@pso/node';
import { createRecorder, type Recording } from '@pso/report/analysis';

export interface RecordedJournal {
  summary: JournalSummary;
  recording: Recording;
}

/** Reads a journal as it stands, in one pass, which `share` takes part in. */
export function recordJournal(path: string, share?: SummaryOptions['onEntry']): RecordedJournal {
  const { header, ruleNames } = readJournal(path);
  const { space, goal, goals, equalityTolerance } = header;
  const recorder = createRecorder({ space, goal, goals, equalityTolerance, ruleNames });
  const summary = summarizeJournal(path, {
    onEntry(entry) {
      recorder.add(entry);
      share?.(entry);
    },
  });
  return { summary, recording: recorder.recording(summary.best) };
}
