import { setTimeout as delay } from 'node:timers/promises';
import { option, readOptions, refuseExtraArguments, sessionOf } from '@pso/core';
import type { AsyncObjective, AsyncSteps, EvaluationContext, Evaluator, Steps } from '@pso/core';
import { readAddress } from './address.js';
import { startConsumer } from './consumer.js';
import { bestEffort } from './deadline.js';
import { Link } from './link.js';
import { sharedRules } from './options.js';
import { Names, TICK_MS } from './protocol.js';
import { Service } from './service.js';
import { Reporter, type QueueStatus } from './status.js';

/** The options of {@link redisWorker}. */
export interface RedisWorkerOptions {
  /** The objective's identity. The worker only takes the points of runs with the same name. */
  name: string;
  /** The most points that it evaluates at once. Default 1. */
  concurrency?: number | undefined;
  /**
   * Milliseconds of silence after which this worker's points go to another, and after which it gives up on a run that
   * has vanished. A plain function must not block its thread for longer than half of this. Default 15,000.
   */
  leaseMs?: number | undefined;
  /** Called when the worker is ready, loses Redis, or meets an error. Default none. */
  onStatus?: ((status: QueueStatus) => void) | undefined;
}

/** A worker that is serving. */
export interface RedisWorker {
  /**
   * Takes no more points, finishes those in hand, and disconnects. One that fails meanwhile goes to another worker,
   * since the signal that ends this one may be the cause. With `force: true` (default `false`), also in a second call,
   * it aborts them all and hands them back. So it does if Redis stays away for `leaseMs`.
   */
  close(options?: { force?: boolean }): Promise<void>;
}

const CLOSING_POLL_MS = 20;

const rules = {
  ...sharedRules,
  concurrency: option.integer(1, { min: 1, max: 1e5 }),
  leaseMs: option.integer(15_000, { min: 2 * TICK_MS, max: 2 ** 31 - 1 }),
};

const objectiveRule = option.custom<AsyncObjective<unknown> | Evaluator<unknown>, undefined>(
  undefined,
  'a function or an evaluator',
  (value) => typeof value === 'function' || typeof (value as Partial<Evaluator> | null)?.open === 'function',
);

/**
 * Serves the runs that use `redisQueue` with the same `name` on the Redis at `url`, until it is closed. The objective
 * is a function, or an evaluator such as `workerThreads` or `externalProgram`, which can also end a hung evaluation.
 * It resolves once connected, and rejects with an `EvaluatorError` if it cannot connect or Redis refuses its commands.
 */
export async function redisWorker<X = number[]>(
  url: string | URL,
  objective: ((x: X, context: EvaluationContext) => ReturnType<AsyncObjective> | Steps | AsyncSteps) | Evaluator<X>,
  options: RedisWorkerOptions,
): Promise<RedisWorker> {
  refuseExtraArguments('redisWorker', arguments, 3);
  const address = readAddress(url, 'redisWorker');
  const target = objectiveRule(objective ?? null, 'redisWorker: the objective')!;
  const settings = readOptions('redisWorker', options, rules);
  const evaluator = typeof target === 'function' ? { open: () => sessionOf(target) } : target;
  const bullmq = await import('bullmq');
  const link = await Link.open(address, new Names(settings.name, address.options.db));
  const service = new Service(link, evaluator, settings, new Reporter(address.scrub, settings.onStatus));
  try {
    await service.start();
  } catch (error) {
    link.close();
    throw link.failure('The worker cannot use', error);
  }

  const consumer = startConsumer(bullmq, link, service, settings);
  let isForced = false;
  let closing: Promise<void> | undefined;

  /** It counts polls rather than read the clock, so that a pause does not pass for an outage. */
  async function finishJobs(): Promise<void> {
    let outageMs = 0;
    while (service.isBusy && !isForced && outageMs < settings.leaseMs) {
      const { ticks } = link;
      await delay(CLOSING_POLL_MS);
      outageMs = link.ticks === ticks ? outageMs + CLOSING_POLL_MS : 0;
    }
  }

  async function shutDown(): Promise<void> {
    service.beginClosing();
    // Pausing, unlike BullMQ's gentle close, can still be followed by a close that does not wait for Redis.
    const paused = consumer.pause().catch(() => {});
    await finishJobs();
    await bestEffort(service.endSessions(), settings.leaseMs);
    if (link.isUp) await bestEffort(paused);
    await bestEffort(consumer.close(true));
    link.close();
  }

  return {
    close(given) {
      if (readOptions('close', given, { force: option.boolean(false) }).force) isForced = true;
      return (closing ??= shutDown());
    },
  };
}
