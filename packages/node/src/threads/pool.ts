import { availableParallelism } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import {
  EvaluatorError,
  type EvaluationContext,
  type EvaluatorRun,
  type EvaluatorSession,
  type Outcome,
  type StepLimits,
} from '@pso/core';
import { scriptPath } from '../paths.js';
import { InterruptionGuard } from '../signals/interruption-guard.js';
import type { Request, Task } from './messages.js';
import { watchModule } from './module-version.js';
import { PoolThread } from './pool-thread.js';

/** A thread cannot be ended within a native call, and must not keep the run from returning its result. */
const MAX_CLOSE_MS = 5000;

/** Threads inherit Node's flags, and refuse to load a file under the one that goes with `node --eval`. */
function threadFlags(): string[] | undefined {
  const isInputType = (flag = '') => flag.startsWith('--input-type');
  const flags = process.execArgv;
  if (!flags.some(isInputType)) return undefined;
  return flags.filter((flag, i) => !isInputType(flag) && flags[i - 1] !== '--input-type');
}

/** Starts the threads of one run, and waits until the first of them have loaded the module. */
export async function openPool<X>(path: string, exportName: string, run: EvaluatorRun): Promise<EvaluatorSession<X>> {
  const { concurrency, timeoutMs } = run;
  const checkUnchanged = watchModule(path);
  const { Piscina } = await import('piscina');
  const pool = new Piscina<Task, void>({
    filename: scriptPath('thread'),
    minThreads: 0,
    maxThreads: concurrency,
    idleTimeout: Infinity,
    // Otherwise an idle thread is frozen, and with it the module's timers, sockets and output.
    atomics: 'disabled',
    recordTiming: false,
    execArgv: threadFlags(),
  });
  // A thread that dies while idle costs no evaluation, and is replaced when it is next needed.
  pool.on('error', () => {});
  const url = pathToFileURL(path).href;
  /** Each thread, with the guard's count of signals when it started. */
  const threads = new Map<PoolThread, number>();
  // The processes that a module starts are in this process's group, so Ctrl-C reaches them too.
  const guard = new InterruptionGuard({ detached: false, minWaitMs: 0, minRepeatedSuccessMs: Infinity });
  const idle: PoolThread[] = [];

  async function startThread(signal: AbortSignal): Promise<PoolThread> {
    signal.throwIfAborted();
    for (const thread of threads.keys()) if (!thread.isAlive) threads.delete(thread);
    const thread = new PoolThread(pool, { url, exportName });
    threads.set(thread, guard.signalCount);
    try {
      await thread.ready;
      checkUnchanged();
      return thread;
    } catch (cause) {
      thread.end(cause);
      throw new EvaluatorError(`Cannot load the objective ${path}: ${(cause as Error).message}`, {
        code: 'cannot-start',
        cause,
      });
    }
  }

  function takeIdleThread(): PoolThread | undefined {
    for (let thread = idle.pop(); thread; thread = idle.pop()) {
      if (thread.isAlive && threads.get(thread) === guard.signalCount) return thread;
      // A signal has also reached any process that the module keeps between points.
      thread.end(new Error('The thread was replaced.'));
    }
    return undefined;
  }

  async function evaluateOnce(request: Request, context: EvaluationContext): Promise<Outcome> {
    const thread = takeIdleThread() ?? (await startThread(context.signal));
    try {
      return (await thread.evaluate(request, context, timeoutMs)) as Outcome;
    } finally {
      idle.push(thread);
    }
  }

  const evaluate = (x: X, context: EvaluationContext, stepLimits?: StepLimits) =>
    guard.run(() => evaluateOnce({ x, stepLimits }, context), context);
  const endAll = () => threads.forEach((_, thread) => thread.end(new Error('The run has ended.')));
  function close(): Promise<void> {
    guard.close();
    const destroyed = pool.destroy();
    endAll();
    return Promise.race([destroyed, delay(MAX_CLOSE_MS, undefined, { ref: false })]);
  }

  run.signal.addEventListener('abort', endAll);
  try {
    const start = () => guard.run(() => startThread(run.signal), run);
    const starts = Array.from({ length: Math.min(concurrency, availableParallelism()) }, start);
    idle.push(...(await Promise.all(starts)));
  } catch (error) {
    await close();
    throw error;
  } finally {
    run.signal.removeEventListener('abort', endAll);
  }
  return { ownsTimeout: true, evaluate, close };
}
