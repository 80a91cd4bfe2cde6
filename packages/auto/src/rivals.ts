import {
  bestOf,
  compareScores,
  isBetter,
  Task,
  type Candidate,
  type Score,
  type ScoredPoint,
  type Search,
} from '@pso/core';
import { FIRST_STEP, type Descents } from './descents.js';
import type { Parts } from './parts.js';
import type { Starts } from './starts.js';
import { unscored, type Turn } from './scores.js';

/** Of a longer list of choices, only the first this many values in all are rivals. */
const MAX_RIVALS = 200;
/** A turn descends from the best of this many settings, for about this many iterations. */
const SAMPLES_PER_TURN = 6;
const ITERATIONS_PER_TURN = 3;
/** A variable that the best point has too keeps its value in this share of the settings tried. */
const CHANCE_TO_KEEP = 0.3;
/** The opening gives them at most this share of the budget, and between these many evaluations each. */
const MAX_SHARE = 0.5;
const MIN_PER_RIVAL = 10;
const MAX_PER_RIVAL = 50;

/** One value of one choice. */
interface Rival {
  readonly axis: number;
  readonly value: number;
  /** The best point seen with it, and the best that a descent has started from. */
  best: ScoredPoint;
  bestStart: ScoredPoint;
  turns: number;
}

/** Tunes the other variables for each value of a choice, since the best one's settings may not suit it at all. */
export class Rivals {
  private readonly rivals: Rival[] = [];

  constructor(
    private readonly parts: Parts,
    private readonly starts: Starts,
    private readonly descents: Descents,
  ) {
    const { kinds, upper, dimension } = parts.context.box;
    for (let axis = 0; axis < dimension && dimension > 1; axis++) {
      for (let value = 0; kinds[axis] === 'choice' && value < upper[axis] && this.rivals.length < MAX_RIVALS; value++) {
        this.rivals.push({ axis, value, best: unscored([]), bestStart: unscored([]), turns: 0 });
      }
    }
  }

  get exist(): boolean {
    return this.rivals.length > 0;
  }

  /** The evaluations that the opening keeps for them: none if that would be too few to tune each. */
  get allowance(): number {
    const { budget, realShare } = this.parts;
    const count = this.rivals.length;
    const affordable = MAX_SHARE * budget;
    return realShare > 0 && affordable >= MIN_PER_RIVAL * count ? Math.min(affordable, MAX_PER_RIVAL * count) : 0;
  }

  /** Plays turns until the allowance is spent. */
  *tuneAll(): Search {
    const { context } = this.parts;
    const end = context.evaluations + this.allowance;
    for (let turns = 0; context.evaluations < end && turns < this.allowance; turns++) {
      yield* this.parts.taskOf(this.play()).run(end - context.evaluations);
    }
  }

  note(batch: readonly Candidate[], scores: readonly Score[]): void {
    if (!this.exist) return;
    scores.forEach((score, k) => {
      const seen = bestOf([batch[k]], [score], this.parts.context.box);
      for (const rival of this.rivals) {
        if (Math.round(seen.point[rival.axis]) === rival.value && isBetter(seen, rival.best)) rival.best = seen;
      }
    });
  }

  /** Tunes the rival that has had the fewest turns, and of those the most promising. */
  *play(): Turn {
    const rival = this.next();
    if (!rival) return undefined;
    const { axis, value } = rival;
    const { context } = this.parts;
    const isFirstTurn = rival.turns++ === 0;
    const origins = isFirstTurn ? [context.best.point] : [];
    while (origins.length < this.parts.inBatches(SAMPLES_PER_TURN)) origins.push(this.resampled(rival));
    const batch = origins.map((point) => point.with(axis, value));
    const sampled = bestOf(batch, yield batch, context.box);
    const start = isFirstTurn && isBetter(rival.best, sampled) ? rival.best : sampled;
    // A sample that is worse than an earlier turn's start has probably nothing new below it.
    if (!isBetter(start, rival.bestStart)) return rival.best;
    rival.bestStart = start;
    const end = yield* new Task(this.descents.descend(start, FIRST_STEP.far, axis), start, context.box).run(
      ITERATIONS_PER_TURN * this.descents.iterationCost,
    );
    if (isBetter(end, rival.best)) rival.best = end;
    return end;
  }

  private resampled({ axis }: Rival): number[] {
    const { context } = this.parts;
    const shared = context.snap(context.best.point);
    const keeps = (j: number) => j !== axis && !Number.isNaN(shared[j]) && context.random.next() < CHANCE_TO_KEEP;
    return this.starts.anywhere().map((x, j) => (keeps(j) ? shared[j] : x));
  }

  private next(): Rival | undefined {
    const { context } = this.parts;
    const held = context.snap(context.best.point);
    const others = this.rivals.filter(({ axis, value }) => !Number.isNaN(held[axis]) && held[axis] !== value);
    return others.sort((a, b) => a.turns - b.turns || compareScores(a.best, b.best))[0];
  }
}
