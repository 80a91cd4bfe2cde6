import type { SearchSpace } from '@pso/core';
import type { JournalEntry } from './record.js';

/** The valid evaluations at one point, if a point is given: the first, and the last `count`. */
export class SamplesAt {
  first: JournalEntry | undefined;
  readonly latest: JournalEntry[] = [];

  constructor(
    private readonly space: SearchSpace<JournalEntry['x']>,
    private readonly point: readonly number[] | undefined,
    private readonly count = 0,
  ) {}

  consider(entry: JournalEntry): void {
    const { space, point, latest } = this;
    if (!point || !space.toNumbers(entry.x).every((number, i) => Object.is(number, point[i]))) return;
    this.first ??= entry;
    if (latest.push(entry) > this.count) latest.shift();
  }
}
