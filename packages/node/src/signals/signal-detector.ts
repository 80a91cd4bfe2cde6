import { spawn } from 'node:child_process';
import { startTimeout } from '@pso/core';
import { attempt, isWindows } from '../support.js';

/** A `cat` that is silent for this long has been stopped, and can tell nothing more. */
const MAX_ANSWER_MS = 2000;

function startCat(detached: boolean) {
  if (isWindows) return undefined;
  const cat = attempt(() => spawn('cat', { detached, stdio: ['pipe', 'pipe', 'ignore'] }));
  cat?.on('error', () => {});
  return cat?.pid === undefined ? undefined : cat;
}

/**
 * Detects a signal that was sent to all of this process's children, by keeping one that dies of it: an idle `cat`.
 * A listener would not do, since it takes away the signal's default action and is never called in a worker thread.
 * Where there is no `cat`, it detects nothing.
 */
export class SignalDetector {
  /** Set once its process has ended. Later signals need a new detector. */
  hasEnded = false;
  /** Set if a signal ended it. */
  wasKilled = false;
  private readonly cat: ReturnType<typeof startCat>;
  /** Those who wait for an echo, in the order that they asked. */
  private readonly waiting: (() => void)[] = [];

  /** With `detached`, it leaves this process's group, and so misses what is sent to that group alone. */
  constructor(detached: boolean) {
    this.cat = startCat(detached);
    this.cat?.stdin.on('error', () => {});
    this.cat?.stdout.on('data', (echoes: Buffer) => this.answer(echoes.length));
    this.cat?.on('exit', (_, signal) => this.end(signal !== null));
  }

  /** Whether a signal has come. It asks for an echo, since a death may be reported later than other events. */
  async hasDetected(): Promise<boolean> {
    if (this.cat && !this.hasEnded) {
      const cancelTimeout = startTimeout(MAX_ANSWER_MS, () => this.close());
      this.cat.stdin.write('?');
      await new Promise<void>((resolve) => this.waiting.push(resolve));
      cancelTimeout();
    }
    return this.wasKilled;
  }

  close(): void {
    this.end(false);
    this.cat?.kill('SIGKILL');
  }

  private end(wasKilled: boolean): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.wasKilled = wasKilled;
    this.answer(this.waiting.length);
  }

  private answer(count: number): void {
    for (const resolve of this.waiting.splice(0, count)) resolve();
  }
}
