import { refuse } from '../check.js';
import { ObjectiveError, show } from '../errors.js';
import type { BatchObjective, EvaluationContext, Outcomes } from '../objective.js';
import { unscored, type Gate } from '../run/gate.js';
import type { Run } from '../run/run.js';

/** A batch objective brings its own synchronous driver, so a bundle without one is smaller. */
export interface Batched<X> extends BatchObjective<X, unknown> {
  evaluateTogether(run: Run<X>): void;
}

export const isBatched = <X>(objective: unknown): objective is Batched<X> =>
  !!(objective as Partial<Batched<X>> | undefined)?.evaluateTogether;

/** Every point of the call was evaluated, so each is scored before the first error among them is thrown. */
export function scoreEach(indices: readonly number[], score: (index: number, position: number) => void): void {
  const errors: unknown[] = [];
  indices.forEach((index, position) => {
    try {
      score(index, position);
    } catch (error) {
      errors.push(error);
    }
  });
  if (errors.length) throw errors[0];
}

export function resolveBatch<X>(gate: Gate<X>, indices: readonly number[], returned: unknown): void {
  const outcomes = returned as ArrayLike<unknown> | undefined;
  if (outcomes?.length === indices.length) return scoreEach(indices, (index, k) => gate.resolve(index, outcomes[k]));
  if (returned instanceof Promise) return scoreEach(indices, (index) => gate.resolve(index, returned));
  const x = indices.map((index) => gate.point(index));
  const message = `The batch objective returned ${show(returned)}. Return an array of ${x.length} outcomes, one for each point.`;
  gate.flush(indices.length);
  throw Object.assign(new ObjectiveError(message), { x });
}

/** Marks a function as taking a whole batch. Each point counts as one evaluation, and a throw fails them all. */
export function batched<X = number[], Returned extends Outcomes | PromiseLike<Outcomes> = Outcomes>(
  evaluateBatch: (points: X[], context: EvaluationContext) => Returned,
): BatchObjective<X, Returned> {
  if (typeof evaluateBatch !== 'function') refuse('batched: the objective', evaluateBatch, 'a function');
  const objective: Batched<X> & BatchObjective<X, Returned> = {
    kind: 'batched',
    evaluateBatch,
    evaluateTogether({ gate, settings }) {
      const indices = unscored(gate);
      const points = indices.map((index) => gate.point(index));
      let returned;
      try {
        returned = evaluateBatch(points, { signal: settings.signal ?? new AbortController().signal });
      } catch (cause) {
        return scoreEach(indices, (index) => gate.reject(index, cause));
      }
      resolveBatch(gate, indices, returned);
    },
  };
  return objective;
}
