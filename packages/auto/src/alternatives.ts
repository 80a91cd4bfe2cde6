import { bestOf, compareScores, isBetter, Task, type ScoredPoint } from '@pso/core';
import { FIRST_STEP, type Descents } from './descents.js';
import type { Parts } from './parts.js';
import type { Starts } from './starts.js';
import type { Turn } from './scheduler.js';
import { unscored } from './scores.js';

/** Of a longer list of choices, only the first this many values in all are alternatives. */
const MAX_ALTERNATIVES = 200;
/** A turn descends from the best of this many settings, for about this many iterations. */
const SAMPLES_PER_TURN = 6;
const ITERATIONS_PER_TURN = 3;
/** A variable that the best point has too keeps its value in this share of the settings tried. */
const CHANCE_TO_KEEP = 0.3;

/** One value of one choice. */
interface Alternative {
  readonly axis: number;
  readonly value: number;
  /** The best point that its turns have reached, and the best that a descent has started from. */
  best: ScoredPoint;
  bestStart: ScoredPoint;
  turns: number;
}

/** Tunes the other variables for each value of a choice, since the best one's settings may not suit it at all. */
export class Alternatives {
  private readonly alternatives: Alternative[] = [];

  constructor(
    private readonly parts: Parts,
    private readonly starts: Starts,
    private readonly descents: Descents,
  ) {
    const { kinds, upper, dimension } = parts.context.box;
    for (let axis = 0; axis < dimension && dimension > 1; axis++) {
      for (
        let value = 0;
        kinds[axis] === 'choice' && value < upper[axis] && this.alternatives.length < MAX_ALTERNATIVES;
        value++
      ) {
        this.alternatives.push({ axis, value, best: unscored([]), bestStart: unscored([]), turns: 0 });
      }
    }
  }

  get exist(): boolean {
    return this.alternatives.length > 0;
  }

  /** Tunes the alternative that has had the fewest turns, and of those the most promising. */
  *turn(): Turn {
    const alternative = this.next();
    if (!alternative) return undefined;
    const { axis, value } = alternative;
    const { context } = this.parts;
    const isFirstTurn = alternative.turns++ === 0;
    const origins = isFirstTurn ? [context.best.point] : [];
    while (origins.length < this.parts.inBatches(SAMPLES_PER_TURN)) origins.push(this.resampled(alternative));
    const batch = origins.map((point) => point.with(axis, value));
    const start = bestOf(batch, yield batch, context.box);
    // A sample that is worse than an earlier turn's start has probably nothing new below it.
    if (!isBetter(start, alternative.bestStart)) return alternative.best;
    alternative.bestStart = start;
    const end = yield* new Task(this.descents.descend(start, FIRST_STEP.far, axis), start, context.box).run(
      ITERATIONS_PER_TURN * this.descents.iterationCost,
    );
    if (isBetter(end, alternative.best)) alternative.best = end;
    return end;
  }

  private resampled({ axis }: Alternative): number[] {
    const { context } = this.parts;
    const shared = context.snap(context.best.point);
    const keeps = (j: number) => j !== axis && !Number.isNaN(shared[j]) && context.random.next() < CHANCE_TO_KEEP;
    return this.starts.anywhere().map((x, j) => (keeps(j) ? shared[j] : x));
  }

  private next(): Alternative | undefined {
    const { context } = this.parts;
    const held = context.snap(context.best.point);
    const others = this.alternatives.filter(({ axis, value }) => !Number.isNaN(held[axis]) && held[axis] !== value);
    return others.sort((a, b) => a.turns - b.turns || compareScores(a.best, b.best))[0];
  }
}
