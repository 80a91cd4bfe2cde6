import type { ChoiceValue, KnownEvaluation, SearchSpace } from '@pso/core';

export type Point = KnownEvaluation['x'];

/** Why a point from a file lies outside the run's space, for a reader who has both in mind. */
export function whyOutside(space: SearchSpace, x: Point): string | undefined {
  if (Array.isArray(x) && space.names) return "its point is a list, and this run's variables have names";
  if (Array.isArray(x) || !space.names) return space.check(x);
  const stranger = Object.keys(x).find((name) => !space.domain(name));
  if (stranger !== undefined) return `it has a variable "${stranger}", and this run has none of that name`;
  const numbers = space.toNumbers(x as Record<string, ChoiceValue>);
  const misfit = space.domains.find(({ variable }, i) => !variable.when && Number.isNaN(numbers[i]));
  if (!misfit) return space.check(x);
  const { name, allowed } = misfit;
  const value = (x as Record<string, unknown>)[name];
  return value === undefined
    ? `it has no variable "${name}"`
    : `${name} is ${JSON.stringify(value)}, but must be ${allowed}`;
}
