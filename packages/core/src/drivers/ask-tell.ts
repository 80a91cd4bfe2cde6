import { isRecord, option, refuse, refuseExtraArguments } from '../check.js';
import type { Entry } from '../check-options.js';
import type { Values } from '../constraints.js';
import { OptionError } from '../errors.js';
import type { Report } from '../journal/tell.js';
import type { OptimizerOptions } from '../options.js';
import type { GivenOutcome } from '../outcome.js';
import type { Result } from '../result.js';
import { OpenTrial } from '../run/open-batch.js';
import { Queue } from '../run/queue.js';
import type { Run } from '../run/run.js';
import { areSameNumbers } from '../space/rows.js';
import type { Variables } from '../space/space.js';
import type { PointOf, Space } from '../space/types.js';
import { readSetup, startRun, type Setup } from '../start.js';
import type { Steps } from '../steps/types.js';
import type { Trial } from '../trial.js';
import { collectPending } from './pending.js';

/** What a result is for: a trial or its id. With `x`, the settings that were really used. With no `id`, a result that nobody asked for. */
export type Told<X = number[]> = Trial<X> | number | { readonly id?: number | undefined; readonly x?: X | undefined };

/** A run whose caller does the evaluating. */
export interface Optimizer<X = number[]> {
  /**
   * Hands out up to `limit` (default all) new trials. It returns none when the run is done, or must wait for trials
   * that are out: for the rest of the present batch, or with `steady` while `batchSize` are out. With `onDemand` it
   * never waits, and the default is `batchSize`.
   */
  ask(limit?: number): Trial<X>[];
  /**
   * Reports a trial's outcome, in any order. An `Error` counts as thrown by the objective. With a journal, another
   * outcome for a trial that has ended corrects it. A plain generator is run here, within the trial's `stepLimits`.
   */
  tell(trial: Told<X>, outcome: GivenOutcome | Steps | Error): void;
  /** Ends a pending trial that will have no result. It is no failure, and costs no budget. */
  giveUp(trial: Trial<X> | number): void;
  /** The trials that were handed out and have not ended, also those that a journal has from an earlier run. */
  readonly pending: Trial<X>[];
  /** Whether the run has ended. */
  readonly done: boolean;
  /** The best so far. Its `stopReason` is `running` until the run is done. */
  result(): Result<X>;
  /** Ends the run now, as `aborted`, and closes its journal. */
  stop(): void;
}

const PENDING = 'one that ask gave out and that was not told yet';

class AskTell<X> {
  private run!: Run<X>;
  /** The trials that `ask` has still to hand out. */
  private waiting = new Queue<OpenTrial>();
  /** The pending trials that some caller has. */
  private readonly out = new Map<number, OpenTrial>();
  /** The ids of those that were handed out here, and not only by an earlier run. */
  private readonly outHere = new Set<number>();
  /** A caller may have changed one of these points in place, which does not tell of other settings. */
  private readonly ownPoints = new WeakSet<object>();
  private usedSpace: Variables<unknown> | undefined;
  private isMuted = false;

  constructor(private readonly setup: Setup) {
    this.start();
  }

  get isDone(): boolean {
    this.act();
    return this.run.isDone;
  }

  get pending(): Trial<X>[] {
    return Array.from(this.out.values(), (trial) => this.toTrial(trial)).sort((a, b) => a.id - b.id);
  }

  result(): Result<X> {
    return this.run.result();
  }

  stop(): void {
    this.act(() => this.run.finish('aborted'));
  }

  ask(limit: number | undefined): Trial<X>[] {
    const { ledger, budget, settings } = this.run;
    const count = option.integer(settings.onDemand ? settings.batchSize : Infinity, { min: 1 })(limit, 'ask: limit');
    if (!budget.interruption()) ledger.wantedIds = ledger.nextId + count;
    this.act();
    ledger.wantedIds = 0;
    if (this.run.isDone || budget.interruption()) return [];
    const trials: Trial<X>[] = [];
    for (let trial; trials.length < count && (trial = this.waiting.shift());) {
      if (trial.state === 'pending') trials.push(this.handOut(trial));
    }
    return trials;
  }

  tell(told: Told<X>, given: GivenOutcome | Steps | Error): void {
    const { id, x } = isRecord(told) ? told : { id: told, x: undefined };
    const trial = this.out.get(id as number);
    const outcome = this.run.gate.followed(trial, given) as GivenOutcome | Error;
    const report = { id: id as number | undefined, x: this.ownPoints.has(x as object) ? undefined : x, outcome };
    const hasEnded = report.id !== undefined && !trial;
    const { stopReason } = this.run;
    if (hasEnded && this.setup.options.journal && !['aborted', 'error'].includes(stopReason))
      return this.correct(report);
    if (this.run.isDone) refuse('tell: the run', stopReason, 'still running');
    if (!trial && (hasEnded || x === undefined)) refuse('tell: the trial', id ?? told, PENDING);
    // A wrong point or outcome leaves the trial pending, to be told again.
    const used = this.usedNumbers(trial ? report.x : x, trial);
    if (!(outcome instanceof Error)) this.run.gate.check(trial ? this.run.gate.point(trial) : (x as X), outcome);
    const displaced = trial ? undefined : this.toDisplace();
    this.end(trial ?? new OpenTrial(this.run.late.createUnasked(used!), 0), (ending) => {
      if (outcome instanceof Error) this.run.gate.reject(ending, outcome, false, used);
      else this.run.gate.accept(ending, outcome, used);
      if (displaced) this.run.giveUp(displaced);
    });
  }

  giveUp(given: Trial<X> | number): void {
    const id = typeof given === 'number' ? given : given?.id;
    if (this.run.isDone) refuse('giveUp: the run', this.run.stopReason, 'still running');
    this.end(this.out.get(id) ?? refuse('giveUp: the trial', id ?? given, PENDING), (trial) => this.run.giveUp(trial));
  }

  private start(): void {
    const { settings } = this.setup;
    const unlessMuted = <T>(callback?: (event: T) => void) =>
      callback && ((event: T) => this.isMuted || callback(event));
    const callbacks = {
      onEvaluation: unlessMuted(settings.onEvaluation),
      onProgress: unlessMuted(settings.onProgress),
    };
    this.run = startRun<X>({ ...this.setup, settings: { ...settings, ...callbacks } });
    this.waiting = new Queue();
    this.out.clear();
    this.act();
  }

  /** Does `action` to the run, and moves the run on. */
  private act(action?: () => void): void {
    const { run } = this;
    if (run.isDone) return;
    try {
      action?.();
      collectPending(run, { push: (trial) => this.collect(trial) });
      // Trials that are out are being evaluated, and must not be lost.
      if (!run.isDone && this.outHere.size === 0) run.stopIfInterrupted();
    } catch (error) {
      throw run.fail(error);
    }
  }

  /** A caller that cannot ask for more points than a batch has gets an earlier run's again, in case it has lost them. */
  private collect(trial: OpenTrial): void {
    const isOutHere = this.outHere.has(trial.id);
    const isOut = isOutHere || this.run.wasHandedOut(trial);
    if (isOut) this.out.set(trial.id, trial);
    if (!(this.run.settings.onDemand ? isOut : isOutHere)) this.waiting.push(trial);
  }

  private handOut(trial: OpenTrial): Trial<X> {
    this.out.set(trial.id, trial);
    this.outHere.add(trial.id);
    this.act(() => this.run.handOut(trial));
    return this.toTrial(trial);
  }

  private toTrial(trial: OpenTrial): Trial<X> {
    const x = this.run.gate.point(trial);
    this.ownPoints.add(x as object);
    const { stepLimits } = trial.open;
    return { id: trial.id, x, state: 'pending', ...(stepLimits && { stepLimits: structuredClone(stepLimits) }) };
  }

  private end(trial: OpenTrial, score: (trial: OpenTrial) => void): void {
    this.out.delete(trial.id);
    this.outHere.delete(trial.id);
    this.act(() => score(trial));
  }

  /** The numbers of a point that a caller has told, unless it is the trial's own. */
  private usedNumbers(x: unknown, trial: OpenTrial | undefined): number[] | undefined {
    if (x === undefined) return undefined;
    const { codec } = this.run.settings;
    const numbers = (this.usedSpace ??= codec.space.betweenSteps()).demand(x, 'tell: x');
    return trial && areSameNumbers(numbers, codec.numbers(trial.rows, trial.offset)) ? undefined : numbers;
  }

  /** The trial whose share of the budget a result that nobody asked for must take, if the rest is spent. */
  private toDisplace(): OpenTrial | undefined {
    const { ledger, settings } = this.run;
    if (ledger.evaluations + ledger.pending < settings.maxEvaluations) return undefined;
    const unsent = this.waiting.take(Infinity).filter((trial) => trial.state === 'pending');
    for (const trial of unsent) this.waiting.push(trial);
    const spare = unsent.findLast(({ id }) => !this.out.has(id));
    if (spare) return spare;
    const advice = 'Give up a pending trial, or raise maxEvaluations.';
    throw new OptionError('tell: the budget has no room for a result that nobody asked for.', { advice });
  }

  /** All that followed from an outcome follows anew: the journal takes the correction, and is replayed. */
  private correct(report: Report): void {
    const { options, settings, constraints } = this.setup;
    this.isMuted = true;
    try {
      this.stop();
      options.journal!.tell(this.run.settings, constraints.rules, [report]);
    } finally {
      settings.goal.forget?.();
      this.start();
      this.isMuted = false;
    }
  }
}

/** Starts a run that is driven from outside, by `ask` and `tell`. */
export function createOptimizer<const S extends Space>(options: OptimizerOptions<S, Values>): Optimizer<PointOf<S>> {
  refuseExtraArguments('createOptimizer', arguments, 1);
  return startOptimizer({ name: 'createOptimizer', way: 'ask and tell' }, options);
}

export function startOptimizer<X>(entry: Entry, options: unknown): Optimizer<X> {
  const driver = new AskTell<X>(readSetup(entry, options));
  return {
    ask: (limit) => driver.ask(limit),
    tell: (trial, outcome) => driver.tell(trial, outcome),
    giveUp: (trial) => driver.giveUp(trial),
    get pending() {
      return driver.pending;
    },
    get done() {
      return driver.isDone;
    },
    result: () => driver.result(),
    stop: () => driver.stop(),
  };
}
