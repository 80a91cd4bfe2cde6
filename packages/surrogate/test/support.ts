import { minimize } from '@pso/core';
import { surrogate } from '@pso/surrogate';

export const run = (objective, options) => minimize(objective, { plugins: [surrogate()], seed: 1, ...options });

/** Its least value is 0, at three points. */
export const branin = ({ a, b }) =>
  (b - (5.1 * a * a) / (4 * Math.PI ** 2) + (5 * a) / Math.PI - 6) ** 2 +
  10 * (1 - 1 / (8 * Math.PI)) * Math.cos(a) +
  10 -
  0.397887;

export const space = { a: [-5, 10], b: [0, 15] };
