import { isBetter, type Box, type Candidate, type Score, type ScoredPoint, type Search } from '@pso/core';

/** One turn of one tactic. It returns the best point that it reached, or nothing if it had nothing to do. */
export type Turn = Search<ScoredPoint | undefined>;

export function winnerOf(scores: readonly Score[]): number {
  return scores.reduce((best, score, k) => (isBetter(score, scores[best]) ? k : best), 0);
}

export function scoredAt(
  point: number[],
  { value, violation, constraints, equalities, residuals }: Score,
): ScoredPoint {
  return { point, value, violation, constraints, equalities, residuals };
}

export function bestOf(batch: readonly Candidate[], scores: readonly Score[], { lower, upper }: Box): ScoredPoint {
  const winner = winnerOf(scores);
  const point = lower.map((bound, j) => Math.min(Math.max(batch[winner][j], bound), upper[j]));
  return scoredAt(point, scores[winner]);
}

export const isConstrained = ({ constraints, equalities }: Score) => constraints.length + equalities.length > 0;

/** A starting point that has not been evaluated. */
export function unscored(point: readonly number[]): ScoredPoint {
  return { point, value: Infinity, violation: Infinity, constraints: [], equalities: [] };
}

/** A running search that can be paused, and that keeps its own best point. */
export class Task {
  isDone = false;
  /** Gets each batch with its scores. */
  onBatch: ((batch: readonly Candidate[], scores: readonly Score[]) => void) | undefined;
  private scores: readonly Score[] = [];

  constructor(
    private readonly search: Search<unknown>,
    public best: ScoredPoint,
    private readonly box: Box,
  ) {}

  /** Goes on for about `limit` evaluations, or until a new best point is not `isWorthIt`. */
  *run(limit = Infinity, isWorthIt?: (best: ScoredPoint) => boolean): Search<ScoredPoint> {
    for (let spent = 0; spent < limit; spent += this.scores.length) {
      const step = this.search.next(this.scores);
      if (step.done) {
        this.isDone = true;
        break;
      }
      this.scores = yield step.value;
      this.onBatch?.(step.value, this.scores);
      if (!this.scores.some((score) => isBetter(score, this.best))) continue;
      this.best = bestOf(step.value, this.scores, this.box);
      if (isWorthIt && !isWorthIt(this.best)) break;
    }
    return this.best;
  }

  /** Goes on batch by batch while `condition` holds. */
  *runWhile(condition: () => boolean): Search<ScoredPoint> {
    while (!this.isDone && condition()) yield* this.run(1);
    return this.best;
  }
}
