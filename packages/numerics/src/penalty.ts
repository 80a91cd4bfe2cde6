import { measure, type Measured } from './measures.js';
import { zeros, type Vector } from './vectors.js';

/** The ℓ1 penalty that lets a descent weigh the objective against the constraints. */
export class Penalty {
  private readonly weights: number[];

  /** It starts with a weight of 0 for each of a score's measures. */
  constructor(measures: number) {
    this.weights = zeros(measures);
  }

  /** Powell's rule: each weight stays above its multiplier, so that the planned step is a descent. */
  follow(multipliers: Vector): void {
    for (let k = 1; k < this.weights.length; k++) {
      const needed = 1.5 * Math.abs(multipliers[k]);
      this.weights[k] = Math.max(needed, (this.weights[k] + needed) / 2);
    }
  }

  /** The weighted sum of the amounts by which a score misses its constraints. */
  of(score: Measured): number {
    let sum = 0;
    for (let k = 1; k < this.weights.length; k++) {
      const excess = measure(score, k);
      sum += this.weights[k] * (k <= score.constraints.length ? Math.max(0, excess) : Math.abs(excess));
    }
    return sum;
  }
}
