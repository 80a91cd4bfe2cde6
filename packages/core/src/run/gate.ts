import { messageOf, show } from '../describe.js';
import { EvaluatorError, ObjectiveError, type PsoErrorOptions } from '../errors.js';
import type { RunGoal } from '../goal/goal.js';
import type { AnyOutcome } from '../outcome.js';
import { failed, type FullScore } from '../score.js';
import type { Codec } from '../space/codec.js';
import type { OpenTrial } from './open-batch.js';
import type { Scorer, Settings } from './settings.js';

/** Where the gate sends each score. */
export interface ScoreSink {
  /** Takes an outcome that is worth keeping. */
  record(trial: OpenTrial, outcome: AnyOutcome, score: FullScore): void;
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
  check(trial: OpenTrial, returned: unknown): void {
    const error = this.errorFor(trial, returned);
    if (error) throw error;
  }

  accept(trial: OpenTrial, outcome: AnyOutcome): void {
    const score = this.scorer.score(outcome, trial.rows, trial.offset);
    if (score.failure !== undefined && this.isAborted()) trial.abandon();
    else this.sink.record(trial, outcome, score);
  }

  /** Takes what the objective returned, and stops the run if that is no outcome. */
  resolve(trial: OpenTrial, returned: unknown): void {
    const error = this.errorFor(trial, returned);
    if (error !== undefined) this.stop(trial, error);
    this.accept(trial, returned as AnyOutcome);
  }

  /** Takes what the objective threw. A time-out never stops the run. */
  reject(trial: OpenTrial, cause: unknown, isTimeout = false): void {
    if (this.isAborted()) return trial.abandon();
    if (cause instanceof EvaluatorError) this.stop(trial, cause);
    const message = messageOf(cause);
    if (this.settings.onError === 'throw' && !isTimeout && !trial.open.batch.canRetry) {
      const advice = "Set onError: 'skip' to count such points as failures.";
      this.stop(trial, this.objectiveError(trial, `threw "${message}"`, { code: 'objective-threw', advice, cause }));
    }
    this.sink.record(trial, NaN, failed(NaN, message));
  }

  /** Whatever aborted the run may also have cut its evaluations short, so a failure is then no fault of the point. */
  private isAborted(): boolean {
    return this.settings.signal?.aborted ?? false;
  }

  private stop(trial: OpenTrial, error: unknown): never {
    this.sink.settle(trial, failed(NaN, messageOf(error)));
    throw error;
  }

  private errorFor(trial: OpenTrial, returned: unknown): ObjectiveError | undefined {
    const mistake = this.goal.mistakeIn(returned);
    if (mistake === undefined) return undefined;
    // Its rejection would otherwise end the process and hide this error.
    if (returned instanceof Promise) returned.catch(() => {});
    return this.objectiveError(trial, `returned ${mistake.shown}`, mistake);
  }

  private objectiveError(trial: OpenTrial, deed: string, options: PsoErrorOptions): ObjectiveError {
    const x = this.point(trial);
    return Object.assign(new ObjectiveError(`The objective ${deed} at ${show(x)}.`, options), { x });
  }
}
