import type { Random } from '@pso/core';

/** A uniform sample of a stream of any length (Vitter's algorithm R). */
export class Reservoir<T> {
  readonly items: T[] = [];
  private seen = 0;

  constructor(
    private readonly size: number,
    private readonly random: Random,
  ) {}

  /** Counts an item, and returns the place in `items` to store it at, or −1 if it is left out. */
  nextPlace(): number {
    const place = this.seen < this.size ? this.seen : this.random.integer(this.seen + 1);
    this.seen++;
    return place < this.size ? place : -1;
  }
}
