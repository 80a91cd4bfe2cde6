import { createJournal, createSpace, type Evaluation, type Journal, type KnownEvaluation, type Space } from '@pso/core';
import type { Job } from '@pso/job/settings';
import type { RuleNames } from '@pso/node';
import { createRecorder, type RecordedEvaluation, type Recorder, type Recording } from '@pso/report/analysis';
import type { Timing } from './idle-meter.js';
import type { CopyFeed, CopyMessage, RecordingStart } from './recording-copy.js';

/** Gives the timing since it was last called. */
type Lap = () => Timing | undefined;

function startRecorder({ options, known }: RecordingStart): Recorder {
  const recorder = createRecorder(options);
  for (const evaluation of known) recorder.addKnown(evaluation);
  return recorder;
}

/** The main thread's copy of a run's recording. */
export class RecordingCopy {
  private recorder: Recorder | undefined;

  receive(message: CopyMessage): void {
    if ('start' in message) this.recorder = startRecorder(message.start);
    else for (const evaluation of message.evaluations) this.recorder!.add(evaluation);
  }

  recording(): Recording | undefined {
    return this.recorder?.recording();
  }
}

/** Records a run for its summary and its report. */
export class RunRecording {
  private recorder: Recorder | undefined;

  constructor(
    private readonly job: Job & { ruleNames?: RuleNames },
    private readonly space: Space,
    private readonly known: readonly KnownEvaluation[] | undefined,
    private readonly lap: Lap,
    private readonly copy: CopyFeed | undefined,
  ) {}

  /** Starts from nothing. */
  begin(): void {
    this.recorder = undefined;
  }

  readonly onEvaluation = (evaluation: Evaluation<unknown>): void => {
    const recorded: RecordedEvaluation = evaluation;
    const timing = this.lap();
    if (timing) recorded.timing = timing;
    this.open().add(recorded);
    this.copy?.add(recorded);
  };

  /** Nothing if the run made no evaluation. */
  finish(): Recording | undefined {
    return this.recorder?.recording();
  }

  /** The recorder is made at the first evaluation, when core has accepted the space. */
  private open(): Recorder {
    if (this.recorder) return this.recorder;
    const { maximize, goals, equalityTolerance, ruleNames } = this.job;
    const space = createSpace(this.space).describe();
    const start: RecordingStart = {
      options: { space, goal: maximize ? 'maximize' : 'minimize', goals, equalityTolerance, ruleNames },
      known: (this.known ?? []) as RecordedEvaluation[],
    };
    this.copy?.begin(start);
    return (this.recorder = startRecorder(start));
  }
}

/** The same journal, whose records also tell how busy the workers were. */
export function withTimings(journal: Journal, lap: Lap): Journal {
  return createJournal({
    open(header) {
      const session = journal.open(header);
      return { ...session, append: (record) => session.append(Object.assign(record, { timing: lap() })) };
    },
  });
}
