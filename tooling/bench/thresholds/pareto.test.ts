import { createRandom } from '@pso/core';
import { choice, integer, paretoFront, real } from '@pso/pareto';
import { getFrontProblem } from '@pso/problems';
import { expect, test } from 'vitest';
import { bowls, box, ends, gapOf, goals, solve } from '../../../packages/pareto/test/bowls.js';

const noise = createRandom(1);

const onLine = (x) => (x[0] - ends[0](0)) * (ends[1](1) - ends[0](1)) - (x[1] - ends[0](1)) * (ends[1](0) - ends[0](0));

test.each([
  ['plain', (x) => ({ values: bowls(x) })],
  ['300 orders of magnitude apart', (x) => ({ values: bowls(x).map((v, k) => v * (k ? 1e150 : 1e-150)) })],
  ['with three digits', (x) => ({ values: bowls(x).map((v) => Number(v.toPrecision(3))) })],
  ['with noise', (x) => ({ values: bowls(x).map((v) => v * (1 + 0.01 * noise.normal())) })],
  ['failing at a third of all points', (x) => (Math.sin(1e4 * x[0]) > 0.5 ? NaN : { values: bowls(x) })],
  ['on an equality', (x) => ({ values: bowls(x), equalities: [onLine(x)] })],
  ['in a box that is far too wide', (x) => ({ values: bowls(x) }), { space: box(4, [-3000, 5000]) }],
  ['with no bounds', (x) => ({ values: bowls(x) }), { space: box(4, [-Infinity, Infinity]), initial: [1, 1, 1, 1] }],
  ['in batches', (x) => ({ values: bowls(x) }), { batchSize: 16 }],
])('finds the front of two bowls: %s', (_, objective, options) => {
  expect(gapOf(solve(objective, options).front.map(({ x }) => bowls(x)))).toBeLessThan(0.02);
});

test('finds the right choice, with integers beside reals', () => {
  const space = { a: real(-5, 5), n: integer(-50, 50), kind: choice(['a', 'b', 'c', 'd']) };
  const objective = ({ a, n, kind }) => ({ values: bowls([a, n / 10]).map((v) => v + (kind === 'c' ? 0 : 0.1)) });
  expect(gapOf(solve(objective, { space }).front.map(({ values }) => values))).toBeLessThan(0.01);
});

test.each([3, 5])('reaches the sphere of %d objectives, out to each corner', (objectives) => {
  const { evaluate, ...problem } = getFrontProblem('dtlz2', { objectives });
  const warped = (x) => evaluate(x.map((v) => v ** 1.7));
  const fronts = [1, 2, 3, 4, 5].map(
    (seed) => solve(warped, { space: problem.space, goals: problem.goals, maxEvaluations: 4000, seed }).front,
  );
  for (const front of fronts) {
    const radii = front.map(({ values }) => Math.hypot(...values)).sort((a, b) => a - b);
    expect(radii[radii.length >> 1]).toBeLessThan(1.05);
  }
  // With five objectives, about one run in five misses a corner.
  const hasCorners = (front) => problem.goals.every((_, k) => front.some(({ values }) => values[k] > 0.95));
  expect(fronts.filter(hasCorners).length).toBeGreaterThanOrEqual(3);
});

test('on a small budget the surrogate opens, and does better than the rest alone', () => {
  const run = (surrogate) => solve((x) => ({ values: bowls(x) }), { maxEvaluations: 60, surrogate });
  const [usual, without] = [run(undefined), run(false)];
  expect(usual.parts).toContainEqual(expect.objectContaining({ name: 'surrogate', evaluations: 45 }));
  const [gap, gapWithout] = [usual, without].map(({ front }) => gapOf(front.map(({ values }) => values)));
  expect(gap).toBeLessThan(Math.min(0.05, gapWithout / 2));
});

test.each([1, 2])('on a small budget, a front in five pieces is followed into the third, with seed %i', (seed) => {
  const { evaluate, bounds } = getFrontProblem('zdt3', { dimension: 6 });
  const { front } = paretoFront(evaluate, { space: bounds, goals, maxEvaluations: 150, seed });
  // The pieces end at 0.08, 0.26, 0.45, 0.65 and 0.85 in the first objective.
  expect(Math.max(...front.map(({ values }) => values[0]))).toBeGreaterThan(0.4);
});
