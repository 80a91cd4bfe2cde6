import { createRandom, minimize } from '@pso/core';
import { bfgs } from '@pso/local-search-bfgs';
import { bbob, getProblem } from '@pso/problems';
import { expect, test } from 'vitest';
import { descend, SETTINGS } from '../../../packages/local-search-bfgs/test/support.js';
import { cube } from '../src/shared/spaces.js';

test.each(SETTINGS)("follows Rosenbrock's valley with %s", (_, options) => {
  const { value, evaluations } = descend(getProblem('rosenbrock', 2).evaluate, cube(2, -5, 5), [-1.2, 1], options);
  expect(value).toBeLessThan(1e-10);
  expect(evaluations).toBeLessThan(1500);
});

test('solves a rotated problem with a condition number of a million', () => {
  const { evaluate, bounds, optimum } = bbob(10, 10, 7);
  expect(descend(evaluate, bounds, Array(10).fill(1)).value - optimum).toBeLessThan(1e-8);
});

test('works on an objective that prints six digits', () => {
  const rounded = ([x, y]) => Number((10 + (x - 1) ** 2 + 3 * (y + x) ** 2).toPrecision(6));
  expect(descend(rounded, cube(2, -5, 5), [4, 3]).value).toBeLessThan(10.001);
});

test.each([
  ['six digits', (value) => Number(value.toPrecision(6))],
  ['relative noise', (value, random) => value * (1 + 1e-5 * random.normal())],
])('it sizes its probes to an objective with %s', (_, spoil) => {
  const valley = (x) => 1 + x.reduce((sum, value, j) => sum + 3 ** j * (value - 1 - 0.5 * (x[j - 1] ?? 0)) ** 2, 0);
  for (const seed of [1, 2, 3]) {
    const random = createRandom(seed);
    const options = { space: Array(5).fill([-5, 5]), plugins: [bfgs()], maxEvaluations: 400, seed };
    expect(valley(minimize((x) => spoil(valley(x), random), options).x)).toBeLessThan(1.001);
  }
});
