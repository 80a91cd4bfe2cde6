import type { Batch, Source } from '../run/batch.js';
import type { RunView } from '../run/layer.js';

// Free answers cost no budget, so a search that gets only those is restarted, and in the end stopped.
const POINTS_BEFORE_RESTART = 1000;
const RESTARTS_BEFORE_GIVING_UP = 200;

/** Answers some of a source's points without the objective, and passes the others on. */
export abstract class FreeAnswers implements Source {
  /** The points since the last one that reached the objective, or since the last restart. */
  protected idlePoints = 0;
  private restarts = 0;
  private spent = 0;

  constructor(
    private readonly source: Source,
    protected readonly run: RunView,
  ) {}

  /** Returns the points of the batch that it cannot answer, if there are any. */
  protected abstract answerOrPassOn(batch: Batch): Batch | undefined;

  /** Whether any point is left that it could not answer. */
  protected hasNewPoints(): boolean {
    return true;
  }

  protected restart(): void {
    this.idlePoints = 0;
    this.run.restartSearch();
  }

  ask(): Batch | undefined {
    const { ledger, budget } = this.run;
    // A point that it passed on may still have been answered by the next layer, so only the ledger can tell.
    if (ledger.evaluations + ledger.pending !== this.spent) {
      this.spent = ledger.evaluations + ledger.pending;
      this.idlePoints = 0;
      this.restarts = 0;
    }
    while (this.hasNewPoints() && this.restarts <= RESTARTS_BEFORE_GIVING_UP) {
      const batch = this.source.ask();
      if (!batch) return undefined;
      this.idlePoints += batch.count;
      const rest = this.answerOrPassOn(batch);
      if (rest) return rest;
      if (budget.interruption()) return undefined;
      if (this.idlePoints <= POINTS_BEFORE_RESTART) continue;
      this.restart();
      // A score that is still to come may yet lead the search elsewhere.
      if (ledger.pending > 0) return undefined;
      this.restarts++;
    }
    return undefined;
  }
}
