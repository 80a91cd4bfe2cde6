// Runs in each worker thread, around the user's module.
import { inspect } from 'node:util';
import { encodeOutcome, sessionOf, type AsyncObjective, type BatchObjective } from '@pso/core';
import { stopSignalOfError } from '../signals/stop-signal.js';
import { isObject } from '../support.js';
import type { Reply, Request, Task, Thrown } from './messages.js';

// A thread holds each write back until its parent has taken the one before, and what it holds is lost when it is ended.
for (const stream of [process.stdout, process.stderr]) {
  const send = stream._writev?.bind(stream);
  if (!send) continue;
  stream._writev = (chunks, done) => {
    send(chunks, () => {});
    done();
  };
}

// Never aborted: an evaluation that must stop is ended with its thread.
const context = () => {
  let signal: AbortSignal | undefined;
  return {
    get signal() {
      return (signal ??= new AbortController().signal);
    },
  };
};

function asObjective(value: unknown): AsyncObjective<unknown> | undefined {
  if (typeof value === 'function') return value as AsyncObjective<unknown>;
  if (!isObject(value) || typeof value.evaluateBatch !== 'function') return undefined;
  return async (x, context) =>
    (await Promise.resolve((value as unknown as BatchObjective<unknown>).evaluateBatch([x], context)))[0];
}

async function load({ url, exportName }: Task): Promise<AsyncObjective<unknown>> {
  const namespace = (await import(url)) as Record<string, unknown>;
  // What a CommonJS module exports may show only under `default`.
  const commonJs = Object(namespace.default) as Record<string, unknown>;
  const all = { ...commonJs, ...namespace };
  const found =
    asObjective(namespace[exportName]) ?? (Object.hasOwn(commonJs, exportName) && asObjective(commonJs[exportName]));
  if (found) return found;
  const functions = Object.keys(all).filter((name) => asObjective(all[name]));
  const wanted =
    exportName === 'default' ? 'its default export is not a function' : `it exports no function "${exportName}"`;
  throw new Error(`${wanted}. The functions that it exports: ${functions.join(', ') || 'none'}.`);
}

function describe(thrown: unknown): Thrown {
  const { name, message, stack } = Object(thrown) as Record<string, unknown>;
  if (typeof message !== 'string') return { message: typeof thrown === 'string' ? thrown : inspect(thrown) };
  const signal = stopSignalOfError(thrown);
  return { name: String(name), message, stack: typeof stack === 'string' ? stack : undefined, signal };
}

/** An outcome may carry extras, such as methods, that cannot leave the thread. A number is quickest as it is. */
const portable = (returned: unknown) => (typeof returned === 'number' ? returned : encodeOutcome(returned));

/** The first reply only tells that loading did not throw. */
const LOADED = 0;

/** Serves until the thread is ended. */
export default async function serve(task: Task): Promise<void> {
  const { port } = task;
  async function answer(action: () => unknown): Promise<void> {
    try {
      port.postMessage({ returned: portable(await action()) } satisfies Reply);
    } catch (error) {
      port.postMessage({ thrown: describe(error) } satisfies Reply);
    }
  }
  await answer(async () => {
    const session = sessionOf(await load(task));
    port.on('message', ({ x, stepLimits }: Request) => void answer(() => session.evaluate(x, context(), stepLimits)));
    return LOADED;
  });
  await new Promise(() => {});
}
