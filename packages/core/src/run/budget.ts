import type { StopReason } from '../result.js';
import { failed, type Rank } from '../score.js';
import type { Ledger } from './ledger.js';
import type { Settings } from './settings.js';

/** The stopping rules. */
export class Budget {
  /** The evaluations that are kept back from the search, and the time at which it must hand over. */
  reserve = 0;
  handOverMs = Infinity;
  /** Whether the search is over, and the reserve is being spent. */
  isClosing = false;
  /** Whether a signal or the clock can stop the run in mid-batch. */
  readonly isInterruptible: boolean;
  private readonly startedAt = performance.now();
  private readonly limit: number;
  /** The target as a value to minimize, or NaN, which nothing meets. */
  private readonly mark: number;
  private finishedIterations = 0;
  private lastGain: Rank = failed();
  private lastGainAt = 0;

  constructor(
    private readonly settings: Settings,
    private readonly ledger: Ledger,
  ) {
    this.limit = settings.maxEvaluations;
    this.mark = settings.sign * (settings.target ?? NaN);
    this.isInterruptible = !!settings.signal || settings.maxTimeMs < Infinity;
  }

  elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  remaining(): number {
    return Math.max(0, this.limit - (this.isClosing ? 0 : this.reserve) - this.ledger.evaluations);
  }

  progress(): number {
    const { maxIterations, maxTimeMs } = this.settings;
    const byEvaluations = this.ledger.evaluations / (this.limit - this.reserve);
    const byIterations = maxIterations ? this.finishedIterations / maxIterations : 1;
    // In whole percent, so that a generous time limit beside another budget leaves a run repeatable.
    const byTime = maxTimeMs < Infinity ? Math.floor((100 * this.elapsedMs()) / maxTimeMs) / 100 : 0;
    return Math.min(1, Math.max(byEvaluations, byIterations, byTime));
  }

  interruption(): StopReason | undefined {
    const { signal, maxTimeMs } = this.settings;
    if (signal?.aborted) return 'aborted';
    return maxTimeMs < Infinity && this.elapsedMs() >= maxTimeMs ? 'maxTime' : undefined;
  }

  /** The target is only looked at between batches, so that concurrency cannot change where a run ends. */
  afterBatch(remaining: number): StopReason | undefined {
    if (this.isClosing) return undefined;
    const { score } = this.ledger.best;
    if (score.violation === 0 && score.value <= this.mark) return 'target';
    if (!remaining) return 'maxEvaluations';
    return this.reserve && this.elapsedMs() >= this.handOverMs ? 'maxTime' : undefined;
  }

  afterIteration(): StopReason | undefined {
    const { maxIterations, stall } = this.settings;
    const { iterations, best } = this.ledger;
    this.finishedIterations = iterations;
    if (iterations >= maxIterations) return 'maxIterations';
    if (!stall) return undefined;
    const { value, violation } = best.score;
    if (violation < this.lastGain.violation || value < this.lastGain.value - stall.tolerance) {
      this.lastGain = best.score;
      this.lastGainAt = iterations;
    }
    return iterations - this.lastGainAt >= stall.iterations ? 'stall' : undefined;
  }
}
