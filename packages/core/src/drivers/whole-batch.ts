import { ObjectiveError, show } from '../errors.js';
import type { BatchObjective } from '../objective.js';
import type { Gate } from '../run/gate.js';

export function isBatchObjective<X>(objective: unknown): objective is BatchObjective<X, unknown> {
  return typeof (objective as Partial<BatchObjective> | undefined)?.evaluateBatch === 'function';
}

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
