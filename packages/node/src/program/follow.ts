import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { EvaluatorError, startTimeout } from '@pso/core';
import { stopSignalOfExit } from '../signals/stop-signal.js';
import { isWindows } from '../support.js';
import { timeoutError } from '../timeout.js';
import { endTree, killGroup } from './process-tree.js';
import type { Stdio } from './stdio.js';

const KEPT_STDERR_LENGTH = 2000;
/** How long after a program's exit its children may still write to its output. */
const LINGER_MS = 1000;
/** A program outlives a kill if it is another user's, or waits for a dead disk. It must not hold up the run. */
const MAX_KILL_MS = 2000;

export interface FollowSettings {
  stdio: Stdio;
  /** A stream stays open for as long as the caller has more to say. */
  input: string | Readable;
  onOutput: (text: string) => void;
  timeoutMs: number | undefined;
  signal: AbortSignal;
}

export interface ProgramResult {
  /** Set if the program did not exit by itself with code 0. */
  problem?: string;
  /** Set if it was ended at the time-out. */
  timeout?: Error;
  /** Set if its exit shows that it was asked to stop. */
  stopSignal?: string;
  stderr: string;
}

export const timedOut = (ms: number) => ({ problem: `timed out after ${ms} ms`, timeout: timeoutError(ms) });

function describeExit({ exitCode, signalCode }: ChildProcess): string | undefined {
  if (signalCode) return `was killed by ${signalCode}`;
  return exitCode ? `exited with code ${exitCode}` : undefined;
}

/** Waits until a program that has just started has exited and its output has ended, ending it if need be. */
async function waitForEnd(child: ChildProcess, outputEnded: Promise<void>, { timeoutMs, signal }: FollowSettings) {
  let hasExited = false;
  let isTimedOut = false;
  let ending: Promise<void> | undefined;
  let cancelTimer = () => {};
  let stopWaiting = () => {};

  function setTimer(ms: number, action: () => void): void {
    cancelTimer();
    cancelTimer = startTimeout(ms, action);
  }
  function end(): void {
    // Windows may already have given the id of a program that has exited to another.
    if (ending || (isWindows && hasExited)) return;
    ending = endTree(child.pid!).then(() => {
      if (!hasExited) setTimer(MAX_KILL_MS, stopWaiting);
    });
  }
  function expire(): void {
    isTimedOut = true;
    end();
  }
  function onExit(): void {
    hasExited = true;
    setTimer(LINGER_MS, stopWaiting);
  }

  const waitedEnough = new Promise<void>((resolve) => (stopWaiting = resolve));
  const exited = new Promise((resolve) => child.on('exit', onExit).on('exit', resolve));
  if (timeoutMs !== undefined) setTimer(timeoutMs, expire);
  if (signal.aborted) end();
  else signal.addEventListener('abort', end);
  try {
    await Promise.race([Promise.all([exited, outputEnded]), waitedEnough]);
    return { isTimedOut };
  } catch (cause) {
    throw new EvaluatorError(`Cannot use the program's input or output: ${(cause as Error).message}`, { cause });
  } finally {
    signal.removeEventListener('abort', end);
    // The program's children have their grace too, though it has exited itself.
    if (ending) await ending;
    cancelTimer();
    child.off('exit', onExit).unref();
    killGroup(child.pid!);
  }
}

/** Gives a program its input, hands on its output, and tells how it ended. */
export async function follow(child: ChildProcess, settings: FollowSettings): Promise<ProgramResult> {
  const { stdio, input, onOutput, timeoutMs } = settings;
  let stderr = '';
  const outputEnded = stdio.connect(child, input, {
    stdout: onOutput,
    stderr: (text) => (stderr = (stderr + text).slice(-KEPT_STDERR_LENGTH)),
  });
  const { isTimedOut } = await waitForEnd(child, outputEnded, settings);
  stderr = stderr.trim();
  if (isTimedOut) return { stderr, ...timedOut(timeoutMs!) };
  return { stderr, problem: describeExit(child), stopSignal: stopSignalOfExit(child.exitCode, child.signalCode) };
}
