import { PsoError } from '../errors.js';
import type { Result, StopReason } from '../result.js';
import type { RunState, Steps } from './batch.js';
import { Budget } from './budget.js';
import { Gate } from './gate.js';
import { Ledger, notify } from './ledger.js';
import { Replay } from './replay.js';
import { withRetries } from './retry.js';
import { startSearch } from './search.js';
import type { Settings } from './settings.js';

/** The state machine behind every way of running: `advance`, score the gate's points, and again. */
export class Run<X> implements RunState {
  readonly ledger: Ledger;
  readonly budget: Budget;
  readonly gate: Gate<X>;
  private readonly replay: Replay | undefined;
  private steps: Steps | undefined;
  /** Why the search ended. With `noise`, the run goes on for a while after that. */
  private searchEnd: StopReason | undefined;
  private reportedAt = -1;

  constructor(readonly settings: Settings) {
    this.ledger = new Ledger(settings);
    this.budget = new Budget(settings, this.ledger);
    this.replay = settings.journal && new Replay(settings.journal, settings, this.ledger);
    this.gate = new Gate(settings, this.ledger, this.replay);
    try {
      this.beginSearch();
    } catch (error) {
      this.replay?.close();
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
      const reason = budget.afterBatch();
      const step = reason ? undefined : this.steps!.next(gate.scores);
      if (!step || step.done || !budget.remaining()) this.endSearch(reason);
      else if (!gate.open(step.value, budget.remaining())) this.depart();
      else if (!gate.isComplete) return !this.isInterrupted();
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
    if (this.isDone) return;
    this.gate.flush(inFlight);
    this.replay?.depart(Infinity);
    this.steps!.return();
    this.report();
    this.ledger.stopReason = reason;
    this.replay?.close();
  }

  /** Ends the run because of `error`, and returns the error with the best so far on it. */
  fail(error: unknown, inFlight = 0): unknown {
    const wasRunning = !this.isDone;
    this.ledger.stopReason = 'error';
    if (wasRunning) {
      this.ledger.mute();
      this.gate.flush(inFlight);
      for (const release of [() => this.steps!.return(), () => this.replay?.close()]) {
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

  private beginSearch(): void {
    this.budget.isConfirming = false;
    this.searchEnd = undefined;
    const search = startSearch(this, this.replay?.segment ?? 0, () => this.beginIteration());
    this.steps = withRetries(search, this.settings);
  }

  private beginIteration(): boolean {
    this.searchEnd = this.budget.afterIteration();
    this.report();
    if (!this.searchEnd) this.ledger.iterations++;
    return !this.searchEnd;
  }

  private endSearch(reason: StopReason | undefined): void {
    const { budget, ledger, settings } = this;
    this.searchEnd ??= reason ?? 'exhausted';
    if (!ledger.shortlist || budget.isConfirming) return this.finish(this.searchEnd);
    this.steps!.return();
    budget.isConfirming = true;
    const reserve = Math.min(settings.reserve, budget.remaining());
    this.steps = withRetries(ledger.shortlist.confirm(reserve, ledger.part('noise')), settings);
  }

  private depart(): void {
    this.gate.flush();
    this.replay!.depart(this.replay!.segment);
    this.steps!.return();
    this.beginSearch();
    this.report();
  }

  private report(): void {
    const { ledger, budget, settings } = this;
    // Neither count ever falls, so their sum tells whether anything has happened.
    const moment = ledger.evaluations + ledger.iterations;
    if (!settings.onProgress || moment === this.reportedAt) return;
    this.reportedAt = moment;
    const progress = { ...ledger.summary(), progress: budget.progress(), elapsedMs: budget.elapsedMs() };
    notify('onProgress', settings.onProgress, progress);
  }
}
