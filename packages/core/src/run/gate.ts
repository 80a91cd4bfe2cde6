import { messageOf, show } from '../describe.js';
import { EvaluatorError, ObjectiveError, type PsoErrorOptions } from '../errors.js';
import type { RunGoal } from '../goal/goal.js';
import { stepwiseOf, type Fields, type GivenOutcome, type Mistake } from '../outcome.js';
import { failed, scoredAt, withCourse, type FullScore } from '../score.js';
import type { Codec } from '../space/codec.js';
import { causeOf, followSteps, isSteps } from '../steps/follow.js';
import type { OpenTrial } from './open-batch.js';
import type { Scorer, Settings } from './settings.js';

/** Where the gate sends each score. */
export interface ScoreSink {
  /** Takes an outcome that is worth keeping. */
  record(trial: OpenTrial, outcome: GivenOutcome, score: FullScore): void;
  /** Takes the score of a trial that a resumed run must try again. */
  settle(trial: OpenTrial, score: FullScore): void;
}

/** The one place that hands points to an objective, and checks and ranks what comes back. */
export class Gate<X> {
  private readonly codec: Codec<X>;
  private readonly goal: RunGoal;
  private readonly scorer: Scorer;

  constructor(
    private readonly settings: Settings,
    private readonly sink: ScoreSink,
  ) {
    this.codec = settings.codec as Codec<X>;
    this.goal = settings.goal;
    this.scorer = settings.scorer;
  }

  /** A fresh copy of a trial's point, as the objective gets it. */
  point(trial: OpenTrial): X {
    return this.codec.decode(trial.rows, trial.offset);
  }

  /** Throws if what the objective returned is no outcome. The trial stays pending. */
  check(x: X, returned: unknown): void {
    const mistake = this.goal.mistakeIn(returned);
    if (mistake) throw this.errorFor(x, returned, mistake);
  }

  /** `used` are the variables' numbers, if the outcome is not of the trial's own point. */
  accept(trial: OpenTrial, outcome: GivenOutcome, used?: readonly number[]): void {
    if (typeof outcome !== 'number' && stepwiseOf(outcome)?.error !== undefined) {
      return this.fail(trial, causeOf(outcome as Fields), outcome, false, used);
    }
    const score = scoredAt(this.scorer.score(outcome, trial.rows, trial.offset, used), used);
    if (score.failure !== undefined && this.isAborted()) trial.abandon();
    else this.sink.record(trial, outcome, score);
  }

  /** The outcome of a plain generator, which is run here. Anything else stays as it is. */
  followed(trial: OpenTrial | undefined, returned: unknown): unknown {
    const isPlain = isSteps(returned) && !(Symbol.asyncIterator in returned);
    return isPlain ? followSteps(returned, trial?.open.stepLimits, this.settings.signal) : returned;
  }

  /** Takes what the objective returned, and stops the run if that is no outcome. */
  resolve(trial: OpenTrial, returned: unknown): void {
    if (typeof returned !== 'number') returned = this.followed(trial, returned);
    const mistake = this.goal.mistakeIn(returned);
    if (mistake !== undefined) this.stop(trial, this.errorFor(this.point(trial), returned, mistake));
    this.accept(trial, returned as GivenOutcome);
  }

  /** Takes what the objective threw. A time-out never stops the run. */
  reject(trial: OpenTrial, cause: unknown, isTimeout = false, used?: readonly number[]): void {
    this.fail(trial, cause, NaN, isTimeout, used);
  }

  /** `outcome` holds the steps that were taken before. */
  private fail(
    trial: OpenTrial,
    cause: unknown,
    outcome: GivenOutcome,
    isTimeout: boolean,
    used?: readonly number[],
  ): void {
    if (this.isAborted()) return trial.abandon();
    if (cause instanceof EvaluatorError) this.stop(trial, cause);
    const message = messageOf(cause);
    if (this.settings.onError === 'throw' && !isTimeout && !trial.open.batch.canRetry) {
      const advice = "Set onError: 'skip' to count such points as failures.";
      this.stop(
        trial,
        this.objectiveError(this.point(trial), `threw "${message}"`, { code: 'objective-threw', advice, cause }),
      );
    }
    this.sink.record(trial, outcome, scoredAt(withCourse(failed(NaN, message), outcome), used));
  }

  /** Whatever aborted the run may also have cut its evaluations short, so a failure is then no fault of the point. */
  private isAborted(): boolean {
    return this.settings.signal?.aborted ?? false;
  }

  private stop(trial: OpenTrial, error: unknown): never {
    this.sink.settle(trial, failed(NaN, messageOf(error)));
    throw error;
  }

  private errorFor(x: X, returned: unknown, mistake: Mistake): ObjectiveError {
    // Its rejection would otherwise end the process and hide this error.
    if (returned instanceof Promise) returned.catch(() => {});
    return this.objectiveError(x, `returned ${mistake.shown}`, mistake);
  }

  private objectiveError(x: X, deed: string, options: PsoErrorOptions): ObjectiveError {
    return Object.assign(new ObjectiveError(`The objective ${deed} at ${show(x)}.`, options), { x });
  }
}
