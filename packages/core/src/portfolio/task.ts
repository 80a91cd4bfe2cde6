import type { Candidate, ScoredPoint, Search } from '../plugins/contract.js';
import { withPoint } from '../plugins/points.js';
import { isBetter, type Score } from '../score.js';
import { clamp } from '../space/axis.js';
import type { Box } from '../space/box.js';

/** The best candidate of a batch with its score, clamped to the box as the run did. Of equals, it takes the first. */
export function bestOf(batch: readonly Candidate[], scores: readonly Score[], { lower, upper }: Box): ScoredPoint {
  const winner = scores.reduce((best, score, k) => (isBetter(score, scores[best]) ? k : best), 0);
  const point = lower.map((bound, j) => clamp(batch[winner][j], bound, upper[j]));
  return withPoint(point, scores[winner]);
}

/** A search inside a search, which can be paused between any two points: `yield* task.run(100)`. */
export class Task {
  /** The best of its start and its own points. */
  best: ScoredPoint;
  /** Whether the search has returned, or was closed. */
  isDone = false;
  /** How many of its points have been scored. */
  spent = 0;
  /** Gets each whole batch with its scores, before the search does. */
  onBatch: ((batch: readonly Candidate[], scores: readonly Score[]) => void) | undefined;
  readonly #search: Search<unknown>;
  readonly #box: Box;
  /** The batch that is not wholly scored yet, if any. A turn that is closed at it leaves it to the next. */
  #batch: readonly Candidate[] | undefined;
  #scores: readonly Score[] = [];

  /** `search` is a generator that has not begun, such as a call of a plugin's `localSearch`. */
  constructor(search: Search<unknown>, start: ScoredPoint, box: Box) {
    this.#search = search;
    this.#box = box;
    this.best = start;
  }

  /** Goes on in whole batches, until `limit` more points are scored or `goesOn` returns false. It returns `best`. */
  *run(limit = Infinity, goesOn?: () => boolean): Search<ScoredPoint> {
    const end = this.spent + limit;
    while (this.spent < end && (!goesOn || goesOn()) && this.#hasBatch()) this.#take(yield this.#unscored(Infinity));
    return this.best;
  }

  /** Like `run`, but it splits a batch that would go beyond `limit`. */
  *runAtMost(limit: number): Search<ScoredPoint> {
    const end = this.spent + Math.floor(limit);
    while (this.#hasBatch() && this.spent < end) this.#take(yield this.#unscored(end - this.spent));
    return this.best;
  }

  /** Ends the search, so that its `finally` blocks run. */
  close(): void {
    this.isDone = true;
    this.#search.return(undefined);
  }

  #hasBatch(): boolean {
    if (this.isDone) return false;
    if (this.#batch) return true;
    const step = this.#search.next(this.#scores);
    this.#scores = [];
    if (step.done) this.isDone = true;
    else this.#batch = step.value;
    return !this.isDone;
  }

  /** A whole batch is passed on as it is, so that it stays credited to the plugin that made it. */
  #unscored(most: number): readonly Candidate[] {
    const batch = this.#batch!;
    const first = this.#scores.length;
    return first === 0 && batch.length <= most ? batch : batch.slice(first, first + most);
  }

  #take(latest: readonly Score[]): void {
    const batch = this.#batch!;
    const scores = this.#scores.length === 0 ? latest : this.#scores.concat(latest);
    this.#scores = scores;
    this.spent += latest.length;
    if (latest.some((score) => isBetter(score, this.best))) this.best = bestOf(batch, scores, this.#box);
    if (scores.length < batch.length) return;
    this.#batch = undefined;
    this.onBatch?.(batch, scores);
  }
}
