import { beats, failed, isStopped, type FullScore } from '../score.js';

/**
 * The one piece of code that counts evaluations and works out the best. A run's ledger and a reader's tally differ only
 * in how they hold a point, which is a `Source` with an offset.
 */
export abstract class Standings<Source> {
  evaluations = 0;
  failures = 0;
  protected bestScore: FullScore = failed();
  protected isEmpty = true;

  /** Returns a score that nobody else can change. */
  protected abstract keepBest(source: Source, offset: number, score: FullScore): FullScore;

  protected count(score: FullScore): void {
    this.evaluations++;
    if (score.failure !== undefined) this.failures++;
  }

  /** Returns whether the evaluation beats all before it. */
  protected rank(source: Source, offset: number, score: FullScore): boolean {
    if (isStopped(score)) return false;
    const isBest = beats(score, this.bestScore);
    // Even a failure is a better answer than a point that was never evaluated.
    if (isBest || this.isEmpty) {
      this.bestScore = this.keepBest(source, offset, score);
      this.isEmpty = false;
    }
    return isBest;
  }
}
