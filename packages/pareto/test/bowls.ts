import { hypervolume, paretoFront } from '@pso/pareto';

export const goals = ['minimize', 'minimize'];

export const box = (count, range = [-5, 5]) => new Array(count).fill(range);

export const ends = [(j) => 3 * Math.sin(3 * j + 1), (j) => 3 * Math.cos(5 * j)];

const square = (x, at) => x.reduce((sum, v, j) => sum + (v - at(j)) ** 2, 0);

/** Two bowls, scaled so that the front is √a + √b = 1. */
export const bowls = (x) =>
  ends.map(
    (end) =>
      square(x, end) /
      square(
        x.map((_, j) => ends[0](j)),
        ends[1],
      ),
  );

export const gapOf = (list) => 1 - hypervolume(list, { reference: [1.1, 1.1] }) / (0.21 + 5 / 6);

export function solve(objective, options) {
  return paretoFront(objective, { space: box(4), goals, seed: 1, maxEvaluations: 1500, surrogate: false, ...options });
}
