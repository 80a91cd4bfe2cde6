import { choice, createRandom, integer, maximize, real } from '@pso/core';
import { surrogate } from '@pso/surrogate';
import { expect, test } from 'vitest';
import { branin, run, space } from '../../../packages/surrogate/test/support.js';
import { median } from '../src/shared/numbers.js';

const seeds = [1, 2, 3, 4, 5];

const medianValue = (objective, options) =>
  median(seeds.map((seed) => run(objective, { space, ...options, seed }).value));

test('it solves Branin in 35 evaluations', () => {
  expect(medianValue(branin, { maxEvaluations: 35 })).toBeLessThan(0.01);
});

test.each(['batches', 'steady'])('points that are out at once are spread, with the %s schedule', (schedule) => {
  expect(medianValue(branin, { maxEvaluations: 48, batchSize: 8, schedule })).toBeLessThan(0.05);
});

test('it takes log, integer and choice variables together', () => {
  const mixed = { rate: real(1e-6, 1, { log: true }), layers: integer(1, 12), kind: choice(['a', 'bbbb', 'cc']) };
  const fit = ({ rate, layers, kind }) => kind.length - (Math.log10(rate) + 4) ** 2 - (layers - 9) ** 2;
  const values = seeds.map(
    (seed) => maximize(fit, { space: mixed, plugins: [surrogate()], maxEvaluations: 40, seed }).value,
  );
  expect(median(values)).toBeGreaterThan(3.95);
});

test('it finds a small feasible region, and the optimum on its edge', () => {
  const objective = ({ a, b }) => ({ value: a + b, constraints: [(a - 7) ** 2 + (b - 3) ** 2 - 1] });
  const results = seeds.map((seed) => run(objective, { space, maxEvaluations: 40, seed }));
  expect(results.every(({ feasible }) => feasible)).toBe(true);
  expect(median(results.map(({ value }) => value))).toBeLessThan(10 - Math.SQRT2 + 0.05);
});

test('it learns where the objective fails', () => {
  const patchy = (x) => (x.a < 6 ? NaN : branin(x));
  const results = seeds.map((seed) => run(patchy, { space, maxEvaluations: 50, seed }));
  // Random points would fail 37 times.
  expect(median(results.map(({ failures }) => failures))).toBeLessThan(25);
  expect(median(results.map(({ value }) => value))).toBeLessThan(0.1);
});

test('it sees through noise', () => {
  const errors = seeds.map((seed) => {
    const random = createRandom(seed);
    return branin(run((x) => branin(x) + random.normal(), { space, maxEvaluations: 50, seed }).x);
  });
  expect(median(errors)).toBeLessThan(1);
});

test('it goes on gaining after it has more points than a model holds', () => {
  const valley = (x) =>
    x.reduce((sum, value, j) => sum + (value - 1) ** 2 + 10 * (value - (x[j - 1] ?? 1) ** 2) ** 2, 0);
  const { history } = run(valley, { space: Array(8).fill([-5, 5]), maxEvaluations: 200, history: true });
  expect(history.at(-1).evaluations).toBeGreaterThan(130);
});
