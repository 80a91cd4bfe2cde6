import { option, refuseExtraArguments } from '@pso/core';

/** Holm's step-down correction: the adjusted p-values of a family of tests, in the order given. */
export function holm(pValues: readonly number[]): number[] {
  refuseExtraArguments('holm', arguments, 1);
  const isProbability = (p: unknown) => typeof p === 'number' && p >= 0 && p <= 1;
  const isList = (list: unknown) => Array.isArray(list) && list.every(isProbability);
  option.custom([], 'an array of numbers from 0 to 1', isList)(pValues ?? null, 'holm: the p-values');
  const order = [...pValues.keys()].sort((a, b) => pValues[a] - pValues[b]);
  const adjusted = new Array<number>(pValues.length);
  let floor = 0;
  order.forEach((index, place) => {
    floor = Math.max(floor, (pValues.length - place) * pValues[index]);
    adjusted[index] = Math.min(1, floor);
  });
  return adjusted;
}
