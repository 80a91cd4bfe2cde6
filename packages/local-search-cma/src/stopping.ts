import { compareScores, isBetter, type Rank } from '@pso/core';
import { power } from '@pso/numerics';

/** A run is given up when it trails the best point by this many times the spread of its recent scores. */
const GAP_PER_SPREAD = 5;

const median = (ranks: Rank[]) => ranks.sort(compareScores)[ranks.length >> 1];

/** Tells from its scores when a run has stopped paying. No rule has an absolute tolerance. */
export class Watch {
  private readonly bests: Rank[] = [];
  private readonly medians: Rank[] = [];
  private readonly shortWindow: number;
  private readonly longWindow: number;
  private generation = 0;

  constructor(dimension: number, lambda: number) {
    this.shortWindow = Math.min(5 + Math.ceil((10 * dimension) / lambda), 200);
    this.longWindow = Math.min(Math.ceil(50 + (30 * power(dimension, 1.5)) / lambda), 5000);
  }

  /** Takes a generation's best and median scores, and the best of the whole optimization. */
  isSpent(best: Rank, middle: Rank, record: Rank): boolean {
    const { bests, medians, shortWindow, longWindow } = this;
    medians.push(middle);
    if (bests.push(best) > longWindow) {
      bests.shift();
      medians.shift();
    }
    if (++this.generation < shortWindow) return false;
    return this.hasSettled(middle, record) || (this.generation % 10 === 0 && this.isStagnant());
  }

  /** The recent scores differ only by rounding, or by far less than they trail the record. */
  private hasSettled(middle: Rank, record: Rank): boolean {
    const { bests } = this;
    if (middle.violation === Infinity)
      return bests.slice(-this.shortWindow).every((best) => best.violation === Infinity);
    const key = bests[bests.length - 1].violation > 0 ? 'violation' : 'value';
    let lowest = middle[key];
    let highest = lowest;
    for (let i = Math.max(0, bests.length - this.shortWindow); i < bests.length; i++) {
      lowest = Math.min(lowest, bests[i][key]);
      highest = Math.max(highest, bests[i][key]);
    }
    const spread = highest - lowest;
    return !(spread > 4 * Number.EPSILON * Math.abs(lowest)) || GAP_PER_SPREAD * spread < lowest - record[key];
  }

  /** Neither the best nor the median scores are better than they were a while ago. */
  private isStagnant(): boolean {
    if (this.bests.length < this.longWindow) return false;
    const part = Math.ceil(0.3 * this.longWindow);
    return [this.bests, this.medians].every(
      (ranks) => !isBetter(median(ranks.slice(-part)), median(ranks.slice(0, part))),
    );
  }
}
