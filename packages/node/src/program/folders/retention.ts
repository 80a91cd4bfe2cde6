import { compareScores, scoreOutcome, scoreValues, type EvaluatorRun, type Outcome, type Score } from '@pso/core';
import { dominates, weaklyDominates } from '@pso/numerics';
import type { Verdict } from '../evaluation.js';

/** Which evaluations' folders stay. `best` is the front where there are several objectives, and the last failures. */
export type Keep = 'best' | 'failures' | 'all' | 'none';

export type RunGoal = Pick<EvaluatorRun, 'goal' | 'goals' | 'equalityTolerance'>;

const KEPT_FAILURES = 5;

type Entrant = Pick<Score, 'value' | 'violation' | 'values'> & { id: number };

/** Whether `a` leaves no reason to keep `b`. Of equals, a run reports the one that it asked for first. */
function displaces(a: Entrant, b: Entrant): boolean {
  const [own, other] = [a.values, b.values];
  if (!own || !other || a.violation > 0 || b.violation > 0) return (compareScores(a, b) || a.id - b.id) < 0;
  return a.id < b.id ? weaklyDominates(own, other) : dominates(own, other);
}

const wasStopped = (verdict: Verdict) =>
  'outcome' in verdict && typeof verdict.outcome !== 'number' && verdict.outcome.stepwise?.stoppedEarly;

/** Follows which evaluations are the best so far, and which were the last to fail. */
export class Retention {
  /** The best, or with several objectives the front, once a point is feasible. Only where their folders are kept. */
  leaders: Entrant[] = [];
  /** Oldest first. */
  readonly failures: number[] = [];

  constructor(
    private readonly keep: Keep,
    private readonly run: RunGoal,
  ) {}

  /** Enters an evaluation. Returns those whose folders are no longer wanted, which may include its own. */
  add(id: number, verdict: Verdict): number[] {
    if (this.keep === 'none') return [id];
    if (wasStopped(verdict)) return this.keep === 'all' ? [] : [id];
    const score = 'error' in verdict ? undefined : this.scoreOf(verdict.outcome);
    const unwanted = score && score.value < Infinity ? this.compete(id, score) : this.addFailure(id);
    return this.keep === 'all' ? [] : unwanted;
  }

  private scoreOf(outcome: Outcome): Score {
    const { goal = 'minimize', goals, equalityTolerance } = this.run;
    return goals ? scoreValues(outcome, goals, equalityTolerance) : scoreOutcome(outcome, goal, equalityTolerance);
  }

  private addFailure(id: number): number[] {
    return this.failures.push(id) > KEPT_FAILURES ? this.failures.splice(0, 1) : [];
  }

  private compete(id: number, { value, violation, values }: Score): number[] {
    const entrant = { id, value, violation, values };
    if (this.keep === 'failures' || this.leaders.some((leader) => displaces(leader, entrant))) return [id];
    const beaten = new Set(this.leaders.filter((leader) => displaces(entrant, leader)));
    this.leaders = [...this.leaders.filter((leader) => !beaten.has(leader)), entrant];
    return Array.from(beaten, (leader) => leader.id);
  }
}
