import { byRank, type Period } from './data.js';

export function joinPeriods(a: Period, b: Period): Period {
  return {
    start: a.start,
    evaluations: a.evaluations + b.evaluations,
    failures: a.failures + b.failures,
    leader: !a.leader || (b.leader && byRank(b.leader, a.leader) < 0) ? b.leader : a.leader,
    timed: a.timed + b.timed,
    wallMs: a.wallMs + b.wallMs,
    busyMs: a.busyMs + b.busyMs,
    availableMs: a.availableMs + b.availableMs,
  };
}

export function emptyPeriod(start: number): Period {
  return { start, evaluations: 0, failures: 0, leader: undefined, timed: 0, wallMs: 0, busyMs: 0, availableMs: 0 };
}

/** Joins consecutive periods into about `count`, which are equal in `sizeOf`. */
export function regrouped(periods: readonly Period[], count: number, sizeOf: (period: Period) => number): Period[] {
  const size = periods.reduce((total, period) => total + sizeOf(period), 0) / count;
  const groups: Period[] = [];
  for (const period of periods) {
    const last = groups.at(-1);
    if (last && sizeOf(last) < size) groups[groups.length - 1] = joinPeriods(last, period);
    else groups.push(period);
  }
  return groups;
}

/** A run as periods of equal length. When there are too many, neighbours are joined. */
export class Timeline {
  periods: Period[] = [];
  /** The evaluations in a whole period. */
  length = 1;

  /** `capacity` is even. */
  constructor(private readonly capacity: number) {}

  close(period: Period): void {
    const { periods } = this;
    if (periods.push(period) < this.capacity) return;
    this.periods = Array.from({ length: this.capacity / 2 }, (_, i) => joinPeriods(periods[2 * i], periods[2 * i + 1]));
    this.length *= 2;
  }
}
