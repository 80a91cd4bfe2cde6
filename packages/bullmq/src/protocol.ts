import { createHash } from 'node:crypto';
import type { Goal, Goals, SpaceDescription, StepLimits } from '@pso/core';

// Each objective has one BullMQ queue, which all its runs share. A job holds a point and its run's id. The worker
// sends the reply to that run alone, and BullMQ then deletes the job. Redis holds nothing that cannot be made again:
// the run adds any job that has vanished without a reply.

/** Releases whose messages differ never meet, since the version is part of every key. */
export const PREFIX = 'pso-v1';

/** How often both sides check on each other, in milliseconds. */
export const TICK_MS = 500;
/** How long Redis keeps a run's keys after its last sign of life, in milliseconds. */
export const RUN_LIFE_MS = 60_000;

export interface JobData {
  run: string;
  /** Counts the run's evaluations. */
  id: number;
  /** The point, encoded. */
  x: string;
  /** Only in a run with steps. Earlier releases pass over it. */
  stepLimits?: StepLimits;
}

/** What a run keeps telling its workers. */
export interface RunState {
  space: SpaceDescription;
  /** The first release tells neither this nor the next. */
  goal?: Goal;
  equalityTolerance?: number;
  /** Only a run with several objectives has them. */
  goals?: Goals;
  timeoutMs?: number;
  hasSucceeded: boolean;
  /** The id that the next evaluation will get. Of those below it, only the `pending` ones are still wanted. */
  nextId: number;
  pending: number[];
}

export interface Returned {
  kind: 'returned';
  /** The outcome's numbers, which is all that the first release writes and reads. */
  outcome: unknown;
  /** The whole outcome, unless it is a number, from `encodeOutcome`. As text, its `info` is safe from {@link decode}. */
  encoded?: string;
}

export type Answer = Returned | { kind: 'threw' | 'timedOut' | 'fatal'; message: string };

/** The worker that a reply comes from. The first release does not say. */
export interface Sender {
  id: string;
  concurrency: number;
}

export type Reply = Answer & { id: number; sender?: Sender };

/** The keys and channels of one objective. */
export class Names {
  readonly queue: string;
  private readonly base: string;

  constructor(objective: string, database = 0) {
    this.queue = createHash('sha256').update(objective).digest('hex').slice(0, 32);
    // Channels, unlike keys, are shared by all databases of a server.
    this.base = `${PREFIX}:${this.queue}:db${database}`;
  }

  /** Every worker that can serve listens here, which makes them countable, and hears the id of each run that ends. */
  get workers(): string {
    return `${this.base}:workers`;
  }

  /** Every worker listens here too, and here alone while Redis denies it what it needs. */
  get standby(): string {
    return `${this.base}:standby`;
  }

  /** A key that exists while the worker is alive. */
  heartbeat(worker: string): string {
    return `${this.base}:heartbeat:${worker}`;
  }

  state(run: string): string {
    return `${this.base}:state:${run}`;
  }

  /** Both the channel that brings a run its replies, and the list that keeps them in case it was not listening. */
  replies(run: string): string {
    return `${this.base}:replies:${run}`;
  }
}

export const jobId = (run: string, id: number) => `${run}-${id}`;

/** JSON that also carries NaN, the infinities and −0. */
export function encode(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) => {
    if (Object.is(value, -0)) return { $number: '-0' };
    return typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value;
  });
}

export function decode<T>(text: string): T {
  return JSON.parse(text, (_, value: { $number?: unknown } | null) =>
    typeof value?.$number === 'string' ? Number(value.$number) : value,
  ) as T;
}
