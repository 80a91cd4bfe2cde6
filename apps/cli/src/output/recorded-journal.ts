import { readJournal, summarizeJournal, type JournalSummary } from '@pso/node';
import { createRecorder, type Recording } from '@pso/report/analysis';

export interface RecordedJournal {
  summary: JournalSummary;
  recording: Recording;
}

/** Reads a journal as it stands, in one pass. */
export function recordJournal(path: string): RecordedJournal {
  const { space, goal, equalityTolerance } = readJournal(path).header;
  const recorder = createRecorder({ space, goal, equalityTolerance });
  const summary = summarizeJournal(path, { onEntry: recorder.add });
  return { summary, recording: recorder.recording() };
}
