import type { Worker } from 'node:worker_threads';
import { describeFileError } from '@pso/table/text';
import { EXIT } from './failure.js';
import { main } from './main.js';
import { closeLostTerminal, onStop } from './signals.js';
import { CLEAR_LINE, type Terminal } from './terminal.js';

const { stdout, stderr } = process;
const writeOut = stdout.write.bind(stdout);
let outputError: NodeJS.ErrnoException | undefined;

async function readInput(maxBytes: number): Promise<Buffer | undefined> {
  if (process.stdin.isTTY) return undefined;
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > maxBytes) break;
  }
  return Buffer.concat(chunks);
}

const terminal: Terminal = {
  cwd: process.cwd(),
  // A debugger is attached to this process alone.
  mayFork: ![...process.execArgv, process.env.NODE_OPTIONS].some((flags) => flags?.includes('--inspect')),
  input: readInput,
  out: (text) =>
    new Promise((resolve) => {
      writeOut(text, (error) => resolve(!(outputError ??= error ?? undefined)));
    }),
  err: (text) => void stderr.write(text),
  columns: () => (stderr.isTTY && process.env.TERM !== 'dumb' ? stderr.columns || 80 : undefined),
  onStop,
  die(signal) {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  },
};

/** Runs this process's command line, and exits. */
export async function runProcess(spareThread: Worker | undefined): Promise<never> {
  // Standard output is for results alone: what users' code prints, in this thread or another, goes to standard error.
  stdout.write = (...args: unknown[]) => {
    if (terminal.columns()) stderr.write(CLEAR_LINE);
    stderr.write(...(args as [string]));
    return true;
  };
  for (const stream of [stdout, stderr]) stream.on('error', () => {});

  let exitCode = await main(process.argv.slice(2), { ...terminal, spareThread });
  // A reader such as head may leave early, and a terminal may close, which is no fault.
  const readerLeft = ['EPIPE', 'ECONNRESET', ...(stdout.isTTY ? ['EIO'] : [])];
  if (outputError && !readerLeft.includes(outputError.code!)) {
    terminal.err(`pso: Cannot write the output: ${describeFileError(outputError, '')}\n`);
    exitCode = EXIT.failed;
  }
  await Promise.all([terminal.out(''), new Promise((resolve) => stderr.write('', resolve))]);
  closeLostTerminal();
  // A user's module may have left a timer or a socket open.
  process.exit(exitCode);
}
