import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { EvaluatorError } from '@pso/core';
import type { Redis } from 'ioredis';
import type { Address } from './address.js';
import { decode, TICK_MS, type Names, type RunState } from './protocol.js';
import { messageOf } from './status.js';

const CONNECT_MS = 10_000;
/** How long a parting command may take, since Redis may be gone. */
const FAREWELL_MS = 3000;

export async function briefly(work: Promise<unknown>): Promise<void> {
  const settled = new AbortController();
  await Promise.race([work.catch(() => {}), delay(FAREWELL_MS, undefined, settled)]);
  settled.abort();
}

/** The connections to Redis, for commands and for listening. Once open, they wait out any outage. */
export class Link {
  readonly redis: Redis;
  private readonly listener: Redis;
  private readonly clients: Redis[] = [];
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  private constructor(
    private readonly Client: typeof Redis,
    readonly address: Address,
    readonly names: Names,
  ) {
    this.redis = this.connect();
    this.listener = this.connect();
  }

  static async open(address: Address, names: Names, signal?: AbortSignal): Promise<Link> {
    const link = new Link((await import('ioredis')).Redis, address, names);
    const settled = new AbortController();
    try {
      await Promise.race([
        Promise.all([link.redis, link.listener].map((client) => once(client, 'ready', { signal }))),
        delay(CONNECT_MS, undefined, settled).then(() => Promise.reject(new Error(`no answer in ${CONNECT_MS} ms`))),
      ]);
      return link;
    } catch (error) {
      link.close();
      throw link.failure('Cannot connect to', error);
    } finally {
      settled.abort();
    }
  }

  get isUp(): boolean {
    return this.redis.status === 'ready' && this.listener.status === 'ready';
  }

  /** The options that BullMQ needs. Its version check is off because that prints warnings. */
  get queueOptions() {
    return { connection: this.redis, skipVersionCheck: true };
  }

  /** It has no `cause`, because the client's errors hold the arguments of the command, and so a password. */
  failure(deed: string, error: unknown): EvaluatorError {
    return new EvaluatorError(this.address.scrub(`${deed} Redis at ${this.address.label}: ${messageOf(error)}`));
  }

  /** Calls `handler` with a message for the user whenever a connection is lost. */
  onOutage(handler: (message: string) => void): void {
    const message = `Waiting for Redis at ${this.address.label}: the connection was lost.`;
    for (const client of [this.redis, this.listener]) client.on('close', () => this.isClosed || handler(message));
  }

  async listen(channel: string, handler: (message: string) => void): Promise<void> {
    this.listener.on('message', (_, message) => handler(message));
    await this.listener.subscribe(channel);
  }

  async countListeners(channel: string): Promise<number> {
    const [, count] = await this.redis.pubsub('NUMSUB', channel);
    return Number(count);
  }

  /** `undefined` unless the run is alive. A killed process stops listening at once, and a dead machine's key expires. */
  async stateOf(run: string): Promise<RunState | undefined> {
    const [state, listeners] = await Promise.all([
      this.redis.get(this.names.state(run)),
      this.countListeners(this.names.replies(run)),
    ]);
    return state && listeners ? decode<RunState>(state) : undefined;
  }

  /** Runs `tick` again and again, never two at once, until the link is closed. */
  repeat(tick: () => Promise<void>, onError: (error: unknown) => void): void {
    this.timer = setTimeout(() => {
      void tick()
        .catch((error) => this.isClosed || onError(error))
        .then(() => this.isClosed || this.repeat(tick, onError));
    }, TICK_MS);
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    for (const client of this.clients) client.disconnect();
  }

  private connect(): Redis {
    const client = new this.Client({
      ...this.address.options,
      maxRetriesPerRequest: null,
      retryStrategy: (attempts) => (this.isClosed ? null : Math.min(100 * attempts, 2000)),
      keepAlive: 10_000,
      // Also how long a connection that was already lost keeps the process alive after it is closed.
      disconnectTimeout: 100,
    });
    // A BullMQ worker duplicates its connection, and may revive the duplicate while it closes. Owned by the link,
    // that one too stays silent and ends for good.
    client.duplicate = () => this.connect();
    client.on('error', () => {}).on('ready', () => this.isClosed && client.disconnect());
    this.clients.push(client);
    return client;
  }
}

/** Runs a transaction, and throws the first error in it. */
export async function commit(transaction: ReturnType<Redis['multi']>): Promise<unknown[]> {
  const results = (await transaction.exec()) ?? [];
  return results.map(([error, result]) => {
    if (error) throw error;
    return result;
  });
}
