import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';

/** Takes the text that a program prints, piece by piece. */
export interface OutputListener {
  stdout: (text: string) => void;
  stderr: (text: string) => void;
}

/** The standard input, output and error of one run of a program. */
export interface Stdio {
  /** For the `stdio` option of `spawn`. */
  readonly childEnds: (number | 'pipe')[];
  /** Sends the input, and resolves when nothing more can come on either output. Only Node's own take a stream. */
  connect(child: ChildProcess, input: string | Readable, listener: OutputListener): Promise<void>;
  /** Stops reading and writing. Call it once, also if the program never started. */
  close(): void;
}

/** Node's own streams. Outside Windows these are sockets. */
export function nodeStdio(): Stdio {
  let connected: ChildProcess | undefined;
  return {
    childEnds: ['pipe', 'pipe', 'pipe'],
    connect(child, input, listener) {
      connected = child;
      // A program need not read its input.
      const stdin = child.stdin!.on('error', () => {});
      if (typeof input === 'string') stdin.end(input);
      else input.pipe(stdin);
      child.stdout!.setEncoding('utf8').on('data', listener.stdout);
      child.stderr!.setEncoding('utf8').on('data', listener.stderr);
      return new Promise((resolve) => child.on('close', () => resolve()));
    },
    close: () => connected?.stdio.forEach((stream) => stream?.destroy()),
  };
}
