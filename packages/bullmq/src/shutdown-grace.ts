import { startTimeout } from '@pso/core';

/** How long a failure waits for a signal that is on its way. */
const GRACE_MS = 250;
/** Enough for a signal that the process already has to reach its handler. */
const MIN_GRACE_MS = 5;

/**
 * A signal to a worker and its children can make an evaluation fail before the worker hears of it, so a failure waits
 * before it is sent. The waiting is earned by time spent evaluating, lest it slow a quick objective that often fails.
 */
export class ShutdownGrace {
  private readonly maxCreditMs: number;
  private creditMs: number;

  constructor(concurrency: number) {
    this.maxCreditMs = concurrency * GRACE_MS;
    this.creditMs = this.maxCreditMs;
  }

  earn(evaluationMs: number): void {
    this.creditMs = Math.min(this.creditMs + evaluationMs, this.maxCreditMs);
  }

  wait(): Promise<void> {
    const graceMs = Math.min(GRACE_MS, this.creditMs);
    this.creditMs -= graceMs;
    return new Promise((resolve) => startTimeout(Math.max(graceMs, MIN_GRACE_MS), resolve));
  }
}
