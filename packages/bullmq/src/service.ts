import { randomUUID } from 'node:crypto';
import type { Evaluator } from '@pso/core';
import type { Job } from 'bullmq';
import { Standby } from './denials.js';
import { evictionWarning } from './eviction.js';
import type { Link } from './link.js';
import { LostWorkers, MAX_LOST_WORKERS } from './lost-workers.js';
import { checkPermissions } from './permissions.js';
import { decode, encode, TICK_MS, type Answer, type JobData, type Reply } from './protocol.js';
import { isDenied, isLostLease, isTemporary } from './redis-errors.js';
import { sendReply } from './replies.js';
import { hasOnlyFiniteNumbers } from './returned.js';
import { ShutdownGrace } from './shutdown-grace.js';
import type { Reporter } from './status.js';
import { WorkerSession } from './worker-session.js';

export interface ServiceSettings {
  name: string;
  concurrency: number;
  leaseMs: number;
}

const LOST_LEASE_MESSAGE =
  'The worker lost its lease on a point, as it does in a long pause or outage. Another may evaluate that point too.';

/** Whether an answer may come from a killed child. An objective can catch that error, and return NaN or infinity. */
function mayBeInterrupted(answer: Answer): boolean {
  return answer.kind !== 'returned' || !hasOnlyFiniteNumbers(answer);
}

/** A worker's side of the queue. It serves any number of runs, each through a session of its own. */
export class Service {
  private readonly id = randomUUID();
  private readonly sessions = new Map<string, WorkerSession>();
  private readonly closingSessions = new Set<Promise<void>>();
  /** The work on each job in hand, by the job's key. */
  private readonly jobs = new Map<string, Promise<void>>();
  private readonly closing = new AbortController();
  private readonly lostWorkers: LostWorkers;
  private readonly standby: Standby;
  private readonly grace: ShutdownGrace;
  /** Settles when no point is on its last attempt here. */
  private lastAttempts: Promise<unknown> = Promise.resolve();
  /** Whether an outage or a failed tick has been reported since the worker last said that it is ready. */
  private wasDown = false;

  constructor(
    private readonly link: Link,
    private readonly evaluator: Evaluator<unknown>,
    private readonly settings: ServiceSettings,
    private readonly reporter: Reporter,
  ) {
    this.lostWorkers = new LostWorkers(link, settings.leaseMs);
    this.standby = new Standby(link);
    this.grace = new ShutdownGrace(settings.concurrency);
  }

  get isBusy(): boolean {
    return this.jobs.size > 0;
  }

  get isClosing(): boolean {
    return this.closing.signal.aborted;
  }

  async start(): Promise<void> {
    const { link, reporter } = this;
    link.onOutage((message) => {
      this.wasDown = true;
      if (!this.standby.isOn) reporter.report('waitingForRedis', message);
    });
    await checkPermissions(link);
    await this.lostWorkers.heartbeat();
    reporter.warn(await evictionWarning(link));
    await this.listen();
    await link.attend(link.names.standby);
    this.reportReady();
    link.repeat(
      () => this.tick(),
      (error) => {
        this.wasDown = true;
        this.reportError(error);
      },
    );
  }

  /** A job that ends here without a reply is handed back: its run adds it again, if that is alive. */
  process(job: Job<JobData>, key: string): Promise<void> {
    // After an outage the queue may deliver a job that this worker is still evaluating.
    const work =
      this.jobs.get(key) ??
      this.admit(job, key)
        .catch((error) => this.reportError(error))
        .finally(() => this.jobs.delete(key));
    this.jobs.set(key, work);
    return work;
  }

  reportError(error: unknown): void {
    if (this.isClosing) return;
    if (isDenied(error)) return this.standBy(error);
    if (!this.link.isUp || isTemporary(error)) return;
    const { message } = this.link.failure('The worker had trouble with', error);
    this.reporter.report('error', isLostLease(error) ? LOST_LEASE_MESSAGE : message);
  }

  /** From now on it starts no evaluation, and hands back those that fail. */
  beginClosing(): void {
    this.closing.abort();
  }

  /** Aborts every evaluation, and closes every session. */
  async endSessions(): Promise<void> {
    for (const run of this.sessions.keys()) this.endSession(run);
    await Promise.all(this.closingSessions);
  }

  private listen(): Promise<void> {
    return this.link.listen(this.link.names.workers, (run) => this.endSession(run));
  }

  private standBy(denial: unknown): void {
    const { message } = this.link.failure('The worker is waiting to get its rights back on', denial);
    if (!this.standby.isOn) this.reporter.report('error', message);
    this.standby.enter();
    this.wasDown = true;
  }

  private async tick(): Promise<void> {
    const { link } = this;
    await this.lostWorkers.heartbeat();
    if (await this.standby.tryToLeave()) await this.listen();
    const sessions = [...this.sessions];
    const states = await Promise.all(sessions.map(([run]) => link.stateOf(run)));
    if (!link.isUp) return;
    for (const [i, [run, session]] of sessions.entries()) {
      const state = states[i];
      if (state) session.update(state);
      // After an outage the run needs time to come back too, and hours of work may hang on that.
      session.missedTicks = state || this.wasDown ? 0 : session.missedTicks + 1;
      if (session.missedTicks * TICK_MS > this.settings.leaseMs) this.endSession(run);
    }
    if (this.standby.isOn) return;
    if (this.wasDown) this.reportReady();
    this.wasDown = false;
  }

  /** Decides from the workers that were lost on a job whether, and when, it is attempted. */
  private async admit({ data, stalledCounter }: Job<JobData>, key: string): Promise<void> {
    const lost = stalledCounter ? await this.lostWorkers.count(key, this.closing.signal) : 0;
    if (this.isClosing) return;
    if (lost >= MAX_LOST_WORKERS) {
      return this.reply(data, { kind: 'threw', message: `${lost} workers were lost while they evaluated this point` });
    }
    if (lost < MAX_LOST_WORKERS - 1) return this.attempt(data, key);
    // A point that kills a worker takes its neighbours with it. One at a time, only that point uses up its attempts.
    const attempt = this.lastAttempts.then(() => this.attempt(data, key));
    this.lastAttempts = attempt.catch(() => {});
    return attempt;
  }

  private async attempt(job: JobData, key: string): Promise<void> {
    const answer = await this.evaluate(job, key);
    if (answer) await this.reply(job, answer);
    else await this.lostWorkers.recordHandBack(key);
  }

  /** `undefined` if the point is no longer wanted, or must go to another worker. */
  private async evaluate({ run, id, x, stepLimits }: JobData, key: string): Promise<Answer | undefined> {
    const [state] = await Promise.all([this.link.stateOf(run), this.lostWorkers.recordStart(key)]);
    if (!state || this.isClosing || (id < state.nextId && !state.pending.includes(id))) return undefined;
    const session =
      this.sessions.get(run) ??
      new WorkerSession(this.evaluator, state, this.settings.concurrency, this.link.address.scrub);
    this.sessions.set(run, session);
    const startedAt = performance.now();
    const answer = await session.evaluate(id, decode(x), stepLimits);
    this.grace.earn(performance.now() - startedAt);
    if (!answer || !mayBeInterrupted(answer)) return answer;
    await this.grace.wait();
    return this.isClosing ? undefined : answer;
  }

  private endSession(run: string): void {
    const closed = this.sessions.get(run)?.close();
    if (!closed) return;
    this.sessions.delete(run);
    this.closingSessions.add(closed);
    void closed.then(() => this.closingSessions.delete(closed));
  }

  private async reply(job: JobData, answer: Answer): Promise<void> {
    const { link } = this;
    if (answer.kind === 'fatal') this.reporter.report('error', answer.message);
    const reply: Reply = { ...answer, id: job.id, sender: { id: this.id, concurrency: this.settings.concurrency } };
    if ('message' in reply) reply.message = link.address.scrub(reply.message);
    await sendReply(link, job.run, encode(reply));
  }

  private reportReady(): void {
    this.reporter.report('ready', `Serving ${JSON.stringify(this.settings.name)} on ${this.link.address.label}.`);
  }
}
