import { setTimeout as delay } from 'node:timers/promises';
import type * as BullMq from 'bullmq';
import type { Link } from './link.js';
import { TICK_MS, type JobData } from './protocol.js';
import type { Service, ServiceSettings } from './service.js';

const STALL_CHECKS_PER_LEASE = 3;
/** It bounds how long a waiting job goes unseen after the worker that was woken for it died. */
const IDLE_POLL_SECONDS = 1;

/** Starts the BullMQ worker that takes jobs from the queue and gives them to `service`. */
export function startConsumer(
  { Worker }: typeof BullMq,
  link: Link,
  service: Service,
  { concurrency, leaseMs }: ServiceSettings,
): BullMq.Worker<JobData> {
  class PacedWorker extends Worker<JobData> {
    /** BullMQ pauses only after an error of the connection, and repeats a refused fetch at once. */
    protected override async moveToActive(token: string, name?: string) {
      try {
        return await super.moveToActive(token, name);
      } catch (error) {
        await delay(TICK_MS);
        throw error;
      }
    }
  }

  const worker: PacedWorker = new PacedWorker(link.names.queue, (job) => service.process(job, worker.toKey(job.id!)), {
    ...link.queueOptions,
    concurrency,
    lockDuration: leaseMs,
    stalledInterval: Math.ceil(leaseMs / STALL_CHECKS_PER_LEASE),
    // The service judges stalled jobs itself, since it can tell the run.
    maxStalledCount: Number.MAX_SAFE_INTEGER,
    runRetryDelay: TICK_MS,
    drainDelay: IDLE_POLL_SECONDS,
    // A job whose data was evicted has lost its own options.
    removeOnComplete: { count: 0 },
    removeOnFail: { count: 0 },
  });
  return worker.on('error', (error) => service.reportError(error));
}
