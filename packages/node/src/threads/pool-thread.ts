import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { decodeOutcome, EvaluatorError, startTimeout, type EvaluationContext } from '@pso/core';
import type { Piscina } from 'piscina';
import { timeoutError } from '../timeout.js';
import type { Reply, Request, Task, Thrown } from './messages.js';

function errorOf({ name, message, stack, signal }: Thrown): Error {
  const error = name === 'EvaluatorError' ? new EvaluatorError(message) : new Error(message);
  // The name TimeoutError is how a session reports the run's own time-out.
  if (name && name !== 'TimeoutError') error.name = name;
  return Object.assign(error, stack && { stack }, signal && { signal });
}

const outcomeOf = (sent: number | string) => (typeof sent === 'number' ? sent : decodeOutcome(JSON.parse(sent)));

/**
 * One thread of the pool, which starts it, watches it and ends it. Points go through a channel of their own, since a
 * task for each would leave the thread idle for most of a millisecond between them.
 */
export class PoolThread {
  isAlive = true;
  /** Settles when the thread has loaded the objective. */
  readonly ready: Promise<unknown>;
  private readonly port: MessagePort;
  private readonly ending = new AbortController();
  private waiting: { resolve: (returned: unknown) => void; reject: (error: unknown) => void } | undefined;

  constructor(pool: Piscina<Task, void>, module: Omit<Task, 'port'>) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1.on('message', (reply: Reply) =>
      'thrown' in reply
        ? this.waiting?.reject(errorOf(reply.thrown))
        : this.waiting?.resolve(outcomeOf(reply.returned)),
    );
    this.ready = this.reply();
    pool
      .run({ ...module, port: port2 }, { signal: this.ending.signal, transferList: [port2] })
      .catch((cause: Partial<Error> | undefined) =>
        this.end(new Error(`The worker thread died: ${cause?.message ?? 'no reason was given'}`, { cause })),
      );
  }

  async evaluate(request: Request, context: EvaluationContext, timeoutMs: number | undefined): Promise<unknown> {
    this.port.postMessage(request);
    const cancelTimeout = timeoutMs ? startTimeout(timeoutMs, () => this.end(timeoutError(timeoutMs))) : undefined;
    const abort = () => this.end(context.signal.reason);
    // Making a signal takes a while, so the other threads get their points first.
    queueMicrotask(() => (context.signal.aborted ? abort() : context.signal.addEventListener('abort', abort)));
    try {
      return await this.reply();
    } finally {
      cancelTimeout?.();
      context.signal.removeEventListener('abort', abort);
    }
  }

  end(reason: unknown): void {
    this.isAlive = false;
    this.waiting?.reject(reason);
    this.ending.abort();
    this.port.close();
  }

  private reply(): Promise<unknown> {
    return new Promise((resolve, reject) => (this.waiting = { resolve, reject }));
  }
}
