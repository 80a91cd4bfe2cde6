import { PsoError } from '../errors.js';
import { Method } from '../method/method.js';
import type { GivenOutcome } from '../outcome.js';
import { PluginHost } from '../plugins/host.js';
import { PrecisionEstimate } from '../precision/estimate.js';
import type { Result, StopReason } from '../result.js';
import { GIVEN_UP, type FullScore } from '../score.js';
import type { ScoredRow } from '../space/rows.js';
import type { Source } from './batch.js';
import { BatchScheduler } from './batch-scheduler.js';
import { Budget } from './budget.js';
import { Gate, type ScoreSink } from './gate.js';
import { LateTrials } from './late-trials.js';
import type { Layer, RunView } from './layer.js';
import { Ledger } from './ledger.js';
import { OnDemandScheduler, withRandomPoints } from './on-demand-scheduler.js';
import { OpenTrial, type OpenBatch } from './open-batch.js';
import { Reporter } from './reporter.js';
import type { Scheduler } from './scheduler.js';
import type { Settings } from './settings.js';
import { pointByPoint, SteadyScheduler } from './steady-scheduler.js';

/** The engine behind every way of running. A driver takes the `next` open batch, and scores it through the gate. */
export class Run<X> implements RunView, ScoreSink {
  readonly ledger: Ledger;
  readonly budget: Budget;
  readonly gate: Gate<X>;
  readonly late: LateTrials;
  readonly precision = new PrecisionEstimate();
  stopReason: StopReason = 'running';
  allowedKeys: readonly number[] | undefined;
  private readonly reporter: Reporter;
  private readonly host: PluginHost;
  private readonly keepsRecords: boolean;
  private method!: Method;
  private scheduler!: Scheduler;
  /** Why the search ended. A layer's closing work goes on after that. */
  private searchEnd: StopReason | undefined;

  /** `layers` are in order from the search to the objective. */
  constructor(
    readonly settings: Settings,
    private readonly layers: readonly Layer[],
  ) {
    this.ledger = new Ledger(settings);
    this.budget = new Budget(settings, this.ledger, layers.find((layer) => layer.closing)?.closing);
    this.late = new LateTrials(settings.codec, this.ledger);
    this.gate = new Gate(settings, this);
    this.keepsRecords = layers.some((layer) => 'record' in layer || 'replay' in layer);
    for (const layer of layers) if (layer.observe) this.ledger.observe((entry) => layer.observe!(entry));
    this.reporter = new Reporter(settings, this.ledger, this.budget, layers, this.precision);
    this.host = new PluginHost(settings, this.ledger, this.budget, this.precision, () => this.pendingRows());
    this.beginSearch(0);
    for (const layer of layers) layer.begin?.(this);
  }

  get skipsRepeats(): boolean {
    return this.host.skipsRepeats;
  }

  get isIdle(): boolean {
    return this.scheduler.isIdle;
  }

  get isDone(): boolean {
    return this.stopReason !== 'running';
  }

  /** Moves the run on, and hands out each open batch once. There is none while it waits for scores, or has ended. */
  next(): OpenBatch | undefined {
    while (!this.isDone) {
      this.scheduler.advance();
      if (this.scheduler.isIdle && this.late.size === 0) this.endPhase();
      else if (!this.keepsRecords || !this.replay()) return this.late.take() ?? this.scheduler.take();
    }
    return undefined;
  }

  /** Ends the run if its signal or its clock says so, and returns whether it did. */
  stopIfInterrupted(): boolean {
    const reason = this.budget.interruption();
    if (reason === undefined) return false;
    this.finish(reason);
    return true;
  }

  finish(reason: StopReason): void {
    this.dropPending();
    this.method.close();
    this.reporter.reportProgress();
    this.stopReason = reason;
    this.closeLayers();
  }

  /** Ends the run because of `error`, and returns the error with the best so far on it. */
  fail(error: unknown): unknown {
    const wasRunning = !this.isDone;
    this.stopReason = 'error';
    if (wasRunning) {
      this.ledger.removeObservers();
      this.dropPending();
      for (const release of [() => this.method.close(), () => this.closeLayers()]) {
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
    const ahead = [...this.scheduler.open()].flatMap((open) => open.scoredAhead());
    return this.reporter.result(this.stopReason, ahead) as Result<X>;
  }

  /** Tells the layers that a trial leaves the run for a caller. */
  handOut(trial: OpenTrial): void {
    for (const layer of this.layers) layer.handOut?.(trial);
  }

  wasHandedOut(trial: OpenTrial): boolean {
    return this.layers.some((layer) => layer.wasHandedOut?.(trial));
  }

  record(trial: OpenTrial, outcome: GivenOutcome, score: FullScore): void {
    // The score is kept first, so that a layer that fails does not lose it.
    trial.open.scores[trial.index] = score;
    if (this.keepsRecords) for (const layer of this.layers) layer.record?.(trial, outcome, score, this);
    this.noteScore(trial.open);
  }

  giveUp(trial: OpenTrial): void {
    this.record(trial, NaN, GIVEN_UP);
  }

  settle({ open, index }: OpenTrial, score: FullScore): void {
    open.scores[index] = score;
    this.noteScore(open);
  }

  findPending(id: number): OpenTrial | undefined {
    const late = this.late.find(id);
    if (late) return new OpenTrial(late, 0);
    const place = id - this.ledger.skippedIds;
    const open = this.scheduler.find(place);
    const trial = open && new OpenTrial(open, place - open.firstPlace);
    return trial?.state === 'pending' ? trial : undefined;
  }

  adopt({ row, score }: ScoredRow, part: string, { id, iteration }: { id: number; iteration: number }): void {
    const { ledger } = this;
    ledger.iterations = Math.max(ledger.iterations, iteration);
    if (score !== GIVEN_UP) ledger.enter(row, 0, score, ledger.part(part), id);
    if (this.settings.onDemand) this.late.remember(row, score);
  }

  dropPending(): void {
    this.scheduler.flush();
    this.late.flush();
  }

  beginSearch(segment: number): void {
    if (segment > 0) this.method.close();
    this.searchEnd = undefined;
    this.budget.beginSearch();
    this.host.setUp(segment);
    this.ledger.steps.rule = this.host.roles;
    this.method = new Method(
      this.host,
      () => this.beginIteration(),
      () => this.reporter.reportWithinIteration(),
    );
    this.follow(this.settings.onDemand ? withRandomPoints(this.method, this, segment) : this.method, this.layers);
    if (segment > 0) this.reporter.reportProgress();
  }

  restartSearch(): void {
    this.method.restart();
  }

  /** Stacks the layers in front of a source, and takes its points from now on. */
  private follow(source: Source, layers: readonly Layer[]): void {
    const { settings, ledger, budget } = this;
    const { stride } = settings.codec;
    const isSteady = settings.schedule === 'steady';
    let stack = isSteady ? pointByPoint(source, stride) : source;
    for (const layer of layers) stack = layer.wrap?.(stack, this) ?? stack;
    if (settings.onDemand) this.scheduler = new OnDemandScheduler(stack, settings, ledger, budget, this.late);
    else if (isSteady) this.scheduler = new SteadyScheduler(stack, settings, ledger, budget);
    else this.scheduler = new BatchScheduler(stack, stride, ledger, budget);
  }

  private pendingRows(): Float64Array[] {
    const { stride } = this.settings.codec;
    // A plugin may ask in its setup, before there is a scheduler.
    const open = [...this.late.open(), ...((this.scheduler as Scheduler | undefined)?.open() ?? [])];
    return open.flatMap(({ batch, scores }) =>
      [...scores.keys()].flatMap((i) => (scores[i] ? [] : batch.row(i, stride))),
    );
  }

  private noteScore(open: OpenBatch): void {
    if (!this.late.enter(open)) this.scheduler.noteScore(open);
    if (this.settings.onDemand && !open.isUnasked) this.late.remember(open.batch.rows, open.scores[0]);
  }

  private beginIteration(): boolean {
    this.searchEnd = this.budget.afterIteration();
    this.reporter.reportProgress();
    if (this.searchEnd) return false;
    this.ledger.iterations++;
    return true;
  }

  /** Goes on from the search to a layer's closing work, and from that to the end of the run. */
  private endPhase(): void {
    const { layers, budget } = this;
    this.searchEnd ??= budget.beforeBatch() ?? budget.interruption() ?? 'exhausted';
    const closer = budget.isSearching ? layers.findIndex((layer) => layer.closing) : -1;
    if (closer < 0) {
      while (this.replay());
      // A journal may have left trials that are still out.
      if (this.searchEnd && this.late.size === 0) this.finish(this.searchEnd);
      return;
    }
    this.method.close();
    budget.endSearch();
    this.follow(layers[closer].closing!.begin(this), layers.slice(closer + 1));
  }

  private replay(): boolean {
    return this.layers.some((layer) => layer.replay?.(this));
  }

  private closeLayers(): void {
    const summary = this.reporter.summary();
    for (const layer of this.layers) layer.close?.(summary);
  }
}
