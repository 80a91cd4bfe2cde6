// A run's recording is lost with its thread. So for a report, the main thread keeps a copy.
import type { RecordedEvaluation, RecorderOptions } from '@pso/report/analysis';

/** Up to this many evaluations, each is sent at once. A message costs more than a cheap objective does. */
const MAX_SENT_SINGLY = 10_000;
/** Later ones that are no improvement may wait for another until this long after the last message. */
const MIN_GAP_MS = 1;
/** The run waits for the main thread when that is this many messages behind. */
const MAX_UNREAD = 200;
/** The main thread may be held by a full pipe. */
const MAX_WAIT_MS = 100;

/** What a recorder starts from. */
export interface RecordingStart {
  options: RecorderOptions;
  known: readonly RecordedEvaluation[];
}

export type CopyMessage = { start: RecordingStart } | { evaluations: RecordedEvaluation[]; unread: Int32Array };

/** In the main thread: lets the run go on, if it was waiting for this message to be read. */
export function acknowledge(message: CopyMessage): void {
  if ('start' in message) return;
  Atomics.sub(message.unread, 0, 1);
  Atomics.notify(message.unread, 0);
}

/** In the run's thread: sends what the copy needs. */
export class CopyFeed {
  private readonly unread = new Int32Array(new SharedArrayBuffer(4));
  private unsent: RecordedEvaluation[] = [];
  private count = 0;
  private sentAt = 0;

  constructor(private readonly send: (message: CopyMessage) => void) {}

  begin(start: RecordingStart): void {
    this.unsent = [];
    this.send({ start });
  }

  add(evaluation: RecordedEvaluation & { residuals?: unknown }): void {
    // They may be many, and no report shows them.
    this.unsent.push(
      evaluation.residuals ? ({ ...evaluation, residuals: undefined } as RecordedEvaluation) : evaluation,
    );
    const mayWait = ++this.count > MAX_SENT_SINGLY && !evaluation.improved;
    if (mayWait && performance.now() - this.sentAt < MIN_GAP_MS) return;
    const { unread } = this;
    const behind = Atomics.add(unread, 0, 1) + 1;
    this.send({ evaluations: this.unsent, unread });
    this.unsent = [];
    if (behind >= MAX_UNREAD) Atomics.wait(unread, 0, behind, MAX_WAIT_MS);
    this.sentAt = performance.now();
  }
}
