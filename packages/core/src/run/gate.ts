import { messageOf, show } from '../describe.js';
import { EvaluatorError, ObjectiveError, type PsoErrorOptions } from '../errors.js';
import { mistakeForOneGoal, type AnyOutcome } from '../outcome.js';
import { failed, scoreOf, type FullScore } from '../score.js';
import type { Objectives } from '../several/objectives.js';
import type { Codec } from '../space/codec.js';
import type { OpenBatch, OpenPoint } from './open-batch.js';
import type { Settings } from './settings.js';

/** Where the gate sends each score. */
export interface ScoreSink {
  /** Takes an outcome that is worth keeping. */
  record(open: OpenBatch, index: number, outcome: AnyOutcome, score: FullScore): void;
  /** Takes the score of a point that a resumed run must try again. */
  settle(point: OpenPoint, score: FullScore): void;
}

/** The one place that hands points to an objective, and checks and ranks what comes back. */
export class Gate<X> {
  private readonly codec: Codec<X>;
  private readonly sign: number;
  private readonly equalityTolerance: number;
  private readonly objectives: Objectives | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly sink: ScoreSink,
  ) {
    this.codec = settings.codec as Codec<X>;
    this.sign = settings.sign;
    this.equalityTolerance = settings.equalityTolerance;
    this.objectives = settings.several?.objectives;
  }

  /** A fresh copy of a point, as the objective gets it. */
  point(open: OpenBatch, index: number): X {
    return this.codec.decode(open.batch.rows, index * this.codec.stride);
  }

  /** Throws if what the objective returned is no outcome. The point stays open. */
  check(open: OpenBatch, index: number, returned: unknown): void {
    const mistake = this.objectives ? this.objectives.mistakeIn(returned) : mistakeForOneGoal(returned);
    if (!mistake) return;
    // Its rejection would otherwise end the process and hide this error.
    if (returned instanceof Promise) returned.catch(() => {});
    throw this.objectiveError(open, index, `returned ${mistake.shown}`, mistake);
  }

  accept(open: OpenBatch, index: number, returned: AnyOutcome): void {
    const { subjectTo } = this.settings;
    const outcome = subjectTo ? subjectTo.addTo(returned, open.batch.rows, index * this.codec.stride, false) : returned;
    const { objectives, equalityTolerance } = this;
    const score = objectives?.score(outcome, equalityTolerance) ?? scoreOf(outcome, this.sign, equalityTolerance);
    if (score.failure !== undefined && this.isAborted()) open.abandoned++;
    else this.sink.record(open, index, outcome, score);
  }

  /** Takes what the objective returned, and stops the run if that is no outcome. */
  resolve(open: OpenBatch, index: number, returned: unknown): void {
    if (typeof returned === 'number' && this.objectives === undefined) return this.accept(open, index, returned);
    try {
      this.check(open, index, returned);
    } catch (error) {
      this.stop(open, index, error);
    }
    this.accept(open, index, returned as AnyOutcome);
  }

  /** Takes what the objective threw. A time-out never stops the run. */
  reject(open: OpenBatch, index: number, cause: unknown, isTimeout = false): void {
    if (this.isAborted()) {
      open.abandoned++;
      return;
    }
    if (cause instanceof EvaluatorError) this.stop(open, index, cause);
    const message = messageOf(cause);
    if (this.settings.onError === 'throw' && !isTimeout && !open.batch.canRetry) {
      const advice = "Set onError: 'skip' to count such points as failures.";
      this.stop(
        open,
        index,
        this.objectiveError(open, index, `threw "${message}"`, { code: 'objective-threw', advice, cause }),
      );
    }
    this.sink.record(open, index, NaN, failed(NaN, message));
  }

  /** Whatever aborted the run may also have cut its evaluations short, so a failure is then no fault of the point. */
  private isAborted(): boolean {
    return this.settings.signal?.aborted ?? false;
  }

  private stop(open: OpenBatch, index: number, error: unknown): never {
    this.sink.settle({ open, index }, failed(NaN, messageOf(error)));
    throw error;
  }

  private objectiveError(open: OpenBatch, index: number, deed: string, options: PsoErrorOptions) {
    const x = this.point(open, index);
    return Object.assign(new ObjectiveError(`The objective ${deed} at ${show(x)}.`, options), { x });
  }
}
