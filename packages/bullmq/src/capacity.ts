import type { Sender } from './protocol.js';

/** Adds up how many points a run's workers can evaluate at once, from what their replies say. */
export class Capacity {
  /** Each worker's concurrency, with the one that has been silent longest first. */
  private readonly workers = new Map<string, number>();
  private total = 0;

  constructor(private readonly onChange: ((points: number) => void) | undefined) {}

  hear({ id, concurrency }: Sender): void {
    const isKnown = this.workers.delete(id);
    this.workers.set(id, concurrency);
    if (!isKnown) this.add(concurrency);
  }

  /** Redis tells how many workers are connected, but not which. */
  keepLatest(connected: number): void {
    for (const [id, concurrency] of this.workers) {
      if (this.workers.size <= connected) return;
      this.workers.delete(id);
      this.add(-concurrency);
    }
  }

  private add(points: number): void {
    this.total += points;
    try {
      this.onChange?.(this.total);
    } catch {
      // A fault in a display must not cost the run a reply.
    }
  }
}
