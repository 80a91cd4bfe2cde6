import { isBetter, type Box, type Candidate, type Score, type ScoredPoint, type Search } from '@pso/core';

export type Plan<Return = void> = Search<Return>;

/** One go of one tactic. It returns the best point that it reached, or nothing if it had nothing to do. */
export type Episode = Plan<ScoredPoint | undefined>;

export function winnerOf(batch: readonly Candidate[], scores: readonly Score[], { lower, upper }: Box): ScoredPoint {
  const winner = scores.reduce((best, score, k) => (isBetter(score, scores[best]) ? k : best), 0);
  const point = lower.map((bound, j) => Math.min(Math.max(batch[winner][j], bound), upper[j]));
  const { value, violation, constraints, equalities } = scores[winner];
  return { point, value, violation, constraints, equalities };
}

/** A running search that can be paused, and that keeps its own best point. */
export class Leg {
  isDone = false;
  private scores: readonly Score[] = [];

  constructor(
    private readonly search: Search,
    public best: ScoredPoint,
    private readonly box: Box,
  ) {}

  /** Goes on for about `limit` evaluations, or until the best point is no longer `isWorthIt`. */
  *play(limit = Infinity, isWorthIt: (best: ScoredPoint) => boolean = () => true): Plan<ScoredPoint> {
    for (let spent = 0; spent < limit; spent += this.scores.length) {
      const step = this.search.next(this.scores);
      if ((this.isDone = !!step.done)) break;
      this.scores = yield step.value;
      if (!this.scores.some((score) => isBetter(score, this.best))) continue;
      this.best = winnerOf(step.value, this.scores, this.box);
      if (!isWorthIt(this.best)) break;
    }
    return this.best;
  }
}
