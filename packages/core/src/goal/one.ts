import { NameOrder } from '../constraints.js';
import type { Goal } from '../modes.js';
import { mistakeForOneGoal, type GivenOutcome, type Mistake } from '../outcome.js';
import { failed, otherOutputs, returnedValue, scoreOf, withCourse, type FullScore, type Rank } from '../score.js';
import type { Outputs } from '../trial.js';
import type { RunGoal, Stall } from './goal.js';

/** The lowest or the highest value of one objective. */
export class OneGoal implements RunGoal {
  readonly objectiveCount = 1;
  readonly sign: number;
  private readonly order = new NameOrder();

  constructor(
    private readonly goal: Goal,
    private readonly equalityTolerance: number,
  ) {
    this.sign = goal === 'maximize' ? -1 : 1;
  }

  describe(): { goal: Goal } {
    return { goal: this.goal };
  }

  mistakeIn(returned: unknown): Mistake | undefined {
    return typeof returned === 'number' ? undefined : mistakeForOneGoal(returned);
  }

  score(outcome: GivenOutcome): FullScore {
    const score = scoreOf(outcome, this.sign, this.equalityTolerance, this.order);
    return typeof outcome === 'number' ? score : withCourse(score, outcome);
  }

  outputsOf(score: FullScore): Outputs {
    return { value: returnedValue(score, this.sign), ...otherOutputs(score) };
  }

  storedValues(): undefined {
    return undefined;
  }

  offer(_: FullScore, isBest: boolean): boolean {
    return isBest;
  }

  gain(before: Rank, after: Rank): number {
    return before.violation === 0 ? before.value - after.value : 0;
  }

  watchForStall({ iterations: patience, tolerance = 0 }: Stall): ReturnType<RunGoal['watchForStall']> {
    let lastGain: Rank = failed();
    let lastGainAt = 0;
    return (iterations, best) => {
      if (best.violation < lastGain.violation || best.value < lastGain.value - tolerance) {
        lastGain = best;
        lastGainAt = iterations;
      }
      return iterations - lastGainAt >= patience;
    };
  }
}
