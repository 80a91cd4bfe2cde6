import { once } from 'node:events';
import { EvaluatorError } from '@pso/core';
import type { Redis } from 'ioredis';
import type { Address } from './address.js';
import { finishesWithin } from './deadline.js';
import { decode, PREFIX, TICK_MS, type Names, type RunState } from './protocol.js';
import { isReadOnly, isTemporary } from './redis-errors.js';
import { messageOf } from './status.js';

const CONNECT_MS = 10_000;
const RECONNECT_STEP_MS = 100;
/** The longest pause between two attempts to connect. */
export const MAX_RECONNECT_MS = 1000;
/** A connection that owes an answer for this long is made anew. BullMQ's blocking commands wait for up to 10 s. */
const SILENCE_MS = 15_000;
const KEEP_ALIVE_MS = 10_000;
/** Also how long a connection that was already lost keeps the process alive after it is closed. */
const DISCONNECT_MS = 100;
/** The answer to ioredis's `reconnectOnError` that also sends the refused command again. */
const RECONNECT_AND_RESEND = 2;

/**
 * The connections to Redis, for commands and for listening. Once open, they wait out any outage.
 * Send no transaction or pipeline through them: ioredis repeats single commands after a drop, but aborts those.
 */
export class Link {
  readonly redis: Redis;
  /** How many ticks have succeeded. As a clock, it stands still in an outage and while the process is stopped. */
  ticks = 0;
  /** How many times a connection was lost, or Redis was unable to serve. */
  outages = 0;
  private listener: Redis;
  private readonly clients: Redis[] = [];
  private channel: string | undefined;
  private renewAttendance: (() => Promise<unknown>) | undefined;
  private outageHandler: ((message: string) => void) | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isReplica = false;
  private isClosed = false;
  private readonly onClose = () =>
    this.noteOutage(this.isReplica ? 'it has become a replica' : 'the connection was lost');

  private constructor(
    private readonly Client: typeof Redis,
    readonly address: Address,
    readonly names: Names,
  ) {
    this.redis = this.connect();
    this.listener = this.connect();
    for (const client of [this.redis, this.listener]) client.on('close', this.onClose);
    // A replica takes subscriptions, so the listener would stay behind when the address leads to the new primary.
    this.redis.on('ready', () => this.isReplica && this.listener.disconnect(true));
  }

  static async open(address: Address, names: Names, signal?: AbortSignal): Promise<Link> {
    const link = new Link((await import('ioredis')).Redis, address, names);
    try {
      const ready = Promise.all([link.redis, link.listener].map((client) => once(client, 'ready', { signal })));
      if (!(await finishesWithin(CONNECT_MS, ready))) throw new Error(`no answer in ${CONNECT_MS} ms`);
      return link;
    } catch (error) {
      link.close();
      throw link.failure('Cannot connect to', error);
    }
  }

  get isUp(): boolean {
    return this.redis.status === 'ready' && this.listener.status === 'ready' && !this.isReplica;
  }

  /** The options that BullMQ needs. Its version check is off because that prints to the console. */
  get queueOptions() {
    return { connection: this.redis, prefix: PREFIX, skipVersionCheck: true };
  }

  /** It has no `cause`, because the client's errors hold the arguments of the command, and so a password. */
  failure(opening: string, error: unknown): EvaluatorError {
    return new EvaluatorError(this.address.scrub(`${opening} Redis at ${this.address.label}: ${messageOf(error)}`));
  }

  /** Calls `handler` with a message for the user at each outage. */
  onOutage(handler: (message: string) => void): void {
    this.outageHandler = handler;
  }

  async listen(channel: string, handler: (message: string) => void): Promise<void> {
    this.channel = channel;
    this.listener.removeAllListeners('message').on('message', (_, message) => handler(message));
    await this.listener.subscribe(channel);
  }

  /** It drops the connection, since that needs no rights. */
  stopListening(): void {
    this.channel = undefined;
    this.listener.off('close', this.onClose).disconnect();
    this.listener = this.connect().on('close', this.onClose);
  }

  /** Stays subscribed to a channel until the link is closed, only so as to be counted there. */
  async attend(channel: string): Promise<void> {
    const client = this.connect();
    this.renewAttendance = () => client.subscribe(channel);
    await this.renewAttendance();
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

  /** Runs `tick` again and again, never two at once, until the link is closed. A tick must write to Redis. */
  repeat(tick: () => Promise<void>, onError: (error: unknown) => void): void {
    if (this.isClosed) return;
    this.timer = setTimeout(() => void this.runTick(tick, onError).then(() => this.repeat(tick, onError)), TICK_MS);
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    for (const client of this.clients) client.disconnect();
  }

  private async runTick(tick: () => Promise<void>, onError: (error: unknown) => void): Promise<void> {
    try {
      // Nothing else would show that the listener's connection is dead, or that ioredis failed to subscribe again.
      const subscription = this.channel ? this.listener.subscribe(this.channel) : undefined;
      // Both connections are tried at once, and a refusal waits its turn so that ticks never overlap.
      subscription?.catch(() => {});
      this.renewAttendance?.().catch(() => {});
      await tick();
      await subscription;
      this.isReplica = false;
      this.ticks++;
    } catch (error) {
      if (isTemporary(error)) this.noteOutage(messageOf(error).replace(/\.$/, ''));
      else if (!this.isClosed) onError(error);
    }
  }

  private noteOutage(cause: string): void {
    this.outages++;
    if (!this.isClosed) this.outageHandler?.(`Waiting for Redis at ${this.address.label}: ${cause}.`);
  }

  private connect(): Redis {
    let wasRefused = false;
    const client = new this.Client({
      ...this.address.options,
      maxRetriesPerRequest: null,
      retryStrategy: (attempts) => {
        if (this.isClosed) return null;
        // A replica accepts each connection, which starts ioredis's count of attempts afresh.
        const pauseMs = wasRefused ? MAX_RECONNECT_MS : Math.min(RECONNECT_STEP_MS * attempts, MAX_RECONNECT_MS);
        wasRefused = false;
        return pauseMs;
      },
      reconnectOnError: (error) => {
        // Before the ticks begin, a replica is a wrong address rather than a failover.
        if (!this.timer || !isReadOnly(error)) return false;
        wasRefused = true;
        this.isReplica = true;
        return RECONNECT_AND_RESEND;
      },
      socketTimeout: SILENCE_MS,
      keepAlive: KEEP_ALIVE_MS,
      disconnectTimeout: DISCONNECT_MS,
    });
    // A BullMQ worker duplicates its connection, and may revive the duplicate while it closes. Owned by the link,
    // that one too stays silent and ends for good.
    client.duplicate = () => this.connect();
    client.on('error', () => {}).on('ready', () => this.isClosed && client.disconnect());
    this.clients.push(client);
    return client;
  }
}
