// Runs a generator within a trial's limits. It needs nothing of the run, so threads and workers use it too.
import { refuse, refuseExtraArguments } from '../check.js';
import { messageOf, show } from '../describe.js';
import { asMistake, mistakeIn, type Fields, type GivenOutcome } from '../outcome.js';
import type { AsyncSteps, Steps } from './types.js';
import type { StepLimits } from './data.js';

const ADVICE = 'Yield the value so far, as a number, after each step.';

/** What each generator threw, for as long as its outcome stays in this thread. */
const causes = new WeakMap<object, unknown>();

export const causeOf = (outcome: Fields): unknown => causes.get(outcome) ?? new Error(outcome.stepwise!.error);

/** Whether an objective has returned a generator, plain or async. */
export function isSteps(returned: unknown): returned is Steps<unknown> | AsyncSteps<unknown> {
  if (typeof returned !== 'object' || typeof (returned as Partial<Steps> | null)?.next !== 'function') return false;
  return Symbol.iterator in returned! || Symbol.asyncIterator in returned!;
}

/** One trial's values so far. Whoever reads them adds each, and ends the evaluation when it is told to. */
export class Curve {
  readonly values: number[] = [];
  private isStopped = false;

  constructor(private readonly limits: StepLimits | undefined) {}

  /** Takes the next value, and returns whether the trial may go on. */
  add(value: number): boolean {
    const { cutoffs = [], maximize, maxSteps = Infinity } = this.limits ?? {};
    const cutoff = cutoffs[this.values.length] ?? undefined;
    const keepsUp = cutoff === undefined || (maximize ? value >= cutoff : value <= cutoff);
    this.isStopped = this.values.push(value) >= maxSteps || !keepsUp;
    return !this.isStopped;
  }

  /** The trial's outcome. Unless the objective has given one of its own, that is its last value. */
  outcome(returned?: unknown): GivenOutcome {
    const { values, isStopped } = this;
    if (values.length === 0) return asMistake('a generator that yielded nothing', ADVICE);
    const final = (isStopped ? undefined : returned) ?? values.at(-1);
    if (mistakeIn(final)) return final as GivenOutcome;
    const fields = typeof final === 'number' ? { value: final } : (final as Fields);
    // One that has diverged is a failure.
    const stoppedEarly = isStopped && !Number.isNaN(fields.value);
    return { ...fields, stepwise: { values, ...(stoppedEarly && { stoppedEarly }) } };
  }

  /** The outcome of a trial that threw or crashed, which the run treats as thrown. */
  failure(cause: unknown): GivenOutcome {
    const outcome = { value: NaN, stepwise: { values: this.values, error: messageOf(cause) } };
    causes.set(outcome, cause);
    return outcome;
  }
}

/** The outcome, if this step has ended the trial. */
function afterStep({ done, value }: IteratorResult<unknown>, curve: Curve): GivenOutcome | undefined {
  if (done) return curve.outcome(value);
  if (typeof value !== 'number') return asMistake(`a generator that yielded ${show(value)}`, ADVICE);
  return curve.add(value) ? undefined : curve.outcome();
}

function followPlain(steps: Steps<unknown>, curve: Curve, signal: AbortSignal | undefined): GivenOutcome {
  let outcome;
  try {
    try {
      while (!(outcome = afterStep(steps.next(), curve))) signal?.throwIfAborted();
    } finally {
      steps.return?.();
    }
  } catch (cause) {
    return curve.failure(cause);
  }
  return outcome;
}

async function followAsync(steps: AsyncSteps<unknown>, curve: Curve, signal: AbortSignal | undefined) {
  let outcome;
  try {
    try {
      while (!(outcome = afterStep(await steps.next(), curve))) signal?.throwIfAborted();
    } finally {
      await steps.return?.();
    }
  } catch (cause) {
    return curve.failure(cause);
  }
  return outcome;
}

/** Runs a generator until it ends, falls behind a trial's `stepLimits` or is aborted. It gives the outcome to tell. */
export function followSteps(steps: Steps<unknown>, limits: StepLimits | undefined, signal?: AbortSignal): GivenOutcome;
/** The same for an `async function*`. */
export function followSteps(
  steps: Steps<unknown> | AsyncSteps<unknown>,
  limits: StepLimits | undefined,
  signal?: AbortSignal,
): Promise<GivenOutcome> | GivenOutcome;
export function followSteps(steps: Steps<unknown> | AsyncSteps<unknown>, limits?: StepLimits, signal?: AbortSignal) {
  refuseExtraArguments('followSteps', arguments, 3);
  if (!isSteps(steps)) refuse('followSteps: the steps', steps, 'what a function* returns');
  const curve = new Curve(limits);
  if (Symbol.asyncIterator in steps) return followAsync(steps as AsyncSteps<unknown>, curve, signal);
  return followPlain(steps as Steps<unknown>, curve, signal);
}
