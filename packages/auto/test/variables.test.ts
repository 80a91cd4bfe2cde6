import { choice, integer, minimize, ordered, real, when } from '@pso/auto';
import { createRandom } from '@pso/core';
import { describe, expect, test } from 'vitest';

const range = (length) => Array.from({ length }, (_, i) => i);
const sum = (list, term = (item) => item) => list.reduce((total, item, i) => total + term(item, i), 0);
const rising = (x) => x.slice(1).map((value, i) => x[i] - value);
const rosenbrock = (x) => sum(x.slice(1), (value, i) => 100 * (value - x[i] ** 2) ** 2 + (1 - x[i]) ** 2);

function expectToReach(target, objective, options, seeds = 3) {
  for (const seed of range(seeds)) {
    const { value, feasible } = minimize(objective, { ...options, target, seed });
    expect(feasible).toBe(true);
    expect(value).toBeLessThanOrEqual(target);
  }
}

test('a saddle at the centre of the box, on a constraint, is left', () => {
  const onParabola = ([x, y]) => ({ value: x ** 2 + (y - 1) ** 2, equalities: [y - x ** 2] });
  expectToReach(0.751, onParabola, { space: range(2).map(() => [-1, 1]), maxEvaluations: 200 });
});

describe('variables that must be in order', () => {
  const space = (count) => range(count).map(() => [0, 1]);
  const spread = (x) => sum(x, (value, i) => (value - (i + 1) / (x.length + 1)) ** 2);
  // Each pair would rather be the wrong way round, and ends level at a cost of 0.02.
  const crossed = (x) => sum(x, (value, i) => (value - (1 + (i >> 1)) / 6 - (i % 2 ? -0.1 : 0.1)) ** 2);

  test.each([
    [9, spread, 1e-8],
    [8, crossed, 0.08 + 1e-6],
  ])('%i of them, under subjectTo', (count, objective, target) => {
    const subjectTo = (x) => ({ constraints: rising(x) });
    expectToReach(target, objective, { space: space(count), subjectTo, maxEvaluations: 300 }, 2);
  });

  test.each([
    [spread, 1e-8],
    [crossed, 0.08 + 1e-6],
  ])('with NaN where they are not: case %#', (objective, target) => {
    const fenced = (x) => ({ value: rising(x).some((miss) => miss > 0) ? NaN : objective(x), constraints: rising(x) });
    expectToReach(target, fenced, { space: space(8), maxEvaluations: 2000 });
  });
});

describe.each(['returned', 'in subjectTo'])('with the constraints %s', (way) => {
  function expectToSolve(target, objective, limits, options, seeds) {
    if (way === 'returned') expectToReach(target, (x) => ({ value: objective(x), ...limits(x) }), options, seeds);
    else expectToReach(target, objective, { ...options, subjectTo: limits }, seeds);
  }

  test('whole units are shared among sites', () => {
    const worth = (x) => -sum(x, (units, i) => (1 + ((7 * i) % 20)) * Math.log(1 + units));
    const space = range(20).map(() => integer(0, 200));
    expectToSolve(-539.27, worth, (x) => ({ equalities: [sum(x) - 200] }), { space, maxEvaluations: 4000 });
  });

  test.each([30, 60])('a knapsack of %i items is packed', (count) => {
    const random = createRandom(count);
    const [weights, worths] = range(2).map(() => range(count).map(() => 1 + random.integer(99)));
    const room = Math.floor(sum(weights) / 4);
    const best = range(room + 1).fill(0);
    weights.forEach((weight, i) => {
      for (let k = room; k >= weight; k--) best[k] = Math.max(best[k], best[k - weight] + worths[i]);
    });
    const limits = (x) => ({ constraints: [sum(x, (taken, i) => taken * weights[i]) - room] });
    const options = { space: weights.map(() => integer(0, 1)), maxEvaluations: 10_000 };
    expectToSolve(-0.997 * best[room], (x) => -sum(x, (taken, i) => taken * worths[i]), limits, options);
  });

  test('at most 5 of 20 are held, and their weights follow', () => {
    const risk = (x) => sum(x.slice(0, 20), (weight, i) => (0.01 + (0.09 * ((7 * i) % 20)) / 20) * weight ** 2);
    const limits = (x) => ({
      equalities: [sum(x.slice(0, 20)) - 1],
      constraints: [...range(20).map((i) => x[i] - x[20 + i]), sum(x.slice(20)) - 5],
    });
    const space = range(40).map((i) => (i < 20 ? [0, 1] : integer(0, 1)));
    expectToSolve(0.00334, risk, limits, { space, maxEvaluations: 20_000 }, 2);
  });
});

test.each(['conditional', 'always there'])(
  'a rival model is tuned before it is judged, with settings that are %s',
  (kind) => {
    const of = (model, variable) => (kind === 'conditional' ? when({ model }, variable) : variable);
    const space = {
      model: choice(['line', 'tree', 'kernel']),
      ridge: of('line', real(1e-4, 10, { log: true })),
      depth: of('tree', integer(1, 20)),
      cost: of('kernel', real(1e-3, 1e3, { log: true })),
      width: of('kernel', real(1e-4, 1, { log: true })),
    };
    function loss({ model, ridge, depth, cost, width }) {
      if (model === 'line') return 0.3 + 0.01 * (Math.log10(ridge) + 1) ** 2;
      if (model === 'tree') return 0.2 + 0.001 * (depth - 7) ** 2;
      return 0.9 - 0.8 * Math.exp(-2 * ((Math.log10(cost) - 2) ** 2 + (Math.log10(width) + 3) ** 2));
    }
    expectToReach(0.11, loss, { space, maxEvaluations: 200 });
  },
);

test.each([1e5, 1e12, 1e20, Infinity])('Rosenbrock is solved from a guess within ±%d', (bound) => {
  expectToReach(1e-8, rosenbrock, { space: range(4).map(() => [-bound, bound]), initial: [-1.2, 1, -1.2, 1] });
});

test('Rosenbrock is solved in fine steps', () => {
  expectToReach(0.01, rosenbrock, { space: range(4).map(() => real(-5, 4, { step: 1e-4 })), maxEvaluations: 4000 });
});

describe('a decay with parameters far smaller than their ranges', () => {
  const space = range(3).map(() => [0, 1e4]);
  const residualsAt = ([a, k, c]) =>
    range(30).map((i) => a * Math.exp((-k * i) / 3) + c - 5 * Math.exp((-0.7 * i) / 3) - 1.5);

  test('is fitted', () => expectToReach(1e-8, (x) => sum(residualsAt(x), (r) => r * r), { space }));

  test('by Levenberg–Marquardt, given residuals', () => {
    const { value, parts } = minimize((x) => ({ residuals: residualsAt(x) }), { space, target: 1e-20, seed: 1 });
    expect(value).toBeLessThanOrEqual(1e-20);
    expect(parts.toSorted((a, b) => b.evaluations - a.evaluations)[0].name).toBe('lm');
  });
});

test.each([
  ['a small space', { a: integer(0, 9), b: choice([0, 3, 5]) }, 'exhausted'],
  ['a log integer and a series', { a: integer(1, 1e4, { log: true }), b: ordered([1, 2.2, 4.7]) }, 'maxEvaluations'],
  ['a mixed space', { a: integer(0, 9), b: when({ a: 3 }, real(-1, 1)), c: choice([0, 1]) }, 'maxEvaluations'],
  ['a slope into a corner', { a: real(5, 6), b: real(5, 6) }, 'maxEvaluations'],
])('it pays once for each point of %s', (_, space, stopReason) => {
  for (const schedule of ['batches', 'steady']) {
    const seen = new Set();
    const objective = (x) => (seen.add(JSON.stringify(x)), (x.a - 3) ** 2 + (x.b ?? 1) ** 2);
    const result = minimize(objective, { space, schedule, batchSize: 3, maxEvaluations: 600, seed: 1 });
    expect([result.evaluations, result.stopReason]).toEqual([seen.size, stopReason]);
  }
});
