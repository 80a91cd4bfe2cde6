// In a score and wherever a user sees them, the limits that a run's rules give follow the objective's own constraints.
import type { Limits } from './types.js';

const LISTS = ['constraints', 'equalities'] as const;

const endsWith = (list: readonly number[] = [], end: readonly number[] = []) =>
  end.every((number, k) => Object.is(number + 0, list[list.length - end.length + k] + 0));

/** Whether an outcome's lists end in these limits. */
export const endsInLimits = (outcome: Limits, limits: Limits) =>
  LISTS.every((list) => endsWith(outcome[list], limits[list]));

export const areSameLimits = (a: Limits | undefined, b: Limits | undefined) =>
  a === b || (endsInLimits(a ?? {}, b ?? {}) && endsInLimits(b ?? {}, a ?? {}));

/** An outcome with these limits after its own. */
export function withLimits<T extends Limits>(outcome: T, limits: Limits = {}): T {
  const whole = { ...outcome };
  for (const list of LISTS) if (limits[list]?.length) whole[list] = [...(outcome[list] ?? []), ...limits[list]];
  return whole;
}

/** The inverse of {@link withLimits}. */
export function withoutLimits<T extends Limits>(outcome: T, limits: Limits): T {
  const own = { ...outcome };
  for (const list of LISTS) if (limits[list]?.length) own[list] = outcome[list]?.slice(0, -limits[list].length);
  return own;
}
