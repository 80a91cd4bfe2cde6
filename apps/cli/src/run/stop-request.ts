// Ctrl-C reaches every process of the terminal's group. So the run's thread may see a module's program die of it
// before the main thread has heard of it, and a failure says nothing of its point until that is ruled out.

const [IS_STOPPING, ANSWERS, HANG_UPS] = [0, 1, 2];
/** One look for signals serves all the failures that follow it this closely. No program runs in less time. */
const LOOK_LASTS_MS = 1;
/** The main thread may be held by a full pipe. */
const MAX_ANSWER_MS = 5000;
/** A service manager signals one process after another. The wait for that is a share of the evaluation's own time. */
const WAIT_SHARE = 0.05;
const MAX_WAIT_MS = 250;

/** Whether the run must stop, in memory that both threads share. A message would not reach a synchronous run. */
export class StopRequest {
  private lookedAt = -Infinity;

  constructor(readonly cells: Int32Array = new Int32Array(new SharedArrayBuffer(12))) {}

  get isMade(): boolean {
    return this.cells[IS_STOPPING] !== 0;
  }

  make(): void {
    Atomics.store(this.cells, IS_STOPPING, 1);
    Atomics.notify(this.cells, IS_STOPPING);
  }

  /** How many hang-ups the run has survived. */
  get hangUps(): number {
    return Atomics.load(this.cells, HANG_UPS);
  }

  countHangUp(): void {
    Atomics.add(this.cells, HANG_UPS, 1);
  }

  /** Blocks the thread for `ms`, or until the request is made. */
  wait(ms: number): void {
    Atomics.wait(this.cells, IS_STOPPING, 0, ms);
  }

  /** In the run's thread: whether the request is made, or on its way. `ask` must have the main thread call `answer`. */
  isComing(evaluationMs: number, ask: () => void): boolean {
    if (this.isMade || performance.now() - this.lookedAt < LOOK_LASTS_MS) return this.isMade;
    const answers = Atomics.load(this.cells, ANSWERS);
    ask();
    Atomics.wait(this.cells, ANSWERS, answers, MAX_ANSWER_MS);
    if (evaluationMs > LOOK_LASTS_MS) this.wait(Math.min(WAIT_SHARE * evaluationMs, MAX_WAIT_MS));
    this.lookedAt = performance.now();
    return this.isMade;
  }

  /** In the main thread: answers after a whole turn of the event loop, in which any pending signal is handled. */
  answer(): void {
    const notify = () => {
      Atomics.add(this.cells, ANSWERS, 1);
      Atomics.notify(this.cells, ANSWERS);
    };
    setImmediate(() => setImmediate(notify));
  }
}
