import { randomUUID } from 'node:crypto';
import { EvaluatorError } from '@pso/core';
import type { EvaluationContext, EvaluatorRun, EvaluatorSession, Outcome, StepLimits } from '@pso/core';
import type { Queue } from 'bullmq';
import type { Capacity } from './capacity.js';
import { bestEffort } from './deadline.js';
import { StandbyWatch } from './denials.js';
import { evictionWarning } from './eviction.js';
import type { Link } from './link.js';
import { decode, encode, jobId, RUN_LIFE_MS, type JobData, type Reply, type RunState } from './protocol.js';
import { isTemporary } from './redis-errors.js';
import { readReplies } from './replies.js';
import { errorIn, scrubbed, unpackReturned } from './returned.js';
import type { Reporter } from './status.js';

const LIST_JOBS = `return {redis.call('LRANGE', KEYS[1], 0, -1), redis.call('LRANGE', KEYS[2], 0, -1)}`;

interface Pending {
  x: string;
  stepLimits: StepLimits | undefined;
  /** Whether its job is on the way to Redis, and so cannot be looked for yet. */
  isBeingAdded?: boolean;
  resolve(outcome: Outcome): void;
  reject(error: Error): void;
}

/** One run's side of the queue. */
export class Coordinator implements EvaluatorSession<unknown> {
  readonly ownsTimeout = true;
  private readonly id = randomUUID();
  private readonly pending = new Map<number, Pending>();
  private readonly standbyWatch: StandbyWatch;
  private nextId = 0;
  private hasSucceeded: boolean;
  private failure: Error | undefined;
  private isClosed = false;

  constructor(
    private readonly link: Link,
    private readonly queue: Queue<JobData>,
    private readonly run: EvaluatorRun,
    private readonly name: string,
    private readonly reporter: Reporter,
    private readonly capacity: Capacity,
  ) {
    this.hasSucceeded = run.hasSucceeded;
    this.standbyWatch = new StandbyWatch(link);
  }

  async start(): Promise<void> {
    const { link } = this;
    link.onOutage((message) => this.reporter.report('waitingForRedis', message));
    await link.listen(link.names.replies(this.id), (reply) => this.settle(reply));
    await this.announce();
    await this.removeOrphans();
    this.reporter.warn(await evictionWarning(link));
    await this.reportWorkers();
    link.repeat(
      () => this.tick(),
      (error) => this.fail(error),
    );
  }

  evaluate(x: unknown, _context: EvaluationContext, stepLimits?: StepLimits): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const id = this.nextId++;
      this.pending.set(id, { x: encode(x), stepLimits, resolve, reject });
      this.submit(id).catch((error) => this.fail(error));
    });
  }

  async close(): Promise<void> {
    const { link, queue, id } = this;
    const { redis, names } = link;
    const abandoned = [...this.pending.keys()];
    this.isClosed = true;
    this.pending.clear();
    if (link.isUp) {
      const removals = abandoned.map((job) => queue.remove(jobId(id, job)));
      const deletion = redis.del(names.state(id), names.replies(id));
      await bestEffort(Promise.all([...removals, deletion, redis.publish(names.workers, id)]));
    }
    await bestEffort(queue.close());
    link.close();
  }

  private async submit(id: number): Promise<void> {
    const pending = this.pending.get(id);
    if (!pending) return;
    const options = { jobId: jobId(this.id, id), removeOnComplete: true, removeOnFail: true };
    pending.isBeingAdded = true;
    try {
      await this.queue.add('evaluate', { run: this.id, id, x: pending.x, stepLimits: pending.stepLimits }, options);
    } catch (error) {
      // After an outage, a tick finds that the job is missing.
      if (!isTemporary(error)) throw error;
    } finally {
      pending.isBeingAdded = false;
    }
  }

  /** BullMQ ignores a job whose id it knows, so what is left of the old one goes first, unless a worker holds it. */
  private async resubmit(id: number): Promise<void> {
    await this.queue.remove(jobId(this.id, id));
    await this.submit(id);
  }

  /** A reply may come more than once, and the first counts. */
  private settle(text: string): void {
    let reply;
    try {
      reply = decode<Reply>(text);
    } catch (error) {
      return this.fail(error);
    }
    this.standbyWatch.reset();
    if (reply.sender) this.capacity.hear(reply.sender);
    const pending = this.pending.get(reply.id);
    if (!pending) return;
    this.pending.delete(reply.id);
    if (reply.kind === 'returned') {
      const outcome = scrubbed(unpackReturned(reply), this.link.address.scrub);
      this.hasSucceeded ||= errorIn(outcome) === undefined;
      return pending.resolve(outcome);
    }
    const message = this.link.address.scrub(reply.message);
    if (reply.kind === 'fatal') pending.reject(new EvaluatorError(message));
    else pending.reject(reply.kind === 'timedOut' ? new DOMException(message, 'TimeoutError') : new Error(message));
  }

  private fail(error: unknown): void {
    this.failure ??= this.link.failure('The run cannot use', error);
    for (const pending of this.pending.values()) pending.reject(this.failure);
  }

  private async announce(): Promise<void> {
    const { hasSucceeded, nextId, link } = this;
    const { space, goal, goals, equalityTolerance, timeoutMs } = this.run;
    const pending = [...this.pending.keys()];
    const state: RunState = { space, goal, goals, equalityTolerance, timeoutMs, hasSucceeded, nextId, pending };
    await link.redis.set(link.names.state(this.id), encode(state), 'PX', RUN_LIFE_MS);
  }

  private async tick(): Promise<void> {
    if (this.isClosed) return;
    await this.announce();
    const missing = await this.findMissingJobs();
    // A reply is stored before its job is deleted. So a job that was gone, and has no reply here, was lost.
    await readReplies(this.link, this.id, (reply) => this.settle(reply));
    const lost = missing.filter((id) => this.pending.has(id));
    if (lost.length) this.reporter.warn(await evictionWarning(this.link));
    await Promise.all(lost.map((id) => this.resubmit(id)));
    await this.reportWorkers();
  }

  /** A job is a key with its data, and an entry in one of two lists. Redis may evict each without the other. */
  private async findMissingJobs(): Promise<number[]> {
    const { queue, link } = this;
    const ids = [...this.pending].filter(([, { isBeingAdded }]) => !isBeingAdded).map(([id]) => id);
    const [lists, hasData] = await Promise.all([
      link.redis.eval(LIST_JOBS, 2, queue.toKey('wait'), queue.toKey('active')) as Promise<string[][]>,
      Promise.all(ids.map((id) => link.redis.exists(queue.toKey(jobId(this.id, id))))),
    ]);
    const listed = new Set(lists.flat());
    return ids.filter((id, i) => !hasData[i] || !listed.has(jobId(this.id, id)));
  }

  private async reportWorkers(): Promise<void> {
    const { link } = this;
    const workers = await link.countListeners(link.names.workers);
    if (workers) this.standbyWatch.reset();
    const isDenied = !workers && (await this.standbyWatch.check());
    if (this.isClosed || !link.isUp) return;
    const cause = isDenied ? 'those that are connected have lost their rights' : 'none is connected';
    this.capacity.keepLatest(workers);
    const place = `for ${JSON.stringify(this.name)} on ${link.address.label}`;
    if (workers)
      this.reporter.report('ready', `${workers} ${workers === 1 ? 'worker is' : 'workers are'} connected ${place}.`);
    else this.reporter.report('waitingForWorkers', `Waiting for a worker ${place}: ${cause}.`);
  }

  /** Workers drop the jobs of killed runs too, but there may be no worker. */
  private async removeOrphans(): Promise<void> {
    const jobsByRun = new Map<string, string[]>();
    for (const job of await this.queue.getRanges(['wait'], 0, -1)) {
      const run = job.slice(0, job.lastIndexOf('-'));
      if (!jobsByRun.get(run)?.push(job)) jobsByRun.set(run, [job]);
    }
    for (const [run, jobs] of jobsByRun) {
      if (!(await this.link.stateOf(run))) await Promise.all(jobs.map((job) => this.queue.remove(job)));
    }
  }
}
