import type { StopReason } from '../result.js';
import type { Rank } from '../score.js';
import type { Ledger } from './ledger.js';
import type { Settings } from './settings.js';

/** What the search must leave of the budget, for work that follows it. */
export interface Reserve {
  readonly evaluations: number;
  /** A fraction of `maxTimeMs`, and of `maxSteps`. */
  readonly share: number;
}

const NO_RESERVE: Reserve = { evaluations: 0, share: 0 };

/** The stopping rules. */
export class Budget {
  /** Whether a signal or the clock can stop the run in mid-batch. */
  readonly isInterruptible: boolean;
  /** False during a layer's closing work. */
  isSearching = true;
  private readonly startedAt = performance.now();
  private readonly searchEvaluations: number;
  private readonly stepsKeptBack: number;
  /** When the search must end, if that is before the run must. */
  private readonly searchTimeMs: number;
  /** The target as a value to minimize, or NaN, which nothing meets. */
  private readonly target: number;
  private finishedIterations = 0;
  private readonly hasStalled: ((iterations: number, best: Rank) => boolean) | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly ledger: Ledger,
    reserve = NO_RESERVE,
  ) {
    this.searchEvaluations = settings.maxEvaluations - reserve.evaluations;
    this.searchTimeMs = reserve.share > 0 ? (1 - reserve.share) * settings.maxTimeMs : Infinity;
    this.stepsKeptBack = settings.maxSteps < Infinity ? Math.floor(reserve.share * settings.maxSteps) : 0;
    this.target = settings.goal.sign * (settings.target ?? NaN);
    this.hasStalled = settings.stall && settings.goal.watchForStall(settings.stall);
    this.isInterruptible = !!settings.signal || settings.maxTimeMs < Infinity;
  }

  beginSearch(): void {
    this.isSearching = true;
    this.ledger.steps.keptBack = this.stepsKeptBack;
  }

  /** Frees the reserve. */
  endSearch(): void {
    this.isSearching = false;
    this.ledger.steps.keptBack = 0;
    this.ledger.steps.rule = undefined;
  }

  elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  /** The evaluations that may still be begun. */
  remaining(): number {
    const limit = this.isSearching ? this.searchEvaluations : this.settings.maxEvaluations;
    const left = limit - this.ledger.evaluations - this.ledger.pending;
    return left > 0 ? left : 0;
  }

  progress(): number {
    const { maxIterations, maxTimeMs, maxSteps } = this.settings;
    const byEvaluations = this.ledger.evaluations / this.searchEvaluations;
    const bySteps = this.ledger.steps.spent / (maxSteps - this.stepsKeptBack);
    const byIterations = maxIterations ? this.finishedIterations / maxIterations : 1;
    // In whole percent, so that a generous time limit beside another budget leaves a run repeatable.
    const byTime = maxTimeMs < Infinity ? Math.floor((100 * this.elapsedMs()) / maxTimeMs) / 100 : 0;
    return Math.min(1, Math.max(byEvaluations, bySteps, byIterations, byTime));
  }

  /** Why the run must end now, even in mid-batch. */
  interruption(): StopReason | undefined {
    if (!this.isInterruptible) return undefined;
    const { signal, maxTimeMs } = this.settings;
    if (signal?.aborted) return 'aborted';
    return maxTimeMs < Infinity && this.elapsedMs() >= maxTimeMs ? 'maxTime' : undefined;
  }

  /** Why no further batch may begin. Only here is the target looked at, so concurrency cannot change where a run ends. */
  beforeBatch(): StopReason | undefined {
    const { score } = this.ledger.best;
    if (this.isSearching && score.value <= this.target && score.violation === 0) return 'target';
    if (this.remaining() === 0) return 'maxEvaluations';
    if (this.ledger.steps.isActive && this.ledger.steps.room === 0) return 'maxSteps' as StopReason;
    const isLate = this.isSearching && this.searchTimeMs < Infinity && this.elapsedMs() >= this.searchTimeMs;
    return isLate ? 'maxTime' : undefined;
  }

  /** Why no further iteration may begin. */
  afterIteration(): StopReason | undefined {
    const { iterations, best } = this.ledger;
    this.finishedIterations = iterations;
    if (iterations >= this.settings.maxIterations) return 'maxIterations';
    return this.hasStalled?.(iterations, best.score) ? 'stall' : undefined;
  }
}
