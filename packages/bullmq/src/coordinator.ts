import { randomUUID } from 'node:crypto';
import { EvaluatorError, type EvaluatorRun, type EvaluatorSession, type Outcome } from '@pso/core';
import type { Queue } from 'bullmq';
import { briefly, commit, type Link } from './link.js';
import { decode, encode, jobId, RUN_LIFE_MS, type JobData, type Reply, type RunState } from './protocol.js';
import type { Report } from './status.js';

interface Pending {
  x: string;
  resolve(outcome: Outcome): void;
  reject(error: Error): void;
}

/** One run's side of the queue. */
export class Coordinator implements EvaluatorSession<unknown> {
  readonly ownsTimeout = true;
  private readonly id = randomUUID();
  private readonly pending = new Map<number, Pending>();
  private nextId = 0;
  private hasSucceeded: boolean;
  private failure: Error | undefined;
  private isClosed = false;

  constructor(
    private readonly link: Link,
    private readonly queue: Queue<JobData>,
    private readonly run: EvaluatorRun,
    private readonly name: string,
    private readonly report: Report,
  ) {
    this.hasSucceeded = run.hasSucceeded;
  }

  async start(): Promise<void> {
    const { link } = this;
    link.onOutage((message) => this.report('waitingForRedis', message));
    await link.listen(link.names.replies(this.id), (reply) => this.settle(reply));
    await this.announce();
    await this.removeOrphans();
    await this.reportWorkers();
    link.repeat(
      () => this.tick(),
      (error) => this.fail(error),
    );
  }

  evaluate(x: unknown): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const id = this.nextId++;
      this.pending.set(id, { x: encode(x), resolve, reject });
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
      const goodbye = redis.multi().del(names.state(id), names.replies(id)).publish(names.workers, id);
      await briefly(Promise.all([...removals, commit(goodbye)]));
    }
    await briefly(queue.close());
    link.close();
  }

  private async submit(id: number): Promise<void> {
    const x = this.pending.get(id)?.x;
    if (x === undefined) return;
    const options = { jobId: jobId(this.id, id), removeOnComplete: true, removeOnFail: true };
    await this.queue.add('evaluate', { run: this.id, id, x }, options);
  }

  /** A reply may come more than once, and the first counts. */
  private settle(text: string): void {
    let reply;
    try {
      reply = decode<Reply>(text);
    } catch (error) {
      return this.fail(error);
    }
    const pending = this.pending.get(reply.id);
    if (!pending) return;
    this.pending.delete(reply.id);
    if (reply.kind === 'returned') {
      this.hasSucceeded = true;
      return pending.resolve(reply.outcome as Outcome);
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
    const { space, timeoutMs } = this.run;
    const state: RunState = { space, timeoutMs, hasSucceeded, nextId, pending: [...this.pending.keys()] };
    await link.redis.set(link.names.state(this.id), encode(state), 'PX', RUN_LIFE_MS);
  }

  private async tick(): Promise<void> {
    if (this.isClosed) return;
    const { redis, names } = this.link;
    await this.announce();
    const ids = [...this.pending.keys()];
    const exists = await Promise.all(ids.map((id) => redis.exists(this.queue.toKey(jobId(this.id, id)))));
    // A reply is stored before its job is deleted. So a job that was gone, and has no reply here, was lost.
    const inbox = names.replies(this.id);
    const [replies] = await commit(redis.multi().lrange(inbox, 0, -1).del(inbox));
    for (const reply of replies as string[]) this.settle(reply);
    await Promise.all(ids.filter((_, i) => !exists[i]).map((id) => this.submit(id)));
    await this.reportWorkers();
  }

  private async reportWorkers(): Promise<void> {
    const { link } = this;
    const workers = await link.countListeners(link.names.workers);
    if (this.isClosed || !link.isUp) return;
    const place = `for ${JSON.stringify(this.name)} on ${link.address.label}`;
    if (workers) this.report('ready', `${workers} ${workers === 1 ? 'worker is' : 'workers are'} connected ${place}.`);
    else this.report('waitingForWorkers', `Waiting for a worker ${place}: none is connected.`);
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
