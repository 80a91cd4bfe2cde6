import { once } from 'node:events';
import { readOptions, refuseExtraArguments, type Evaluator } from '@pso/core';
import { readAddress } from './address.js';
import { Capacity } from './capacity.js';
import { Coordinator } from './coordinator.js';
import { Link } from './link.js';
import { callback, sharedRules } from './options.js';
import { Names, type JobData } from './protocol.js';
import { Reporter, type QueueStatus } from './status.js';

/** The options of {@link redisQueue}. */
export interface RedisQueueOptions {
  /** The objective's identity. Only workers with the same name get the run's points. */
  name: string;
  /** Called when the run starts or stops waiting for workers or for Redis, or their number changes. Default none. */
  onStatus?: ((status: QueueStatus) => void) | undefined;
  /** Called with how many points the workers that have answered can evaluate at once, when that changes. Default none. */
  onCapacity?: ((points: number) => void) | undefined;
}

/** Nothing here reads BullMQ's log of events, which cannot be turned off. */
const KEPT_EVENTS = 100;

const rules = { ...sharedRules, onCapacity: callback<number>() };

/**
 * Evaluates on the machines that run `redisWorker`, through the Redis at `url`. The run's `concurrency` (default 16)
 * is the most points that are out at once. `timeoutMs` counts from when a worker calls the objective.
 * A Redis that cannot be reached at the start is an `EvaluatorError`, and a later outage is waited out.
 */
export function redisQueue(url: string | URL, options: RedisQueueOptions): Evaluator<unknown> {
  refuseExtraArguments('redisQueue', arguments, 2);
  const address = readAddress(url, 'redisQueue');
  const { name, onStatus, onCapacity } = readOptions('redisQueue', options, rules);
  const names = new Names(name, address.options.db);
  return {
    defaults: { concurrency: 16 },
    async open(run) {
      const { Queue } = await import('bullmq');
      const link = await Link.open(address, names, run.signal);
      const streams = { events: { maxLen: KEPT_EVENTS } };
      const queue = new Queue<JobData>(names.queue, { ...link.queueOptions, streams });
      // An error that matters also rejects a command.
      queue.on('error', () => {});
      const reporter = new Reporter(address.scrub, onStatus);
      const coordinator = new Coordinator(link, queue, run, name, reporter, new Capacity(onCapacity));
      try {
        run.signal.throwIfAborted();
        await Promise.race([coordinator.start(), once(run.signal, 'abort')]);
        return coordinator;
      } catch (error) {
        await coordinator.close();
        throw link.failure('The run cannot use', error);
      }
    },
  };
}
