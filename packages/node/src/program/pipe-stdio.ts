import type { ChildProcess } from 'node:child_process';
import { closeSync, writeSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { attempt, codeOf } from '../support.js';
import type { Pipe, StandardPipes } from './pipe.js';
import type { OutputListener, Stdio } from './stdio.js';

/** The longest that a program which was quiet waits at a full pipe. */
const MAX_POLL_MS = 50;
/** Keeps a flood of output from starving the event loop. */
const MAX_READS_PER_POLL = 16;

/** Hands a pipe's bytes on as text. */
class TextReader {
  hasEnded = false;
  private readonly decoder = new StringDecoder();

  constructor(
    private readonly pipe: Pipe,
    private readonly listener: (text: string) => void,
  ) {}

  /** Returns whether anything had arrived. */
  poll(): boolean {
    for (let reads = 0; reads < MAX_READS_PER_POLL; reads++) {
      const bytes = this.pipe.read();
      this.hasEnded = !bytes;
      if (bytes?.length === 0) return reads > 0;
      this.listener(bytes ? this.decoder.write(bytes) : this.decoder.end());
      if (this.hasEnded) return reads > 0;
    }
    return true;
  }
}

/**
 * Real pipes, which a program can open again as `/dev/stdin` and so on. Linux refuses that for Node's sockets.
 *
 * They are polled: often while data flows, and at once when the program exits. A `net.Socket` would close its
 * descriptor unknown to a worker thread, which then warns, and closes that number again when it ends.
 */
export class PipeStdio implements Stdio {
  readonly childEnds: number[] = [];
  private inputWriter: number | undefined;
  private unsent: Buffer = Buffer.alloc(0);
  private readers: TextReader[] = [];
  private pollMs = 0;
  private cancelPoll = () => {};
  private onEnd = () => {};
  private onError: (error: unknown) => void = () => {};

  /** `recycle` gets the pipes back if they are empty, and no process is left that holds one. */
  constructor(
    private readonly pipes: StandardPipes,
    private readonly recycle: (pipes: StandardPipes) => void,
  ) {
    const [stdin, stdout, stderr] = pipes;
    try {
      this.inputWriter = stdin.openWriter();
      this.childEnds.push(stdin.openChildEnd('read'));
      this.childEnds.push(stdout.openChildEnd('write'));
      this.childEnds.push(stderr.openChildEnd('write'));
    } catch (error) {
      this.close();
      throw error;
    }
  }

  connect(child: ChildProcess, input: string, listener: OutputListener): Promise<void> {
    const [, stdout, stderr] = this.pipes;
    this.closeChildEnds();
    this.unsent = Buffer.from(input);
    this.readers = [new TextReader(stdout, listener.stdout), new TextReader(stderr, listener.stderr)];
    child.on('exit', () => {
      this.pollMs = 0;
      this.poll();
    });
    return new Promise((resolve, reject) => {
      this.onEnd = resolve;
      this.onError = reject;
      this.poll();
    });
  }

  close(): void {
    const [stdin] = this.pipes;
    const wasReadToEnd = this.readers.length > 0 && this.readers.every((reader) => reader.hasEnded);
    this.readers = [];
    this.cancelPoll();
    this.closeChildEnds();
    this.closeInput();
    if (wasReadToEnd && attempt(() => stdin.reclaim())) this.recycle(this.pipes);
    else for (const pipe of this.pipes) pipe.close();
  }

  private poll(): void {
    this.cancelPoll();
    try {
      const hasSent = this.send();
      const received = this.readers.filter((reader) => !reader.hasEnded).map((reader) => reader.poll());
      const areOutputsOpen = this.readers.some((reader) => !reader.hasEnded);
      if (!areOutputsOpen) this.onEnd();
      if (areOutputsOpen || this.inputWriter !== undefined) this.schedulePoll(hasSent || received.includes(true));
    } catch (error) {
      this.onError(error);
    }
  }

  private schedulePoll(isDataFlowing: boolean): void {
    if (isDataFlowing) {
      this.pollMs = 0;
      const immediate = setImmediate(() => this.poll());
      this.cancelPoll = () => clearImmediate(immediate);
    } else {
      this.pollMs = Math.min(MAX_POLL_MS, 2 * this.pollMs || 1);
      const timer = setTimeout(() => this.poll(), this.pollMs);
      this.cancelPoll = () => clearTimeout(timer);
    }
  }

  /** Returns whether any input fitted into the pipe. */
  private send(): boolean {
    if (this.inputWriter === undefined) return false;
    try {
      this.unsent = this.unsent.subarray(writeSync(this.inputWriter, this.unsent));
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      return false;
    }
    if (!this.unsent.length) this.closeInput();
    return true;
  }

  private closeInput(): void {
    if (this.inputWriter !== undefined) closeSync(this.inputWriter);
    this.inputWriter = undefined;
  }

  private closeChildEnds(): void {
    for (const fd of this.childEnds.splice(0)) closeSync(fd);
  }
}
