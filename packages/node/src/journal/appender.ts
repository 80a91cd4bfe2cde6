import { closeSync, fdatasyncSync, fstatSync, ftruncateSync, writeSync } from 'node:fs';
import { onDisk, refusal } from './errors.js';
import type { Line } from './lines.js';
import type { Lock } from './lock.js';

/** A flush costs milliseconds, which a cheap objective cannot pay for every record. */
const FLUSH_INTERVAL_MS = 1000;

/** Adds lines to a locked file. After one failure it writes nothing more, so a torn line is always the last. */
export class Appender {
  private position = 0;
  private flushedAt = -Infinity;
  private timer: NodeJS.Timeout | undefined;
  private failure: Error | undefined;

  constructor(
    private readonly path: string,
    private readonly fd: number,
    private readonly lock: Lock,
  ) {}

  /** Cuts off whatever follows the last whole line. */
  startAfter(line: Line | undefined): void {
    this.position = line?.end ?? 0;
    this.guard(() => {
      this.lock.confirm();
      ftruncateSync(this.fd, this.position);
    });
    if (line && !line.isTerminated) this.write('\n');
  }

  write(text: string): void {
    this.guard(() => {
      const isFlushDue = performance.now() - this.flushedAt >= FLUSH_INTERVAL_MS;
      if (isFlushDue) this.checkOwnership();
      const bytes = Buffer.from(text);
      for (let done = 0; done < bytes.length;) {
        done += writeSync(this.fd, bytes, done, bytes.length - done, this.position + done);
      }
      this.position += bytes.length;
      if (isFlushDue) this.flush();
      else this.timer ??= setTimeout(() => this.flushInBackground(), FLUSH_INTERVAL_MS).unref();
    });
  }

  /** Flushes, and gives up the file and its lock even if that fails. */
  close(): void {
    try {
      if (this.timer) this.guard(() => this.flush());
    } finally {
      clearTimeout(this.timer);
      this.failure = refusal(this.path, 'is closed.');
      this.lock.release();
      onDisk('write', this.path, () => closeSync(this.fd));
    }
  }

  private checkOwnership(): void {
    this.lock.confirm();
    const { nlink, size } = fstatSync(this.fd);
    if (!nlink || size !== this.position) throw refusal(this.path, 'was deleted or changed while the run wrote to it.');
  }

  private flush(): void {
    fdatasyncSync(this.fd);
    clearTimeout(this.timer);
    this.timer = undefined;
    this.flushedAt = performance.now();
  }

  private flushInBackground(): void {
    try {
      this.guard(() => this.flush());
    } catch {
      // The next write, or close, throws it.
    }
  }

  private guard(action: () => void): void {
    if (this.failure) throw this.failure;
    try {
      onDisk('write', this.path, action);
    } catch (error) {
      throw (this.failure = error as Error);
    }
  }
}
