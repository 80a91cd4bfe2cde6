import type { FullScore, Score } from '../score.js';
import type { Codec } from '../space/codec.js';
import { BestPoint, type ScoredRow } from '../space/rows.js';

/** A constraint's typical size is its median over the first this many evaluations. */
const SAMPLE_SIZE = 21;
/** A point is almost feasible if it misses no constraint by more than this share of its typical size. */
const HAIR = 1e-3;
/** It is worth a mention if its value is better than the result's by this share of that. */
const NOTABLE_GAIN = 0.01;

/** Keeps the best point that is infeasible by only a hair, since a user may well prefer it to the result. */
export class AlmostFeasible {
  private readonly sample: Score[] = [];
  /** Of the constraints, and then of the equalities. */
  private typicalSizes: number[] = [];
  private best: BestPoint | undefined;

  constructor(
    private readonly codec: Codec<unknown>,
    private readonly equalityTolerance: number,
  ) {}

  offer(rows: Float64Array, offset: number, score: FullScore): void {
    if (score.constraints.length + score.equalities.length === 0 || score.value === Infinity) return;
    if (this.sample.length < SAMPLE_SIZE) this.addToSample(score);
    if (score.violation === 0 || (this.best && this.best.score.value <= score.value) || !this.isWithinHair(score))
      return;
    this.best ??= new BestPoint(this.codec);
    this.best.set(rows, offset, score);
  }

  /** That point, if it is much better than a feasible result. */
  beside(result: Score): ScoredRow | undefined {
    const { best } = this;
    if (!best || result.violation > 0) return undefined;
    return result.value - best.score.value > NOTABLE_GAIN * Math.abs(result.value) ? best : undefined;
  }

  private addToSample(score: Score): void {
    this.sample.push(score);
    const rows = this.sample.map(({ constraints, equalities }) => [...constraints, ...equalities]);
    this.typicalSizes = rows[0].map((_, k) => {
      const sizes = Float64Array.from(rows, (row) => Math.abs(row[k]));
      return sizes.sort()[rows.length >> 1];
    });
    if (this.best && !this.isWithinHair(this.best.score)) this.best = undefined;
  }

  private isWithinHair({ constraints, equalities }: Score): boolean {
    const isClose = (miss: number, k: number) => miss <= 0 || miss <= HAIR * this.typicalSizes[k];
    return (
      constraints.every(isClose) &&
      equalities.every((equality, k) => isClose(Math.abs(equality) - this.equalityTolerance, constraints.length + k))
    );
  }
}
