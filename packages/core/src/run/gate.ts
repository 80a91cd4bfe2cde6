import { EvaluatorError, messageOf, ObjectiveError, show } from '../errors.js';
import { adviceOn, failed, scoreOf, type GateScore, type Outcome } from '../score.js';
import type { Codec } from '../space/codec.js';
import type { Batch } from './batch.js';
import type { Ledger } from './ledger.js';
import type { Replay } from '../extensions/replay.js';
import type { Settings } from './settings.js';

/** The batch being evaluated. Its points may be scored in any order, and enter the ledger in their own. */
export class Gate<X> {
  /** How many of the batch's points the budget lets through. */
  count = 0;
  /** The id of its first point. */
  firstId = 0;
  scores: GateScore[] = [];
  batch!: Batch;
  replay: Replay | undefined;
  private entered = 0;
  // Copied out of the settings, whose many fields are too slow to read for each evaluation.
  private readonly codec: Codec<X>;
  private readonly sign: number;
  private readonly tolerance: number;

  constructor(
    private readonly settings: Settings,
    private readonly ledger: Ledger,
  ) {
    this.codec = settings.codec as Codec<X>;
    this.sign = settings.sign;
    this.tolerance = settings.equalityTolerance;
  }

  get isComplete(): boolean {
    return this.entered === this.count;
  }

  open(batch: Batch, budget: number): void {
    this.batch = batch;
    this.count = batch.count < budget ? batch.count : budget | 0;
    this.firstId = this.ledger.evaluations;
    this.scores = new Array<GateScore>(this.count);
    this.entered = 0;
  }

  point(index: number): X {
    return this.codec.decode(this.batch.rows, index * this.codec.stride);
  }

  check(index: number, returned: unknown): asserts returned is Outcome {
    const advice = typeof returned === 'number' ? undefined : adviceOn(returned);
    if (!advice) return;
    // Its rejection would otherwise end the process and hide this error.
    if (returned instanceof Promise) returned.catch(() => {});
    throw this.objectiveError(index, `returned ${show(returned)}`, advice);
  }

  accept(index: number, outcome: Outcome): void {
    this.record(index, scoreOf(outcome, this.sign, this.tolerance), outcome);
  }

  /** Takes what the objective returned, and stops the run if that is no outcome. */
  resolve(index: number, returned: unknown): void {
    try {
      this.check(index, returned);
    } catch (error) {
      this.stop(index, error);
    }
    this.accept(index, returned);
  }

  /** Takes what the objective threw. A time-out never stops the run. */
  reject(index: number, cause: unknown, isTimeout = false): void {
    if (cause instanceof EvaluatorError) this.stop(index, cause);
    if (this.settings.onError === 'throw' && !isTimeout && !this.batch.canRetry) {
      const advice = "Set onError: 'skip' to count such points as failures.";
      this.stop(index, this.objectiveError(index, `threw "${messageOf(cause)}"`, advice, cause));
    }
    this.record(index, failed(NaN, messageOf(cause)), NaN);
  }

  /** Ends the batch early. What has finished enters the ledger, and the calls still in flight are counted. */
  flush(inFlight = 0): void {
    while (this.entered < this.count) {
      if (this.scores[this.entered]) this.enter();
      else this.entered++;
    }
    if (!inFlight) return;
    this.ledger.evaluations += inFlight;
    this.batch.part.evaluations += inFlight;
  }

  // The point is not journaled, so that a resumed run tries it again.
  private stop(index: number, error: unknown): never {
    this.settle(index, failed(NaN, messageOf(error)));
    throw error;
  }

  private objectiveError(index: number, deed: string, advice: string, cause?: unknown): ObjectiveError {
    const x = this.point(index);
    return Object.assign(new ObjectiveError(`The objective ${deed} at ${show(x)}. ${advice}`, { cause }), { x });
  }

  private record(index: number, score: GateScore, outcome: Outcome): void {
    // It is kept first, so that a journal that fails does not lose it.
    this.scores[index] = score;
    this.replay?.append(index, outcome, score);
    this.catchUp();
  }

  settle(index: number, score: GateScore): void {
    this.scores[index] = score;
    this.catchUp();
  }

  private catchUp(): void {
    while (this.entered < this.count && this.scores[this.entered] !== undefined) this.enter();
  }

  private enter(): void {
    const index = this.entered++;
    this.ledger.add(this.batch.rows, index * this.codec.stride, this.scores[index], this.batch.part);
  }
}

/** The points of the open batch that still need a score. */
export const unscored = ({ scores }: Gate<unknown>) => [...scores.keys()].filter((index) => !scores[index]);
