import type { Goal, Goals } from './modes.js';
import type { AnyOutcome, Outcome } from './outcome.js';
import type { SpaceDescription } from './space/types.js';
import type { StepLimits } from './steps/data.js';

/**
 * A function to optimize. It may change or keep `x`. One that returns residuals is an `Objective<X, Residuals>`: by
 * default, whoever calls it can rely on a `value`.
 */
export type Objective<X = number[], Also extends AnyOutcome = never> = (x: X) => Outcome | Also;

/** The second argument of an asynchronous objective. */
export interface EvaluationContext {
  /** Aborted when the evaluation times out or the run stops without it. */
  readonly signal: AbortSignal;
}

/** A function to optimize that may return a promise. */
export type AsyncObjective<X = number[], Also extends AnyOutcome = never> = (
  x: X,
  context: EvaluationContext,
) => Outcome | Also | PromiseLike<Outcome | Also>;

/** The outcomes of a batch, in the order of its points. */
export type Outcomes = ArrayLike<Outcome>;

/** An objective that takes many points in one call, made by {@link batched}. */
export interface BatchObjective<X = number[], Returned = Outcomes> {
  /** Tells it from other objectives. */
  readonly kind: 'batched';
  /** Returns one outcome for each point. */
  evaluateBatch(points: X[], context: EvaluationContext): Returned;
}

/** What an evaluator is told about the run that opens it. */
export interface EvaluatorRun {
  /** The search space. */
  space: SpaceDescription;
  /** The direction. With the next, it lets an evaluator rank outcomes as the run does. */
  goal?: Goal;
  /** The objectives of a run that has several. */
  goals?: Goals;
  /** How far from 0 an equality may be. */
  equalityTolerance?: number;
  /** The most evaluations that will be in flight at once. */
  concurrency: number;
  /** The run's `timeoutMs`, if it has one. */
  timeoutMs: number | undefined;
  /** Whether a journal has already given the run an evaluation that did not fail. */
  hasSucceeded: boolean;
  /** Aborted when the run stops. An `open` that waits for something must give up then. */
  signal: AbortSignal;
}

/** An evaluator while one run has it open. */
export interface EvaluatorSession<X = number[]> {
  /**
   * Evaluates one point. A rejection is the objective's error, unless it is an `EvaluatorError`. For an
   * objective that works in steps, pass `stepLimits` to `followSteps`.
   */
  evaluate(x: X, context: EvaluationContext, stepLimits?: StepLimits): Outcome | PromiseLike<Outcome>;
  /**
   * Set it to enforce `timeoutMs` yourself, so that waiting for a worker does not count.
   * Report a time-out by rejecting with an error whose `name` is `TimeoutError`.
   */
  ownsTimeout?: boolean;
  /** Called once, however the run ends, after the signals of evaluations in flight were aborted. */
  close?(): void | PromiseLike<void>;
}

/** Evaluates points somewhere else, in place of an asynchronous objective. One evaluator serves many runs. */
export interface Evaluator<X = number[]> {
  /** Defaults for options that the run does not give. */
  defaults?: { concurrency?: number; onError?: 'throw' | 'skip' };
  /** Acquires what one run needs. It is not called if a journal answers the whole run. */
  open(run: EvaluatorRun): EvaluatorSession<X> | PromiseLike<EvaluatorSession<X>>;
}
