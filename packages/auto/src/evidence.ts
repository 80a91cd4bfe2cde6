// What a run has shown of its members. Only ranks and ratios of values count, so the objective's offset and scale do not.
import { isBetter, type Rank } from '@pso/core';

/** The run's best point is noted whenever the evaluations have grown by this factor. */
const GROWTH_PER_NOTE = 1.05;
/** A result this close to the best, as a fraction of how far a typical one trails it, is the same optimum again. */
const SAME_RESULT = 1e-4;
const RECENT_RESULTS = 15;

/** What a search is lowering at a point: the violation until there is none, and then the value. */
const levelOf = ({ violation, value }: Rank) => violation || value;

/** Whether the difference between two levels means anything. */
export function areComparable(a: Rank, b: Rank): boolean {
  return a.violation > 0 === b.violation > 0 && Number.isFinite(levelOf(a) - levelOf(b));
}

export const gainBetween = (before: Rank, after: Rank) => levelOf(before) - levelOf(after);

/** The run's pace: what its best point has gained for each evaluation, over the latter half of the run so far. */
export class Pace {
  private readonly notes: { evaluations: number; best: Rank }[] = [];

  /** Call it before each turn. */
  note(evaluations: number, best: Rank): void {
    const { notes } = this;
    if (notes.length > 0 && !areComparable(notes[0].best, best)) notes.length = 0;
    if (evaluations >= GROWTH_PER_NOTE * (notes.at(-1)?.evaluations ?? 0)) notes.push({ evaluations, best });
    while (notes.length > 1 && notes[1].evaluations <= evaluations / 2) notes.shift();
  }

  /** How many evaluations a gain is worth at that pace. The first value, or the first feasible one, is worth `Infinity`. */
  worthOf(before: Rank, after: Rank, evaluations: number): number {
    if (!isBetter(after, before)) return 0;
    const [past] = this.notes;
    if (!areComparable(past.best, after)) return Infinity;
    return (gainBetween(before, after) / gainBetween(past.best, after)) * (evaluations - past.evaluations) || 0;
  }
}

/** A member's latest turns. */
export class RecentGains {
  private readonly turns: { cost: number; worth: number }[];

  /** It looks back over `window` evaluations. A member that has had none is taken to keep the run's pace. */
  constructor(private readonly window: number) {
    this.turns = [{ cost: window, worth: window }];
  }

  add(cost: number, worth: number): void {
    const { turns } = this;
    turns.push({ cost, worth });
    while (this.totalOf('cost') - turns[0].cost >= this.window) turns.shift();
  }

  /** Its gain for each evaluation, as a multiple of the run's pace. */
  get rate(): number {
    return this.totalOf('worth') / this.totalOf('cost');
  }

  private totalOf(field: 'cost' | 'worth'): number {
    return this.turns.reduce((total, turn) => total + turn[field], 0);
  }
}

/** Where the members that start afresh have ended. */
export class Results {
  private readonly bests = new Map<object, Rank>();
  private readonly recentValues: number[] = [];

  /** Takes the end of a member's turn. It earns nothing if it is only the run's best optimum again. */
  add(member: object, found: Rank, before: Rank): void {
    const { bests, recentValues } = this;
    recentValues.push(found.value);
    if (recentValues.length > RECENT_RESULTS) recentValues.shift();
    const typicalValue = recentValues.toSorted((a, b) => a - b)[recentValues.length >> 1];
    const tolerance = SAME_RESULT * (typicalValue - Math.min(before.value, found.value));
    const isRepeat = found.violation === before.violation && Math.abs(found.value - before.value) <= tolerance;
    const best = bests.get(member) ?? { value: Infinity, violation: Infinity };
    bests.set(member, !isRepeat && isBetter(found, best) ? found : best);
  }

  /** How many others have reached a better point than this member: 0 until it has had a turn. */
  countAhead(member: object): number {
    const own = this.bests.get(member);
    return own ? [...this.bests.values()].filter((best) => isBetter(best, own)).length : 0;
  }
}
