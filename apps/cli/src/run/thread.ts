// A run has this thread to itself, so that the main one is always free for the progress bar and for Ctrl-C.
import { writeSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { CLEAR_LINE } from '../terminal.js';
import { execute } from './execute.js';
import type { Assignment, Message } from './messages.js';
import { StopRequest } from './stop-request.js';

/** How long a module may go on with work of its own, such as writing a log, once the run has ended. */
const LINGER_MS = 1000;
const FULL_PIPE_PAUSE_MS = 2;

const port = parentPort!;
const send = (message: Message) => port.postMessage(message);

function writeToStderr(bytes: Buffer, stop: StopRequest): void {
  while (bytes.length && !stop.isMade) {
    try {
      bytes = bytes.subarray(writeSync(2, bytes));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      stop.wait(FULL_PIPE_PAUSE_MS);
    }
  }
}

/** A thread's own streams pile their output up until its event loop turns, which a synchronous run never lets it. */
function redirectOutput({ showsProgress }: Assignment, stop: StopRequest): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream._writev = undefined;
    stream._write = (chunk: string | Buffer, encoding, done) => {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
      writeToStderr(showsProgress ? Buffer.concat([Buffer.from(CLEAR_LINE), bytes]) : bytes, stop);
      done();
    };
  }
}

port.once('message', (assignment: Assignment) => {
  const stop = new StopRequest(assignment.stopCells);
  redirectOutput(assignment, stop);
  const controller = new AbortController();
  Object.defineProperty(controller.signal, 'aborted', { get: () => stop.isMade });
  // Without the port to hold it open, the thread ends if the objective awaits a promise that can never settle.
  port.on('message', () => controller.abort()).unref();

  void execute(assignment, controller.signal, stop, send).then((ended) => {
    send({ ended });
    setTimeout(() => process.exit(), LINGER_MS).unref();
  });
});
