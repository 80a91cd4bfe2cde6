import { refuse, refuseExtraArguments } from '../check.js';
import { show } from '../describe.js';
import { ObjectiveError } from '../errors.js';
import type { BatchObjective, EvaluationContext, Outcomes } from '../objective.js';
import type { GivenOutcome, SeveralOutcome } from '../outcome.js';
import type { Gate } from '../run/gate.js';
import type { OpenTrial } from '../run/open-batch.js';
import type { Run } from '../run/run.js';
import { collectPending } from './pending.js';

/** A batch objective brings its own synchronous driver, so a bundle without one is smaller. */
export interface Batched<X> extends BatchObjective<X, unknown> {
  evaluateRun(run: Run<X>): void;
}

export const isBatched = <X>(objective: unknown): objective is Batched<X> =>
  !!(objective as Partial<Batched<X>> | undefined)?.evaluateRun;

/** Every trial of a call was evaluated, so each is scored before the first error among them is thrown. */
function scoreEach(trials: readonly OpenTrial[], score: (trial: OpenTrial, position: number) => void): void {
  const errors: unknown[] = [];
  trials.forEach((trial, position) => {
    try {
      score(trial, position);
    } catch (error) {
      errors.push(error);
    }
  });
  if (errors.length > 0) throw errors[0];
}

/** Takes what a call for these trials threw. */
export function rejectAll<X>(gate: Gate<X>, trials: readonly OpenTrial[], cause: unknown, isTimeout = false): void {
  scoreEach(trials, (trial) => gate.reject(trial, cause, isTimeout));
}

/** Takes what a batch objective returned for these trials. */
export function resolveAll<X>(gate: Gate<X>, trials: readonly OpenTrial[], returned: unknown): void {
  const outcomes = returned as ArrayLike<unknown> | undefined;
  if (outcomes?.length === trials.length) {
    return scoreEach(trials, (trial, position) => gate.resolve(trial, outcomes[position]));
  }
  if (returned instanceof Promise) return scoreEach(trials, (trial) => gate.resolve(trial, returned));
  for (const trial of trials) trial.abandon();
  const x = trials.map((trial) => gate.point(trial));
  const advice = `Return an array of ${x.length} outcomes, one for each point.`;
  throw Object.assign(new ObjectiveError(`The batch objective returned ${show(returned)}. ${advice}`), { x });
}

function evaluateRun<X>(run: Run<X>, objective: BatchObjective<X, unknown>): void {
  const { gate, settings } = run;
  for (;;) {
    const trials: OpenTrial[] = [];
    collectPending(run, trials);
    if (run.isDone || run.stopIfInterrupted()) return;
    const context = { signal: settings.signal ?? new AbortController().signal };
    const xs = trials.map((trial) => gate.point(trial));
    let returned;
    try {
      returned = objective.evaluateBatch(xs, context);
    } catch (cause) {
      rejectAll(gate, trials, cause);
      continue;
    }
    resolveAll(gate, trials, returned);
  }
}

/** Marks a function as taking a whole batch. Each point counts as one evaluation, and a throw fails them all. */
export function batched<
  X = number[],
  Returned extends ArrayLike<GivenOutcome | SeveralOutcome> | PromiseLike<ArrayLike<GivenOutcome | SeveralOutcome>> =
    Outcomes,
>(evaluateBatch: (points: X[], context: EvaluationContext) => Returned): BatchObjective<X, Returned> {
  refuseExtraArguments('batched', arguments, 1);
  if (typeof evaluateBatch !== 'function') refuse('batched: the objective', evaluateBatch, 'a function');
  const objective: Batched<X> & BatchObjective<X, Returned> = {
    kind: 'batched',
    evaluateBatch,
    evaluateRun: (run) => evaluateRun(run, objective),
  };
  return objective;
}
