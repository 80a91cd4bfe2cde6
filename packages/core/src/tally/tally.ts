import { compare } from '../baseline/compare.js';
import type { Comparison } from '../baseline/comparison.js';
import { comparePairs } from '../baseline/paired.js';
import { option, readOptions, refuseExtraArguments } from '../check.js';
import { OptionError } from '../errors.js';
import type { RunGoal } from '../goal/goal.js';
import { OneGoal } from '../goal/one.js';
import { readGoals, SeveralGoals } from '../goal/several.js';
import { DEFAULT_EQUALITY_TOLERANCE } from '../limits.js';
import type { Goal, Goals, Schedule } from '../modes.js';
import type { Values } from '../outcome.js';
import type { Stepwise } from '../steps/data.js';
import type { Result } from '../result.js';
import { beats, failed, isStopped, stateOf, withCourse, type FullScore, type Score } from '../score.js';
import { StepCount } from '../steps/count.js';
import type { Limits } from '../subject-to/types.js';
import type { Outputs, TrialState } from '../trial.js';
import { meanOf } from './mean.js';
import { Standings } from './standings.js';

/** What a tally reads of a trial that has ended. A journal's entry has it, and so has what `onEvaluation` gets. */
export interface Tallied extends Limits {
  /** Of two equal trials of a run in batches, that with the lower id wins. */
  readonly id?: number;
  /** `failed` holds whatever the numbers say, since an event leaves out the constraints that made it fail. */
  readonly state?: TrialState;
  /** What the objective returned. */
  readonly value?: number;
  /** The same, for several objectives. */
  readonly values?: Values;
  /** The message, if it threw or timed out. */
  readonly error?: string;
  /** Its course, if it worked in steps. One that was stopped early is never the best. */
  readonly stepwise?: Stepwise;
}

/** The options of {@link createTally}. For a journal, take each from its header. */
export interface TallyOptions {
  /** The direction. Default `minimize`. */
  goal?: Goal | undefined;
  /** The objectives of a run that has several. They take the place of `goal`. */
  goals?: Goals | undefined;
  /** How far from 0 an equality may be. Default 1e-4. */
  equalityTolerance?: number | undefined;
  /** The run's schedule. Default `batches`. */
  schedule?: Schedule | undefined;
}

/** What a tally makes of one trial. */
export interface Verdict {
  /** Its score, as a plugin would get it. */
  readonly score: Score;
  /** `complete`, `failed` or `stopped`. */
  readonly state: TrialState;
  /** Whether it is the new best so far. */
  readonly improved: boolean;
}

/** Ranks trials by the same code as a run does. */
export interface Tally<T extends Tallied = Tallied> {
  /** Takes a trial, which must not be changed afterwards. */
  add(trial: T): Verdict;
  /** The same for one that is not counted, as `known` evaluations are not. */
  addKnown(trial: T): Verdict;
  /** How many trials were added. */
  readonly evaluations: number;
  /** How many of those failed. */
  readonly failures: number;
  /** What a result says of steps. It is empty unless a trial worked in steps. */
  readonly steps: Pick<Result, 'steps' | 'stoppedEarly' | 'stepsSaved'>;
  /** The best trial: with several objectives, in the first. It is infeasible or a failure only if all are. */
  readonly best: T | undefined;
  /** Whether that has a valid value, and meets every constraint. */
  readonly feasible: boolean;
  /** What a run with `noise` reports for these samples of one point. */
  meanOf(samples: readonly T[]): Outputs & Required<Pick<Result, 'feasible' | 'standardError' | 'samples'>>;
  /** What a run with a `baseline` reports. Without `margin`, these are the fresh samples of a run with `noise`. */
  compare(ofResult: readonly T[], ofBaseline: readonly T[], margin?: number): Comparison;
}

class TrialTally<T extends Tallied> extends Standings<T> implements Tally<T> {
  best: T | undefined;
  private readonly stepCount = new StepCount();

  constructor(
    private readonly goal: RunGoal,
    private readonly equalityTolerance: number,
    private readonly schedule: Schedule,
  ) {
    super();
  }

  get steps(): Tally['steps'] {
    return this.stepCount.hasSteps ? this.stepCount.summary() : {};
  }

  get feasible(): boolean {
    return this.bestScore.violation === 0;
  }

  add(trial: T): Verdict {
    const verdict = this.addKnown(trial);
    this.count(verdict.score);
    this.stepCount.add(verdict.score);
    return verdict;
  }

  addKnown(trial: T): Verdict & { score: FullScore } {
    const score = this.score(trial);
    // A run in batches enters its trials in the order of their ids, which need not be that of finishing.
    const isEarlier = this.schedule === 'batches' && (trial.id ?? NaN) < (this.best?.id ?? NaN);
    if (isEarlier && !isStopped(score) && !beats(this.bestScore, score)) this.best = trial;
    return { score, state: stateOf(score), improved: this.rank(trial, 0, score) };
  }

  meanOf(samples: readonly T[]): ReturnType<Tally['meanOf']> {
    const { score, ...spread } = meanOf(this.scoresOf(samples), undefined, this.equalityTolerance);
    return { ...this.goal.outputsOf(score), feasible: score.violation === 0, ...spread };
  }

  compare(ofResult: readonly T[], ofBaseline: readonly T[], margin?: number): Comparison {
    const { sign } = this.goal;
    const [results, baselines] = [ofResult, ofBaseline].map((samples) => this.scoresOf(samples));
    if (margin === undefined) return comparePairs(results, baselines, sign, this.equalityTolerance);
    return compare(results[0] ?? failed(), baselines[0] ?? failed(), margin, sign);
  }

  protected keepBest(trial: T, _: number, score: FullScore): FullScore {
    this.best = trial;
    return score;
  }

  private scoresOf(samples: readonly T[]): FullScore[] {
    return samples.toSorted((a, b) => a.id! - b.id!).map((sample) => this.score(sample));
  }

  private score({ state, value = NaN, values, constraints, equalities, stepwise, error }: T): FullScore {
    if (values && this.goal.objectiveCount === 1) {
      throw new OptionError("The tally got an evaluation with values, so give it the run's goals.", {
        code: 'several-values',
      });
    }
    const outcome = { value, values, constraints, equalities, stepwise };
    const score = this.goal.score(outcome);
    const hasFailedUnseen = error !== undefined || (state === 'failed' && !score.failure);
    return hasFailedUnseen ? withCourse(failed(value, error), outcome) : score;
  }
}

/** Works out the best of trials that you already have, such as a journal's entries, as a run would. */
export function createTally<T extends Tallied = Tallied>(options?: TallyOptions): Tally<T> {
  refuseExtraArguments('createTally', arguments, 1);
  const { goal, goals, equalityTolerance, schedule } = readOptions('createTally', options, {
    goal: option.oneOf('minimize', ['minimize', 'maximize']),
    goals: (value, label) => (value === undefined ? undefined : readGoals(value, label)),
    equalityTolerance: option.number(DEFAULT_EQUALITY_TOLERANCE, { min: 0 }),
    schedule: option.oneOf('batches', ['batches', 'steady']),
  });
  const runGoal =
    goals === undefined ? new OneGoal(goal, equalityTolerance) : new SeveralGoals(goals, equalityTolerance);
  return new TrialTally<T>(runGoal, equalityTolerance, schedule);
}
