import type { JournalEntry } from './record.js';

/** Whether `a` is better in objective `k`. The other objectives break a tie, so that the winner is on the front. */
function isBetterIn(k: number, a: readonly number[], b: readonly number[]): boolean {
  const deciding = a[k] === b[k] ? a.findIndex((value, j) => value !== b[j]) : k;
  return deciding >= 0 && a[deciding] < b[deciding];
}

/** Follows the best evaluation in each of several objectives. */
export class Extremes {
  private readonly bests: { entry: JournalEntry; values: readonly number[] }[] = [];

  /** Takes a feasible evaluation, with its values to minimize. */
  add(entry: JournalEntry, values: readonly number[]): void {
    const { bests } = this;
    for (const k of values.keys())
      if (!bests[k] || isBetterIn(k, values, bests[k].values)) bests[k] = { entry, values };
  }

  entries(): JournalEntry[] {
    return this.bests.map(({ entry }) => entry);
  }
}
