import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { EvaluatorError, type EvaluatorRun, type EvaluatorSession, type Outcome } from '@pso/core';
import { scriptPath } from '../paths.js';
import { timeoutError } from '../support.js';
import type { Reply, Started, Task, Thrown } from './messages.js';

/** A thread cannot be ended within a native call, and must not keep the run from returning its result. */
const MAX_CLOSE_MS = 5000;

function revive({ name, message, stack }: Thrown): Error {
  const error = name === 'EvaluatorError' ? new EvaluatorError(message) : new Error(message);
  // The name TimeoutError is how a session reports the run's own time-out.
  if (name && name !== 'TimeoutError') error.name = name;
  return Object.assign(error, stack && { stack });
}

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
  const { Piscina } = await import('piscina');
  const pool = new Piscina<Task, Reply>({
    filename: scriptPath('thread'),
    minThreads: 0,
    maxThreads: concurrency,
    idleTimeout: Infinity,
    // Otherwise an idle thread is frozen, and with it the module's timers, sockets and output.
    atomics: 'disabled',
    recordTiming: false,
    execArgv: threadFlags(),
  });
  const url = pathToFileURL(path).href;
  const onStart = new Map<number | undefined, () => void>();
  let nextId = 0;
  pool.on('message', (message: Partial<Started> | undefined) => onStart.get(message?.psoStarted)?.());
  // A thread that dies while idle costs no evaluation, and is replaced when it is next needed.
  pool.on('error', () => {});

  const cannotLoad = (cause: Error) =>
    new EvaluatorError(`Cannot load the objective ${path}: ${cause.message}`, { cause });
  const close = () => Promise.race([pool.destroy(), delay(MAX_CLOSE_MS, undefined, { ref: false })]);

  async function perform(work: Pick<Task, 'x' | 'isTimed'>, signal: AbortSignal): Promise<unknown> {
    signal.throwIfAborted();
    const id = nextId++;
    const ending = new AbortController();
    const abort = () => ending.abort(signal.reason);
    let timer: NodeJS.Timeout | undefined;
    signal.addEventListener('abort', abort);
    onStart.set(id, () => (timer = setTimeout(() => ending.abort(timeoutError(timeoutMs!)), timeoutMs)));
    const reply = await pool
      .run({ id, url, exportName, ...work }, { signal: ending.signal })
      .catch((cause: Partial<Error> | undefined) => {
        ending.signal.throwIfAborted();
        throw new Error(`The worker thread died: ${cause?.message ?? 'no reason was given'}`, { cause });
      })
      .finally(() => {
        clearTimeout(timer);
        onStart.delete(id);
        signal.removeEventListener('abort', abort);
      });
    if ('loadError' in reply) throw cannotLoad(revive(reply.loadError));
    if ('thrown' in reply) throw revive(reply.thrown);
    return reply.returned;
  }

  try {
    setMaxListeners(0, run.signal);
    const loads = Array.from({ length: Math.min(concurrency, availableParallelism()) });
    await Promise.all(loads.map(() => perform({}, run.signal)));
  } catch (error) {
    await close();
    throw error instanceof EvaluatorError ? error : cannotLoad(error as Error);
  }
  return {
    ownsTimeout: true,
    evaluate: (x, { signal }) => perform({ x, isTimed: timeoutMs !== undefined }, signal) as Promise<Outcome>,
    close,
  };
}
