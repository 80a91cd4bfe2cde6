import type { Result } from '../result.js';
import type { FullScore } from '../score.js';

/** Counts steps, for a run and for a reader alike. An evaluation that is not in steps counts as one. */
export class StepCount {
  hasSteps = false;
  spent = 0;
  /** The most that one evaluation has taken. */
  longest = 0;
  private readonly stopped = { count: 0, steps: 0 };
  private readonly complete = { count: 0, steps: 0 };

  add({ details, failure }: FullScore): void {
    const stepwise = details?.stepwise;
    if (stepwise === undefined) {
      // Nobody knows how far a time-out or a lost worker had got.
      this.spent += failure?.error === undefined ? 1 : Math.max(1, this.longest);
      return;
    }
    const { length } = stepwise.values;
    this.hasSteps = true;
    this.spent += Math.max(1, length);
    this.longest = Math.max(this.longest, length);
    if (failure) return;
    const kind = stepwise.stoppedEarly ? this.stopped : this.complete;
    kind.count++;
    kind.steps += length;
  }

  summary(): Pick<Result, 'steps' | 'stoppedEarly' | 'stepsSaved'> {
    const { stopped, complete } = this;
    const usualLength = complete.steps / complete.count || 0;
    const stepsSaved = Math.max(0, Math.round(stopped.count * usualLength - stopped.steps));
    return { steps: this.spent, stoppedEarly: stopped.count, stepsSaved };
  }
}
