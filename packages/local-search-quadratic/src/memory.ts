import type { ScoredPoint } from '@pso/core';

const MAX_POINTS = 1024;
const MAX_COORDINATES = 2 ** 17;

/** The run's latest evaluations, in a ring. */
export class Memory {
  /** How many evaluations it has been given. */
  count = 0;
  private readonly ring: ScoredPoint[] = [];
  private readonly capacity: number;

  constructor(dimension: number) {
    this.capacity = Math.min(MAX_POINTS, Math.ceil(MAX_COORDINATES / dimension));
  }

  add(evaluated: ScoredPoint): void {
    this.ring[this.count++ % this.capacity] = evaluated;
  }

  /** What it still has of the evaluations after the first `count`. */
  since(count: number): ScoredPoint[] {
    const first = Math.max(count, this.count - this.capacity);
    return Array.from({ length: this.count - first }, (_, i) => this.ring[(first + i) % this.capacity]);
  }
}
