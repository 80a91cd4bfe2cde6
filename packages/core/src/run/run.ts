import { PsoError } from '../errors.js';
import { PluginHost } from '../plugins/host.js';
import type { Result, StopReason } from '../result.js';
import type { GateScore } from '../score.js';
import { Swarm } from '../swarm/swarm.js';
import type { RunState, Steps } from './batch.js';
import { Budget } from './budget.js';
import { Gate } from './gate.js';
import { Ledger, notify } from './ledger.js';
import { withRetries } from './retry.js';
import { search } from './search.js';
import type { Settings } from './settings.js';

/** What the `cache`, `noise` and `journal` options hold. Each brings its own code, so a bundle without it is smaller. */
export interface Extension {
  extend(run: Run<unknown>): void;
}

/** The state machine behind every way of running: `advance`, score the gate's points, and again. */
export class Run<X> implements RunState {
  readonly ledger: Ledger;
  readonly budget: Budget;
  readonly gate: Gate<X>;
  /** Stands between the search and the gate. */
  layer: ((search: Steps, swarm: Swarm) => Steps) | undefined;
  /** Is shown each record of a journal that the search did not get back, with its point's key. */
  recall: ((key: string, score: GateScore) => void) | undefined;
  private steps: Steps | undefined;
  /** Why the search ended. With `noise`, the run goes on for a while after that. */
  private searchEnd: StopReason | undefined;
  private reportedAt = -1;

  constructor(readonly settings: Settings) {
    this.ledger = new Ledger(settings);
    this.budget = new Budget(settings, this.ledger);
    this.gate = new Gate(settings, this.ledger);
    try {
      for (const extension of [settings.cache, settings.noise, settings.journal]) extension?.extend(this);
      this.beginSearch(0);
    } catch (error) {
      this.gate.replay?.close();
      throw error;
    }
  }

  get isDone(): boolean {
    return this.ledger.stopReason !== 'running';
  }

  /** Hands the finished batch's scores to the search and opens the next. Returns `false` once the run has ended. */
  advance(): boolean {
    const { gate, budget } = this;
    while (!this.isDone) {
      const remaining = budget.remaining();
      const reason = budget.afterBatch(remaining);
      const step = reason ? undefined : this.steps!.next(gate.scores);
      if (!step || step.done || !remaining) {
        this.endSearch(reason);
        continue;
      }
      gate.open(step.value, remaining);
      gate.replay?.answer();
      if (!gate.isComplete) return !this.isInterrupted();
    }
    return false;
  }

  /** Ends the run if its signal or its clock says so. */
  isInterrupted(inFlight = 0): boolean {
    const reason = this.budget.isInterruptible && this.budget.interruption();
    if (reason) this.finish(reason, inFlight);
    return !!reason;
  }

  finish(reason: StopReason, inFlight = 0): void {
    this.gate.flush(inFlight);
    this.gate.replay?.takeRest(Infinity);
    this.steps!.return();
    this.report();
    this.ledger.stopReason = reason;
    this.gate.replay?.close();
  }

  /** Ends the run because of `error`, and returns the error with the best so far on it. */
  fail(error: unknown, inFlight = 0): unknown {
    const wasRunning = !this.isDone;
    this.ledger.stopReason = 'error';
    if (wasRunning) {
      this.gate.flush(inFlight);
      for (const release of [() => this.steps!.return(), () => this.gate.replay?.close()]) {
        try {
          release();
        } catch {
          // The first error is the one to report.
        }
      }
    }
    if (error instanceof PsoError) error.result = this.result();
    return error;
  }

  result(): Result<X> {
    return this.ledger.result() as Result<X>;
  }

  beginSearch(segment: number): void {
    this.budget.isClosing = false;
    this.searchEnd = undefined;
    const swarm = new Swarm(this.settings, segment);
    const steps = search(new PluginHost(this, swarm), () => this.beginIteration());
    this.follow(this.layer?.(steps, swarm) ?? steps);
  }

  private follow(steps: Steps): void {
    this.steps?.return();
    this.steps = withRetries(steps, this.settings);
  }

  private beginIteration(): boolean {
    this.searchEnd = this.budget.afterIteration();
    this.report();
    if (!this.searchEnd) this.ledger.iterations++;
    return !this.searchEnd;
  }

  private endSearch(reason: StopReason | undefined): void {
    const { shortlist } = this.ledger;
    this.searchEnd ??= reason ?? 'exhausted';
    if (!shortlist || this.budget.isClosing) return this.finish(this.searchEnd);
    this.budget.isClosing = true;
    this.follow(shortlist.confirm());
  }

  report(): void {
    const { ledger, budget, settings } = this;
    // Neither count ever falls, so their sum tells whether anything has happened.
    const moment = ledger.evaluations + ledger.iterations;
    if (!settings.onProgress || moment === this.reportedAt) return;
    this.reportedAt = moment;
    const progress = { ...ledger.summary(), progress: budget.progress(), elapsedMs: budget.elapsedMs() };
    notify('onProgress', settings.onProgress, progress);
  }
}
