import { closeSync, constants, fdatasyncSync, fstatSync, ftruncateSync, openSync, statSync, writeSync } from 'node:fs';
import { onDisk, refusal } from './errors.js';
import type { Line } from './lines.js';
import type { Lock } from './lock.js';

/** A flush costs milliseconds, which a cheap objective cannot pay for every record. */
const FLUSH_INTERVAL_MS = 1000;
/** How often the writes also renew the lock and look the file up by its name. */
const RENEW_INTERVAL_MS = 1000;

/** Adds lines to a locked file. After one failure it writes nothing more, so a torn line is always the last. */
export class Appender {
  /** For reading, and for cutting off a torn line, which Windows refuses in append mode. */
  readonly fd: number;
  /** In append mode, so that no write can land on another's, whatever happens after the checks. */
  private readonly appendFd: number;
  private size: number;
  private hasWritten = false;
  private flushedAt = -Infinity;
  private checkedAt = -Infinity;
  private renewedAt = -Infinity;
  private timer: NodeJS.Timeout | undefined;
  private failure: Error | undefined;

  constructor(
    private readonly path: string,
    private readonly lock: Lock,
  ) {
    this.fd = openSync(path, constants.O_RDWR);
    try {
      this.size = fstatSync(this.fd).size;
      this.appendFd = openSync(path, constants.O_WRONLY | constants.O_APPEND);
    } catch (error) {
      closeSync(this.fd);
      throw error;
    }
  }

  /** Cuts off whatever follows the last whole line. */
  startAfter(line: Line | undefined): void {
    const end = line?.end ?? 0;
    this.guard(() => {
      this.checkOwnership();
      if (end < this.size) ftruncateSync(this.fd, end);
      this.size = end;
    });
    if (line && !line.isTerminated) this.write('\n');
  }

  write(text: string): void {
    this.guard(() => {
      const bytes = Buffer.from(text);
      // The checks cost about as much as the write, and no lock expires within a millisecond.
      if (Date.now() !== this.checkedAt) this.checkOwnership();
      for (let done = 0; done < bytes.length;) done += writeSync(this.appendFd, bytes, done);
      this.size += bytes.length;
      this.hasWritten = true;
      if (performance.now() - this.flushedAt >= FLUSH_INTERVAL_MS) this.flush();
      else this.timer ??= setTimeout(() => this.flushInBackground(), FLUSH_INTERVAL_MS).unref();
    });
  }

  /** Flushes, and throws if the records are not in the journal. It gives up the file and its lock even then. */
  close(): void {
    try {
      if (this.timer) this.guard(() => this.flush());
      if (this.hasWritten && !this.failure) this.guard(() => this.checkName());
    } finally {
      clearTimeout(this.timer);
      this.failure = refusal(this.path, 'is closed.');
      this.lock.release();
      onDisk('write', this.path, () => [this.fd, this.appendFd].forEach((fd) => closeSync(fd)));
    }
  }

  private checkOwnership(): void {
    // The wall clock, unlike `performance.now`, goes on while the machine sleeps.
    const now = Date.now();
    if (Math.abs(now - this.renewedAt) >= RENEW_INTERVAL_MS) {
      this.lock.renew();
      this.checkName();
      this.renewedAt = now;
    }
    this.lock.confirm();
    const { nlink, size } = fstatSync(this.appendFd);
    if (!nlink || size !== this.size) throw this.changed();
    this.checkedAt = now;
  }

  /** An editor may save by moving the file aside. Inode numbers can be too large for a `number`. */
  private checkName(): void {
    const named = statSync(this.path, { bigint: true, throwIfNoEntry: false });
    if (named?.ino !== fstatSync(this.appendFd, { bigint: true }).ino) throw this.changed();
  }

  private changed(): Error {
    return refusal(this.path, 'was deleted or changed while the run wrote to it.');
  }

  private flush(): void {
    fdatasyncSync(this.appendFd);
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
