import { compareScores, type Goal, type Limits, type Rank } from '@pso/core';
import type { Verdict } from '../evaluation.js';

/** Which evaluations' folders stay. `best` also keeps the last failures. */
export type Keep = 'best' | 'failures' | 'all' | 'none';

/** How a run ranks its points, for choosing the folder to keep. It has no effect on the search. */
export interface Ranking {
  /** The run's direction. Default: unknown, so that the folders of both the lowest and the highest value stay. */
  goal?: Goal;
  /** The run's `equalityTolerance`. Default 1e-4. */
  equalityTolerance?: number;
  /** The constraints that the run adds to the program's own. Default none. */
  subjectTo?: (x: never) => Limits;
}

const KEPT_FAILURES = 5;
const DEFAULT_EQUALITY_TOLERANCE = 1e-4;

/** The leader in one direction. */
interface Contest {
  title: 'best' | 'lowest' | 'highest';
  sign: number;
  leader?: Rank & { id: number };
}

function contestsFor(goal: Goal | undefined): Contest[] {
  if (goal) return [{ title: 'best', sign: goal === 'minimize' ? 1 : -1 }];
  return [
    { title: 'lowest', sign: 1 },
    { title: 'highest', sign: -1 },
  ];
}

/** Follows which evaluations are the best so far, and which the last to fail. */
export class Retention {
  readonly contests: readonly Contest[];
  /** Oldest first. */
  readonly failures: number[] = [];

  constructor(
    private readonly keep: Keep,
    private readonly ranking: Ranking,
  ) {
    this.contests = keep === 'best' || keep === 'all' ? contestsFor(ranking.goal) : [];
  }

  /** Enters an evaluation. Returns those whose folders are no longer wanted, which may include its own. */
  add(id: number, x: unknown, verdict: Verdict): number[] {
    if (this.keep === 'none') return [id];
    const candidates = new Set([id, ...this.held()]);
    const rank = this.rankOf(x, verdict);
    if (rank) this.compete(id, rank);
    else if (this.failures.push(id) > KEPT_FAILURES) this.failures.shift();
    for (const held of this.held()) candidates.delete(held);
    return this.keep === 'all' ? [] : [...candidates];
  }

  private held(): number[] {
    return [...this.contests.flatMap(({ leader }) => leader?.id ?? []), ...this.failures];
  }

  private compete(id: number, { value, violation }: Rank): void {
    for (const contest of this.contests) {
      const entrant = { id, value: contest.sign * value, violation };
      const { leader } = contest;
      // Of equals, a run reports the one that it asked for first.
      const wins = !leader || (compareScores(entrant, leader) || id - leader.id) < 0;
      if (wins && entrant.value < Infinity) contest.leader = entrant;
    }
  }

  /** The value as it was returned, and the violation as core adds it up. `undefined` for a failure. */
  private rankOf(x: unknown, verdict: Verdict): Rank | undefined {
    if ('error' in verdict) return undefined;
    const { goal, equalityTolerance = DEFAULT_EQUALITY_TOLERANCE, subjectTo } = this.ranking;
    const outcome = typeof verdict.outcome === 'number' ? { value: verdict.outcome } : verdict.outcome;
    let violation = 0;
    for (const { constraints = [], equalities = [] } of [outcome, subjectTo?.(x as never) ?? {}]) {
      for (const constraint of constraints) violation += Math.max(0, constraint);
      for (const equality of equalities) violation += Math.max(0, Math.abs(equality) - equalityTolerance);
    }
    const { value } = outcome;
    const hasFailed = Number.isNaN(value) || value === (goal === 'maximize' ? -Infinity : Infinity);
    return hasFailed || !(violation < Infinity) ? undefined : { value, violation };
  }
}
