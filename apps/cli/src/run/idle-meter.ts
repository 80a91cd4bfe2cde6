import { performance } from 'node:perf_hooks';
import type { AsyncTarget } from '@pso/core';
import { wrapCalls } from '@pso/job';
import type { JournalEntry } from '@pso/node';

/** Below this share, what batches lose is about what they gain by choosing points with more scores in hand. */
const MIN_IDLE_SHARE = 0.3;
/** A shorter run is mostly its start, and there is little to save. */
const MIN_RUN_MS = 5000;
/** Under any schedule, workers fall idle as a run ends. With fewer evaluations each, that would be much of the time. */
const MIN_EVALUATIONS_PER_WORKER = 5;
/** A quicker evaluation costs about as much as handing it over, which no schedule mends. */
const MIN_EVALUATION_MS = 20;

/** Milliseconds on the wall, and those of them in which this thread had nothing to do but wait. */
export type Clock = () => { wallMs: number; waitingMs: number };

const threadClock: Clock = () => ({ wallMs: performance.now(), waitingMs: performance.eventLoopUtilization().idle });

export type Timing = NonNullable<JournalEntry['timing']>;

const toMicroseconds = (ms: number) => Math.round(1000 * ms) / 1000;

/** Measures how long workers have a point, and how long they have none because the run waits for the other points of a batch. */
export class IdleMeter {
  /** How many points a steady run would have out. */
  pointsOut = Infinity;
  /** How many points the workers can take, where that is not the run's own choice. */
  capacity = Infinity;
  /** How many points the run may have out. */
  concurrency = Infinity;
  private inFlight = 0;
  private evaluations = 0;
  private last: ReturnType<Clock> | undefined;
  private runMs = 0;
  // These four are summed over the workers. The first counts all time with a point, the others are for `notableShare`.
  private occupiedMs = 0;
  private availableMs = 0;
  private busyMs = 0;
  private idleMs = 0;

  constructor(private readonly clock = threadClock) {}

  private get workers(): number {
    return Math.min(this.pointsOut, this.capacity);
  }

  /** `canTimeOut` is whether the run may give up on a call that never ends. */
  watch(target: AsyncTarget<unknown>, canTimeOut: boolean): AsyncTarget<unknown> {
    // An objective that takes whole batches has workers of its own.
    if ('evaluateBatch' in target) return target;
    return wrapCalls(target, (evaluate) => async (x, context, stepLimits) => {
      const end = this.begin();
      if (canTimeOut) context.signal.addEventListener('abort', end);
      try {
        return await evaluate(x, context, stepLimits);
      } finally {
        end();
      }
    });
  }

  /** Counts an evaluation as in flight until the returned function is first called. */
  begin(): () => void {
    this.advance();
    this.inFlight++;
    let hasEnded = false;
    return () => {
      if (hasEnded) return;
      hasEnded = true;
      this.advance();
      this.inFlight--;
      this.evaluations++;
    };
  }

  /** The share of the workers' time that was idle, if it is large and the run can be trusted to show it. */
  notableShare(): number | undefined {
    const isLong = this.runMs >= MIN_RUN_MS && this.evaluations >= MIN_EVALUATIONS_PER_WORKER * this.workers;
    const isCostly = this.busyMs >= MIN_EVALUATION_MS * this.evaluations;
    const share = this.idleMs / this.availableMs;
    return isLong && isCostly && share >= MIN_IDLE_SHARE ? share : undefined;
  }

  /** Makes a function that gives the timing since it was last called, or nothing while no worker has been at work. */
  laps(): () => Timing | undefined {
    let [runMs, occupiedMs] = [0, 0];
    return () => {
      if (this.runMs === 0) return undefined;
      const wallMs = toMicroseconds(this.runMs - runMs);
      const busyMs = toMicroseconds(this.occupiedMs - occupiedMs);
      ({ runMs, occupiedMs } = this);
      return { wallMs, busyMs, workers: Math.min(this.concurrency, this.capacity) };
    };
  }

  private advance(): void {
    const { workers, last } = this;
    const now = this.clock();
    this.last = now;
    if (!last || workers === 0) return;
    const wallMs = now.wallMs - last.wallMs;
    // While this thread works, on the search or on a module that blocks it, no schedule could hand out a point.
    const waitingMs = now.waitingMs - last.waitingMs;
    const busy = Math.min(this.inFlight, workers);
    this.runMs += wallMs;
    this.occupiedMs += busy * wallMs;
    this.availableMs += workers * wallMs;
    this.busyMs += busy * waitingMs;
    if (busy > 0) this.idleMs += (workers - busy) * waitingMs;
  }
}
