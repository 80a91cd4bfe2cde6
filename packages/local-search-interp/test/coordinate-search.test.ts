import { choice, createRandom, integer, minimize, real, withAllowance } from '@pso/core';
import { coordinateSearch } from '@pso/local-search-interp';
import { bbob } from '@pso/problems';
import { describe, expect, test } from 'vitest';
import { cube, once, sum } from './support.js';

const rastrigin = (x) => sum(x, (z) => z * z + 10 - 10 * Math.cos(2 * Math.PI * z));

describe('a separable problem', () => {
  test.each([2, 5, 32])('is solved in full batches of %i', (batchSize) => {
    const sizes = new Set();
    const spy = {
      name: 'spy',
      setup(context) {
        const { localSearch } = context.use(coordinateSearch());
        return {
          *localSearch(start) {
            const search = localSearch(start);
            for (let step = search.next(); !step.done; step = search.next(yield step.value))
              sizes.add(step.value.length);
          },
        };
      },
    };
    expect(once(rastrigin, cube(6), { batchSize, plugins: [spy] }).value).toBeLessThan(1e-10);
    expect([...sizes]).toEqual([batchSize]);
  });

  test('is solved on axes that were lost in the rounding of the others', () => {
    expect(once((x) => sum(x, (z, j) => 1e5 ** j * z * z), cube(5)).value).toBeLessThan(1e-6);
  });

  test.each([
    ['a tiny box', 1e-200, 0, 1, 0],
    ['a huge box', 1e299, 0, 1, 0],
    ['a distant box', 1, 1e6, 1, 0],
    ['tiny values', 1, 0, 1e-200, 0],
    ['huge values', 1, 0, 1e200, 0],
    ['a large offset', 1, 0, 1, 1e6],
  ])('is solved with %s', (_, unit, centre, scale, offset) => {
    const toUnits = (x) => x.map((v) => (v - centre) / unit);
    const space = cube(4, centre - 5 * unit, centre + 5 * unit);
    const { x, evaluations } = once((x) => offset + scale * rastrigin(toUnits(x)), space);
    expect(rastrigin(toUnits(x))).toBeLessThan(1e-8);
    expect(evaluations).toBeLessThan(4 * 350);
  });

  test('is solved when it is paused between batches', () => {
    const plugins = [withAllowance(3, coordinateSearch())];
    expect(once(rastrigin, cube(4), { plugins, maxIterations: 200 }).value).toBeLessThan(1e-10);
  });
});

describe('a coupled problem', () => {
  test('is noticed within a few evaluations', () => {
    const { evaluate, bounds } = bbob(10, 40, 1);
    expect(once(evaluate, bounds, {}, { whenCoupled: 'return' }).trials.length).toBeLessThan(8);
  });

  test('is left after two lines from a local minimum', () => {
    const { evaluate, bounds, solution } = bbob(10, 40, 1);
    expect(once(evaluate, bounds, { initial: solution }).trials.length).toBeLessThan(110);
  });

  test('gets a small share of a long run, unless the search never rests', () => {
    const { evaluate, bounds } = bbob(10, 10, 1);
    const spent = (rest) =>
      minimize(evaluate, { space: bounds, plugins: [coordinateSearch({ rest })], maxEvaluations: 20_000, seed: 1 })
        .parts[1].evaluations;
    expect(spent(1)).toBeLessThan(4000);
    expect(spent(0)).toBeGreaterThan(10_000);
  });

  test('or a noisy one ends', () => {
    const random = createRandom(1);
    for (const dimension of [1, 5]) expect(once(() => random.next(), cube(dimension)).evaluations).toBeLessThan(3000);
  });
});

describe('walls', () => {
  test.each([1, 4])(
    'a constraint is met from an infeasible start, and followed to its edge (batchSize %i)',
    (batchSize) => {
      const objective = (x) => ({ value: x[0] ** 2 + (x[1] - 1) ** 2, constraints: [2 - x[0]] });
      const result = once(objective, cube(2), { initial: [-4, -4], batchSize });
      expect(result.feasible).toBe(true);
      expect(result.value).toBeCloseTo(4, 8);
    },
  );

  test('a failed start and failing ends do not stop it', () => {
    const objective = (x) => (x[0] < -1 || x.some((v) => Math.abs(v) > 4.5) ? NaN : rastrigin(x));
    expect(once(objective, cube(3), { initial: [-3, 0, 0] }).value).toBeLessThan(1e-10);
  });
});

describe('discrete axes', () => {
  const costs = { red: 3, green: 9, blue: 0, grey: 1, black: 7 };
  const cost = ({ a, b, colour }) => Math.abs(a - 617) + (b - 3) ** 2 + 20 * (b % 3 !== 0) + costs[colour];
  const space = { a: integer(0, 1000), b: integer(-20, 20), colour: choice(Object.keys(costs)) };

  test.each([1, 3, 16])('are solved without a repeated cell (batchSize %i)', (batchSize) => {
    const coupled = (x) => cost(x) ** 2;
    for (const objective of [cost, coupled]) {
      const { x, trials } = once(objective, space, { batchSize });
      expect(x).toEqual({ a: 617, b: 3, colour: 'blue' });
      expect(new Set(trials.map((trial) => JSON.stringify(trial))).size).toBe(trials.length);
    }
  });

  test('mix with real ones', () => {
    const objective = (x) => cost(x) + Math.log(x.rate / 0.003) ** 2;
    expect(once(objective, { ...space, rate: real(1e-6, 1, { log: true }) }).value).toBeLessThan(1e-12);
  });
});

test('options are checked', () => {
  expect(() => coordinateSearch({ thoroughness: 0 })).toThrow(/thoroughness must be/);
  expect(() => coordinateSearch({ whenCoupld: 'return' })).toThrow(/Did you mean "whenCoupled"/);
});
