import { appendFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';

const POLL_MS = 20;
/** Any one wait that takes longer than this is a hang. */
const MAX_WAIT_MS = 60_000;

/** Keeps the soak's log and its first failure, which ends every wait. */
export class Monitor {
  private failure: Error | undefined;
  private readonly startedAt = performance.now();

  constructor(private readonly logFile: string) {}

  get seconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  log(line: string): void {
    appendFileSync(this.logFile, `${this.seconds.toFixed(3)} ${line}\n`);
  }

  fail(message: string): void {
    this.failure ??= new Error(message);
  }

  async until(what: string, condition: () => boolean): Promise<void> {
    const deadline = performance.now() + MAX_WAIT_MS;
    while (!this.failure && !condition()) {
      if (performance.now() > deadline) this.fail(`Waited ${MAX_WAIT_MS / 1000} s for ${what}.`);
      await delay(POLL_MS);
    }
    if (this.failure) throw this.failure;
  }
}
