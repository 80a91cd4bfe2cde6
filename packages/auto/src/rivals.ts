import { compareScores, isBetter, type Candidate, type Score, type ScoredPoint } from '@pso/core';
import { FIRST_STEP, type Descents } from './descents.js';
import type { Parts } from './parts.js';
import type { Starts } from './starts.js';
import { bestOf, unscored, type Turn } from './task.js';

const T = (globalThis as unknown as { T: Record<string, number> }).T ?? {};
/** Of a longer list of choices, only the first this many values in all are rivals. */
const MAX_RIVALS = 200;
/** A later turn starts from the best of this many random settings. */
const SAMPLES_PER_TURN = T.rs ?? 6;

/** One value of one choice. */
interface Rival {
  readonly axis: number;
  readonly value: number;
  /** The best point seen with it. */
  best: ScoredPoint;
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
        this.rivals.push({ axis, value, best: unscored([]), turns: 0 });
      }
    }
  }

  get exist(): boolean {
    return this.rivals.length > 0;
  }

  /** Whether a rival of the best point is still to have its first turn. */
  get hasUntuned(): boolean {
    return this.next()?.turns === 0;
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
    while (origins.length < this.parts.inBatches(isFirstTurn ? 1 : SAMPLES_PER_TURN))
      origins.push(this.resampled(rival));
    const batch = origins.map((point) => point.with(axis, value));
    const sampled = bestOf(batch, yield batch, context.box);
    const start = isFirstTurn && isBetter(rival.best, sampled) ? rival.best : sampled;
    const end = yield* this.descents.descend(start, FIRST_STEP.far, axis);
    if (isBetter(end, rival.best)) rival.best = end;
    return end;
  }

  /** Random settings. Those that the best point uses too are as likely to stay as they are there. */
  private resampled({ axis }: Rival): number[] {
    const { context } = this.parts;
    const shared = context.snap(context.best.point);
    const keeps = (j: number) => j !== axis && !Number.isNaN(shared[j]) && context.random.next() < (T.keep ?? 0.3);
    return this.starts.anywhere().map((x, j) => (keeps(j) ? shared[j] : x));
  }

  private next(): Rival | undefined {
    const { context } = this.parts;
    const held = context.snap(context.best.point);
    const others = this.rivals.filter(({ axis, value }) => !Number.isNaN(held[axis]) && held[axis] !== value);
    return others.sort((a, b) => a.turns - b.turns || compareScores(a.best, b.best))[0];
  }
}
