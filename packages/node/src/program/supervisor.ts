import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { EvaluatorError } from '@pso/core';
import { scriptPath } from '../paths.js';
import { stopSignalOfExit } from '../signals/stop-signal.js';
import { codeOf, isWindows, quote, timeoutError } from '../support.js';
import { LastLine } from './output.js';
import { killGroup, killTree } from './process-tree.js';

const KEPT_STDERR_LENGTH = 2000;
/** How long after a program's exit its children may still write to its output. */
const LINGER_MS = 1000;

const START_PROBLEMS: Record<string, string> = {
  ENOENT:
    'it was not found, or the interpreter on its first line was not. No shell is used, so give each argument separately.',
  EACCES: 'it is not executable.',
  E2BIG: 'its arguments are too long. Read the point from standard input instead.',
};

export interface Program {
  command: string;
  cwd: string | undefined;
  env: NodeJS.ProcessEnv;
  timeoutMs: number | undefined;
}

export interface ProgramResult {
  /** Set if the program did not exit by itself with code 0. */
  problem?: string;
  /** Set if it was ended at the time-out. */
  timeout?: Error;
  /** Set if its exit shows that it was asked to stop. */
  stopSignal?: string;
  lastLine: string;
  stderr: string;
}

/** Windows needs none, since it ends a process's children with it. */
function startWatchdog() {
  if (isWindows) return undefined;
  const watchdog = spawn(process.execPath, [scriptPath('watchdog')], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  // It is a safety net, and the run is sound without it.
  watchdog.on('error', () => {}).unref();
  watchdog.stdin?.on('error', () => {});
  return watchdog;
}

/** Runs one program many times, and leaves no process behind. */
export class Supervisor {
  private readonly watchdog = startWatchdog();

  constructor(private readonly program: Program) {}

  /** Rejects with an `EvaluatorError` if the program cannot start, and with the signal's reason on abort. */
  async run(args: string[], input: string, signal: AbortSignal): Promise<ProgramResult> {
    signal.throwIfAborted();
    const { command, cwd, env } = this.program;
    let child;
    try {
      // Detached, it leads a process group that can be killed as one.
      const started = (child = spawn(command, args, { cwd, env, detached: !isWindows, windowsHide: true }));
      if (child.pid === undefined) await new Promise((_, reject) => started.on('error', reject));
    } catch (cause) {
      const reason = START_PROBLEMS[codeOf(cause) ?? ''] ?? (cause as Error).message;
      throw new EvaluatorError(`Cannot start the program ${quote(command)}: ${reason}`, { cause });
    }
    this.watchdog?.stdin?.write(`+${child.pid}\n`);
    // A program need not read its input.
    child.stdin.on('error', () => {}).end(input);
    const ending = await this.follow(child, signal);
    this.watchdog?.stdin?.write(`-${child.pid}\n`);
    signal.throwIfAborted();
    return ending;
  }

  /** Call it when every run has ended. */
  close(): void {
    this.watchdog?.kill('SIGKILL');
  }

  private follow(child: ChildProcessWithoutNullStreams, signal: AbortSignal): Promise<ProgramResult> {
    const { timeoutMs } = this.program;
    const lastLine = new LastLine();
    let stderr = '';
    let timeout: Error | undefined;
    child.stdout.setEncoding('utf8').on('data', (chunk: string) => lastLine.add(chunk));
    child.stderr
      .setEncoding('utf8')
      .on('data', (chunk: string) => (stderr = (stderr + chunk).slice(-KEPT_STDERR_LENGTH)));

    const kill = () => killTree(child.pid!);
    const expire = () => {
      timeout = timeoutError(timeoutMs!);
      kill();
    };
    const stopReading = () => [child.stdout, child.stderr].forEach((stream) => stream.destroy());
    let timer = timeoutMs === undefined ? undefined : setTimeout(expire, timeoutMs);
    signal.addEventListener('abort', kill);
    child.on('exit', () => {
      clearTimeout(timer);
      // The extra turn of the event loop reads what is already in the pipes.
      timer = setTimeout(() => setImmediate(stopReading), LINGER_MS);
    });
    return new Promise((resolve) => {
      child.on('close', (code, killedBy) => {
        clearTimeout(timer);
        signal.removeEventListener('abort', kill);
        killGroup(child.pid!);
        const exit = killedBy ? `was killed by ${killedBy}` : code ? `exited with code ${code}` : undefined;
        const problem = timeout ? `timed out after ${timeoutMs} ms` : exit;
        const stopSignal = stopSignalOfExit(code, killedBy);
        resolve({ problem, timeout, stopSignal, lastLine: lastLine.text, stderr: stderr.trim() });
      });
    });
  }
}
