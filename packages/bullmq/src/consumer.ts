import { setTimeout as delay } from 'node:timers/promises';
import type * as BullMq from 'bullmq';
import type { Link } from './link.js';
import { TICK_MS, type JobData } from './protocol.js';
import { isReplyError } from './redis-errors.js';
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
  const process = (job: BullMq.Job<JobData>): Promise<void> => service.process(job, worker.toKey(job.id!));
  const worker = new Worker<JobData>(link.names.queue, process, {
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

  /** BullMQ pauses only after an error of the connection, and would repeat a refused fetch at once. */
  async function rest(): Promise<void> {
    await worker.pause(true);
    await delay(TICK_MS);
    if (!service.isClosing) await worker.resume();
  }

  return worker.on('error', (error) => {
    service.reportError(error);
    if (isReplyError(error) && !worker.isPaused()) void rest();
  });
}
