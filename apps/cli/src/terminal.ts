import type { Worker } from 'node:worker_threads';

export type StopSignal = 'SIGHUP' | 'SIGINT' | 'SIGTERM';

export const SIGNAL_EXIT: Record<StopSignal, number> = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** Signals closer together than this are one: npm passes Ctrl-C on, so one press may arrive twice. */
export const REPEAT_MS = 1000;

/** All that a command knows of the process around it. */
export interface Terminal {
  cwd: string;
  /** A thread that was started ahead of time, for one run to take. */
  spareThread?: Worker;
  /** Whether a module's run may have a process of its own. */
  mayFork?: boolean;
  /** Reads standard input until it ends or has passed `maxBytes`. It gives nothing if that is a terminal. */
  input?(maxBytes: number): Promise<Buffer | undefined>;
  /** Writes to standard output, and resolves with whether anyone is still reading. */
  out(text: string): Promise<boolean>;
  /** Writes to standard error. */
  err(text: string): void;
  /** The width of standard error, if it is a terminal that can redraw a line. */
  columns(): number | undefined;
  /** Takes Ctrl-C, SIGTERM and a terminal's hang-up over, until the returned function is called. */
  onStop(listener: (signal: StopSignal) => void): () => void;
  /** Ends the process by a signal, which is the only way while a thread is stuck in a native call. */
  die(signal: StopSignal): void;
}

/** Returns to the start of the line and erases it. */
export const CLEAR_LINE = '\r\x1b[K';
