import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { MAX_RECONNECT_MS, type Link } from './link.js';
import { RUN_LIFE_MS, TICK_MS } from './protocol.js';

/** A point that this many workers died on counts as having thrown, so that it cannot take down all the others. */
export const MAX_LOST_WORKERS = 3;

const FIELD_PREFIX = 'pso-worker:';
/** A plain HSET would bring back a job that was deleted. */
const SET_IF_PRESENT = `if redis.call('EXISTS', KEYS[1]) == 1 then redis.call('HSET', KEYS[1], ARGV[1], 1) end`;

/**
 * Counts the workers that died on a job. BullMQ's count of stalls will not do, since an outage or a pause stalls a job
 * too. So each worker writes its id into the jobs that it starts, and keeps a heartbeat. One without is lost.
 */
export class LostWorkers {
  private readonly id = randomUUID();
  private readonly field = FIELD_PREFIX + this.id;

  constructor(
    private readonly link: Link,
    private readonly leaseMs: number,
  ) {}

  async heartbeat(): Promise<void> {
    const { redis, names } = this.link;
    await redis.set(names.heartbeat(this.id), '', 'PX', Math.min(this.leaseMs, RUN_LIFE_MS));
  }

  async recordStart(jobKey: string): Promise<void> {
    await this.link.redis.eval(SET_IF_PRESENT, 1, jobKey, this.field);
  }

  /** For a job that this worker leaves unanswered, so that its later exit is not held against the point. */
  async recordHandBack(jobKey: string): Promise<void> {
    await this.link.redis.hdel(jobKey, this.field);
  }

  /** A count that would fail the point must hold for a lease without an outage, in which the living come back. */
  async count(jobKey: string, signal: AbortSignal): Promise<number> {
    const { link } = this;
    const neededTicks = (this.leaseMs + MAX_RECONNECT_MS) / TICK_MS;
    let { ticks: firstTick, outages } = link;
    while (true) {
      const silent = await this.countSilent(jobKey);
      if (link.outages !== outages) ({ ticks: firstTick, outages } = link);
      if (silent < MAX_LOST_WORKERS || link.ticks - firstTick >= neededTicks || signal.aborted) return silent;
      await delay(TICK_MS);
    }
  }

  private async countSilent(jobKey: string): Promise<number> {
    const { redis, names } = this.link;
    const fields = await redis.hkeys(jobKey);
    const others = fields.filter((field) => field.startsWith(FIELD_PREFIX) && field !== this.field);
    if (!others.length) return 0;
    const alive = await redis.exists(others.map((field) => names.heartbeat(field.slice(FIELD_PREFIX.length))));
    return others.length - alive;
  }
}
