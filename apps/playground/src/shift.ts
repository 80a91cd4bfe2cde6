import { createRandom } from '@pso/core';
import type { Setup } from './setup.js';

/** How far the switch moves a formula on each axis: a tenth to a fifth of the range, either way. */
export function formulaShift({ bounds, seed }: Setup): number[] {
  const random = createRandom(seed, 'shift');
  return bounds.map(([lower, upper]) => {
    const share = random.between(0.1, 0.2) * (random.next() < 0.5 ? -1 : 1);
    return Number((share * (upper - lower)).toPrecision(3));
  });
}
