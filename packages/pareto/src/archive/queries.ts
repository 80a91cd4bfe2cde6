import type { Vector } from '../goals.js';

/** The search for the point of least cost. A cost never falls when a value rises. */
export abstract class Query<T> {
  best: T | undefined;
  cost = Infinity;

  constructor(readonly counts?: (point: T) => boolean) {}

  /** The cost of the values that begin at `offset`. */
  abstract costOf(values: Vector, offset: number): number;
}

/** The cost is by how much a point misses a target, in the objective that it misses most. */
export class TargetQuery<T> extends Query<T> {
  constructor(
    private readonly target: Vector,
    private readonly weights: Vector,
    counts?: (point: T) => boolean,
  ) {
    super(counts);
  }

  costOf(values: Vector, offset: number): number {
    const { target, weights } = this;
    let worst = -Infinity;
    // A cost that is too high already need not be exact.
    for (let k = 0; k < target.length && worst < this.cost; k++) {
      const miss = (values[offset + k] - target[k]) * weights[k];
      if (miss > worst) worst = miss;
    }
    return worst;
  }
}

/** The cost is a weighted sum. */
export class SumQuery<T> extends Query<T> {
  constructor(
    private readonly weights: Vector,
    counts?: (point: T) => boolean,
  ) {
    super(counts);
  }

  costOf(values: Vector, offset: number): number {
    const { weights } = this;
    let sum = 0;
    for (let k = 0; k < weights.length; k++) sum += weights[k] * values[offset + k];
    return sum;
  }
}
