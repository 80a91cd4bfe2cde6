import type { Evaluator } from '@pso/core';
import type { Job } from 'bullmq';
import { Engagement } from './engagement.js';
import { commit, type Link } from './link.js';
import { decode, encode, RUN_LIFE_MS, type JobData, type Reply, type Verdict } from './protocol.js';
import { messageOf, type Report } from './status.js';

/** A point that this many workers died on counts as having thrown, so that it cannot take down all the others. */
const MAX_LOST_WORKERS = 3;

export interface ServiceSettings {
  name: string;
  concurrency: number;
  leaseMs: number;
}

/** A worker's side of the queue. It serves any number of runs, each through a session of its own. */
export class Service {
  private readonly engagements = new Map<string, Engagement>();
  private readonly endings = new Set<Promise<void>>();
  private isStopped = false;

  constructor(
    private readonly link: Link,
    private readonly evaluator: Evaluator<unknown>,
    private readonly settings: ServiceSettings,
    private readonly report: Report,
  ) {}

  async start(): Promise<void> {
    const { link } = this;
    let wasDown = false;
    link.onOutage((message) => {
      wasDown = true;
      this.report('waitingForRedis', message);
    });
    await link.listen(link.names.workers, (run) => this.end(run));
    this.reportReady();
    const tick = async () => {
      const states = await Promise.all(
        [...this.engagements].map(async (entry) => [...entry, await link.stateOf(entry[0])] as const),
      );
      if (!link.isUp) return;
      if (wasDown) this.reportReady();
      for (const [run, engagement, state] of states) {
        if (state) engagement.update(state);
        // After an outage the run needs time to come back too, and hours of work may hang on that.
        else if (wasDown) engagement.seenAt = performance.now();
        else if (performance.now() - engagement.seenAt > this.settings.leaseMs) this.end(run);
      }
      wasDown = false;
    };
    link.repeat(tick, (error) => this.reportError(error));
  }

  /** A job that ends here without a reply is added again by its run, if that is alive. */
  async process({ data: { run, id, x }, stalledCounter }: Job<JobData>): Promise<void> {
    const state = await this.link.stateOf(run);
    if (!state || this.isStopped || (id < state.nextId && !state.pending.includes(id))) return;
    if (stalledCounter >= MAX_LOST_WORKERS) {
      return this.reply(run, id, {
        kind: 'threw',
        message: `${stalledCounter} workers were lost while they evaluated this point`,
      });
    }
    const engagement = this.engagements.get(run) ?? new Engagement(this.evaluator, state, this.settings.concurrency);
    this.engagements.set(run, engagement);
    const verdict = await engagement.evaluate(id, decode(x));
    if (verdict) await this.reply(run, id, verdict);
  }

  reportError(error: unknown): void {
    if (!this.isStopped && this.link.isUp)
      this.report('error', this.link.failure('The worker had trouble with', error).message);
  }

  /** Calls off every evaluation, and closes every session. */
  async stop(): Promise<void> {
    this.isStopped = true;
    for (const run of this.engagements.keys()) this.end(run);
    await Promise.all(this.endings);
  }

  private end(run: string): void {
    const ending = this.engagements.get(run)?.end();
    if (!ending) return;
    this.engagements.delete(run);
    this.endings.add(ending);
    void ending.then(() => this.endings.delete(ending));
  }

  private async reply(run: string, id: number, verdict: Verdict): Promise<void> {
    const { redis, names, address } = this.link;
    if (verdict.kind === 'fatal') this.report('error', verdict.message);
    let text;
    try {
      text = encode({
        ...verdict,
        ...('message' in verdict && { message: address.scrub(verdict.message) }),
        id,
      } satisfies Reply);
    } catch (error) {
      return this.reply(run, id, {
        kind: 'fatal',
        message: `The objective returned something that is not a score: ${messageOf(error)}`,
      });
    }
    const inbox = names.replies(run);
    await commit(redis.multi().rpush(inbox, text).pexpire(inbox, RUN_LIFE_MS).publish(inbox, text));
  }

  private reportReady(): void {
    this.report('ready', `Serving ${JSON.stringify(this.settings.name)} on ${this.link.address.label}.`);
  }
}
