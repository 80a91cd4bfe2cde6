import { isBetter, type Rank } from '@pso/core';
import { PHI } from './phi.js';
import { stepWithin, type Segment } from './segment.js';

/**
 * A line search along a segment. It walks downhill in strides that grow by φ until the score worsens, and then narrows
 * that bracket by golden sections. It only compares scores, so constraints and failures need no special care.
 */
export class Line {
  /** The best step so far, from the segment's origin. */
  best = 0;
  /** The step to evaluate next. */
  step = 0;
  // The ends of the bracket: infinite until a point on that side is no better.
  private below = -Infinity;
  private above = Infinity;

  constructor(
    readonly segment: Segment,
    public score: Rank,
    private stride: number,
  ) {}

  /** Chooses the next step, and returns whether there is one. */
  advance(): boolean {
    const { segment, best, below, above, stride } = this;
    const left = best > segment.least ? best - below : 0;
    const right = best < segment.most ? above - best : 0;
    const side = left === right ? Math.sign(stride) : Math.sign(right - left);
    const gap = Math.max(left, right);
    const distance = gap < Infinity ? gap / PHI ** 2 : Math.abs(stride);
    const step = (this.step = stepWithin(segment, side * distance, best));
    return step > below && step < above && segment.origin + step !== segment.origin + best;
  }

  /** Takes the score of `step`. */
  record(score: Rank): void {
    let end = this.step;
    if (isBetter(score, this.score)) {
      [end, this.best, this.score] = [this.best, this.step, score];
      this.stride *= PHI;
    }
    if (end < this.best) this.below = end;
    else this.above = end;
  }
}
