import { choice, integer, minimize, real, when } from '@pso/auto';
import { createRandom } from '@pso/core';
import { getProblem } from '@pso/problems';
import { describe, expect, test } from 'vitest';
import { cheap, decay, knapsack, portfolio, returned, sharing } from '../src/quality/variable-cases.js';
import { range, sum } from '../src/shared/numbers.js';
import { cube } from '../src/shared/spaces.js';

const rosenbrock = getProblem('rosenbrock', 4).evaluate;
const rising = (x) => x.slice(1).map((value, i) => x[i] - value);

function expectToReach(target, objective, options, seeds = 3) {
  for (const seed of range(0, seeds - 1)) {
    const { value, feasible } = minimize(objective, { ...options, target, seed });
    expect(feasible).toBe(true);
    expect(value).toBeLessThanOrEqual(target);
  }
}

test('a saddle at the centre of the box, on a constraint, is left', () => {
  const onParabola = ([x, y]) => ({ value: x ** 2 + (y - 1) ** 2, equalities: [y - x ** 2] });
  expectToReach(0.751, onParabola, { space: cube(2, -1, 1), maxEvaluations: 200 });
});

describe('variables that must be in order', () => {
  const spread = (x) => sum(x.map((value, i) => (value - (i + 1) / (x.length + 1)) ** 2));
  // Each pair would rather be the wrong way round, and ends level at a cost of 0.02.
  const crossed = (x) => sum(x.map((value, i) => (value - (1 + (i >> 1)) / 6 - (i % 2 ? -0.1 : 0.1)) ** 2));

  test.each([
    [9, spread, 1e-8],
    [8, crossed, 0.08 + 1e-6],
  ])('%i of them, under subjectTo', (count, objective, target) => {
    const subjectTo = (x) => ({ constraints: rising(x) });
    expectToReach(target, objective, { space: cube(count, 0, 1), subjectTo, maxEvaluations: 300 }, 2);
  });

  test.each([
    [spread, 1e-8],
    [crossed, 0.08 + 1e-6],
  ])('with NaN where they are not: case %#', (objective, target) => {
    const fenced = (x) => ({ value: rising(x).some((miss) => miss > 0) ? NaN : objective(x), constraints: rising(x) });
    expectToReach(target, fenced, { space: cube(8, 0, 1), maxEvaluations: 2000 });
  });
});

describe.each([
  ['returned', returned],
  ['in subjectTo', cheap],
])('with the constraints %s', (_, pose) => {
  function expectToSolve(problem, seeds) {
    const { objective, target, ...options } = pose(problem);
    expectToReach(target, objective, options, seeds);
  }

  test('whole units are shared among sites', () => expectToSolve({ ...sharing(), target: -539.27 }));

  test.each([30, 60])('a knapsack of %i items is packed', (count) =>
    expectToSolve(knapsack(count, createRandom(count))),
  );

  test('at most 5 of 20 are held, and their weights follow', () =>
    expectToSolve({ ...portfolio(), target: 0.00334 }, 2));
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
  expectToReach(1e-8, rosenbrock, { space: cube(4, -bound, bound), initial: [-1.2, 1, -1.2, 1] });
});

test('Rosenbrock is solved in fine steps', () => {
  expectToReach(0.01, rosenbrock, { space: Array(4).fill(real(-5, 4, { step: 1e-4 })), maxEvaluations: 4000 });
});

test('a decay with parameters far smaller than their ranges is fitted', () => {
  const { objective, space } = decay();
  expectToReach(1e-8, objective, { space });
});
