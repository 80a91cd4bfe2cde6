import { describe, expect, test } from 'vitest';
import { getProblem, listProblems, noisyQuartic, schwefel, schwefelP222, trid } from '@pso/problems';
import { expectClose, expected, expectTrueOptimum, lowestSampled } from './helpers.js';

const scaled = [10, 20, 30];
const published = [
  ['ackley', scaled, 32, 0, 'MN'],
  ['booth', [2], 10, 0, 'MN'],
  ['easom', [2], 100, -1, 'UN'],
  ['griewank', scaled, 600, 0, 'MN'],
  ['dixon-price', scaled, 10, 0, 'UN'],
  ['levy', scaled, 10, 0, 'MN'],
  ['michalewicz', [5], [0, Math.PI], -4.687658, 'MS', -4.687],
  ['noisy-quartic', scaled, 1.28, 0, 'US'],
  ['noncontinuous-rastrigin', scaled, 5.12, 0, 'MS', 20],
  ['rastrigin', scaled, 5.12, 0, 'MS', 20],
  ['rosenbrock', scaled, 30, 0, 'UN', 20],
  ['rotated-ellipsoid', scaled, 100, 0, 'UN'],
  ['salomon', [5], 100, 0, 'MN'],
  ['schaffer-f6', [2], 100, 0, 'MN'],
  ['schwefel', scaled, 500, -4189.828873, 'MS'],
  ['schwefel-p2.22', scaled, 10, 0, 'UN'],
  ['shubert', [2], 10, -186.730909, 'MN', -186.7309],
  ['sphere', scaled, 100, 0, 'US'],
  ['step', scaled, 10, 0, 'US'],
  ['sum-squares', scaled, 10, 0, 'US'],
  ['trid', [6], 36, -50, 'UN'],
];

test('the suite is the paper’s 21 problems', () => {
  const names = listProblems().flatMap(({ name, suite }) => (suite === 'paper' ? [name] : []));
  expect(names).toEqual(published.map(([name]) => name));
});

test.each(['rastrigin', 'noncontinuous-rastrigin', 'rosenbrock'])(
  '%s has the paper’s threshold only at its sizes',
  (name) => {
    const thresholds = [2, 5, 10, 15, 20, 30, 100].map((dimension) => getProblem(name, dimension).threshold);
    expect(thresholds).toEqual([1e-5, 1e-5, 20, 1e-5, 20, 20, 1e-5]);
  },
);

describe.each(published)('%s', (name, paperDimensions, range, optimum, kind, threshold) => {
  test('has the paper’s range, optimum, threshold and class', () => {
    const problem = getProblem(name);
    expect(listProblems().find((info) => info.name === name)).toMatchObject({ paperDimensions, class: kind });
    expect(problem.bounds).toEqual(Array(paperDimensions[0]).fill(Array.isArray(range) ? range : [-range, range]));
    expect(problem.space).toEqual(problem.bounds);
    expect(problem.optimum).toBeCloseTo(optimum, 6);
    expect(problem.threshold).toBe(threshold ?? problem.optimum + 1e-5);
  });

  if (name === 'noisy-quartic') return;

  test.each(paperDimensions)('has its optimum at its solution in %i dimensions', (dimension) => {
    expectTrueOptimum(getProblem(name, dimension));
  });

  test('agrees with Python', () => {
    const { x, value } = expected[name];
    const { evaluate } = getProblem(name, x.length);
    expectClose(evaluate(Object.freeze(x)), value);
  });

  test('knows whether it goes lower outside its box', () => {
    const problem = getProblem(name);
    const bounds = problem.bounds.map(([lower, upper]) => [3 * lower - 2 * upper, 3 * upper - 2 * lower]);
    expect(lowestSampled({ ...problem, bounds }) >= problem.optimum - 1e-9).toBe(problem.optimalEverywhere);
  });
});

describe('Noisy Quartic', () => {
  const draws = (seed) => {
    const { evaluate, solution } = getProblem('noisy-quartic', 3, { seed });
    return Array.from({ length: 2000 }, () => evaluate(solution));
  };

  test('is uniform noise in [0, 1) at its solution, and the seed picks the noise', () => {
    expect(draws(1)).toEqual(draws(1));
    expect(draws(1)).not.toEqual(draws(2));
    expect(draws(1).every((value) => value >= 0 && value < 1)).toBe(true);
    expect(draws(1).reduce((a, b) => a + b) / 2000).toBeCloseTo(0.5, 1);
  });

  test('agrees with Python once the noise is taken away', () => {
    const { x, value } = expected['noisy-quartic'];
    expectClose(noisyQuartic(7).evaluate(x) - noisyQuartic(7).evaluate(Array(7).fill(0)), value);
  });
});

test('rounding does not hide the optimum in high dimensions', () => {
  for (const { evaluate, solution, optimum } of [schwefel(100_000), trid(2000)]) {
    expect(evaluate(solution)).toBeCloseTo(optimum, 6);
  }
});

test('Schwefel P2.22 is a number when a zero follows an overflow', () => {
  expect(schwefelP222(400).evaluate([...Array(399).fill(10), 0])).toBe(3990);
});
