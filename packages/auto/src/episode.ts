import {
  isBetter,
  type Box,
  type Candidate,
  type PluginContext,
  type Score,
  type ScoredPoint,
  type Search,
} from '@pso/core';

/** Yielded in place of a batch, to have core move the swarm once. */
export const FLY = Symbol('fly');

/** A search that may also ask for the swarm to move. */
export type Plan<Return = void> = Generator<readonly Candidate[] | typeof FLY, Return, readonly Score[]>;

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

/**
 * Turns a plan into a local search. Each call plays it until it wants the swarm to move, or for one iteration's worth
 * of evaluations, so that progress reports, `stall` and `maxIterations` keep their meaning.
 */
export function inIterations(plan: Plan, { swarm, box, batchSize }: PluginContext): () => Search {
  const length = Math.max(100, 10 * Math.min(box.dimension, 1000), 4 * batchSize);
  let scores: readonly Score[] = [];
  return function* () {
    for (let spent = 0; spent < length; spent += scores.length) {
      const { value } = plan.next(scores);
      if (!value || value === FLY) return;
      scores = yield value;
    }
    swarm.rest();
  };
}
