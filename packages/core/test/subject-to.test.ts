import { createOptimizer, integer, maximize, memoryCache, minimize, minimizeAsync, ObjectiveError } from '@pso/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  cube,
  memoryJournal,
  numbersOf,
  observe,
  scenarios,
  searchPlugin,
  seeded,
  sphere,
  thrownBy,
} from './scenarios.js';

const rising = (x) => x.slice(1).map((value, j) => x[j] - value);
const inOrder = (x) => ({ constraints: rising(x) });

test('in any scenario, no point that misses it is evaluated or counted, and a journal replays the run', () =>
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const subjectTo = (x) => ({ constraints: [Math.sin(numbersOf(x)[0]) - 0.5] });
      const { journal } = memoryJournal();
      const { result, calls } = observe(scenario, { subjectTo, journal, maxIterations: 6 });
      expect(calls.filter(({ x }) => subjectTo(x).constraints[0] > 0)).toEqual([]);
      expect(result.evaluations).toBe(calls.length);
      expect(!!result.subjectTo.missed).toBe(calls.length === 0);
      const again = observe(scenario, { subjectTo, journal, maxIterations: 6 });
      expect([again.calls, again.result]).toEqual([[], { ...result, journal: { replayed: calls.length } }]);
    }),
    seeded(120),
  ));

test('the bare swarm follows the size of the miss into a region of one part in 362,880', () => {
  const result = minimize(sphere, { space: cube(9), subjectTo: inOrder, maxEvaluations: 50, seed: 1 });
  expect(result).toMatchObject({ feasible: true, evaluations: 50, failures: 0 });
  expect(result.subjectTo.rejected).toBeGreaterThan(50);
});

test("its constraints follow the objective's own, and a point that was evaluated outranks any that was not", () => {
  const objective = ([a]) => ({ value: a, constraints: [1e6] });
  const result = maximize(objective, {
    space: cube(1),
    subjectTo: ([a]) => ({ constraints: [a - 1] }),
    maxEvaluations: 400,
    seed: 1,
  });
  expect(result.constraints).toEqual([1e6, result.x[0] - 1]);
  expect(result.value).toBeCloseTo(1, 2);
  expect(result.subjectTo.missed).toBeUndefined();
});

test('a point is moved onto an equality', () => {
  const misses = [];
  const circle = (x) => sphere(x) - 4;
  const objective = (x) => (misses.push(Math.abs(circle(x))), x[0]);
  const result = minimize(objective, {
    space: cube(3),
    subjectTo: (x) => ({ equalities: [circle(x)] }),
    maxEvaluations: 900,
    seed: 1,
  });
  expect(Math.max(...misses)).toBeLessThanOrEqual(1e-4);
  expect(result.value).toBeCloseTo(-2, 2);
});

test('a run whose constraints cannot be met ends with the nearest miss, and says which', async () => {
  const subjectTo = ({ n }) => ({ constraints: [-1, 12 - n], equalities: [0] });
  const options = { space: { n: integer(0, 9) }, subjectTo, maxEvaluations: 10, seed: 1 };
  const expected = {
    x: { n: 9 },
    value: NaN,
    feasible: false,
    evaluations: 0,
    stopReason: 'exhausted',
    constraints: [-1, 3],
  };
  const result = await minimizeAsync({ open: () => expect.unreachable() }, options);
  expect(result).toMatchObject({ ...expected, subjectTo: { missed: { constraints: [1], equalities: [] } } });
  expect(createOptimizer({ ...options, maxTimeMs: 1e-9 }).result().stopReason).toBe('maxTime');
});

test('stored evaluations are judged by the present subjectTo, whether or not they hold its values', () => {
  const { journal } = memoryJournal();
  const run = (limit, options) =>
    maximize(([a]) => a, { space: cube(1), subjectTo: ([a]) => ({ constraints: [a - limit] }), seed: 1, ...options });
  const first = run(4, { journal, maxEvaluations: 200 });
  expect(run(2, { journal, maxEvaluations: 400 }).value).toBeLessThanOrEqual(2);
  const known = [first, { x: [4.5], value: 4.5 }];
  expect(run(4, { known, maxEvaluations: 1 })).toMatchObject({ x: first.x, constraints: first.constraints });
});

test('a plugin can check and repair a point at no cost', () => {
  const found = [];
  const plugin = searchPlugin('probe', ({ subjectTo }) => {
    found.push(subjectTo.check([3, 1, 2]).violation, subjectTo.repair([3, 1, 4]), subjectTo.repair([1, 1, 4], 0.01));
  });
  minimize(sphere, { space: cube(3), subjectTo: inOrder, plugins: [plugin], maxEvaluations: 1 });
  const near = (numbers) => numbers.map((number) => expect.closeTo(number, 5));
  expect(found).toEqual([2, near([2, 2, 4]), near([1 - 0.1 / Math.SQRT2, 1 + 0.1 / Math.SQRT2, 4])]);
});

test.each([
  [() => -1, /Return \{ constraints, equalities \}/],
  [() => [-1], /Return \{ constraints, equalities \}/],
  [() => ({ constraints: [true] }), /arrays of numbers/],
  [() => ({ constraints: [], equality: [1] }), /Rename "equality"/],
  [async () => ({ constraints: [] }), /must not be async/],
  [() => JSON.parse('{'), /subjectTo threw/],
])('a faulty subjectTo is named: case %#', (subjectTo, message) => {
  const error = thrownBy(() => minimize(sphere, { space: cube(1), subjectTo, onError: 'skip' }));
  expect(error).toBeInstanceOf(ObjectiveError);
  expect(error.message).toMatch(message);
});

describe('a value of NaN beside constraints', () => {
  test('ranks by its violation, so that the swarm walks to where there are values', () => {
    const objective = (x) => ({ value: rising(x).some((miss) => miss > 0) ? NaN : sphere(x), constraints: rising(x) });
    const result = minimize(objective, { space: cube(8), maxEvaluations: 4000, seed: 1 });
    expect(result.feasible).toBe(true);
    expect(result.failures).toBeGreaterThan(100);
  });

  test('is never feasible', () => {
    const result = minimize(([a]) => ({ value: NaN, constraints: [a] }), {
      space: cube(1),
      maxEvaluations: 99,
      seed: 1,
    });
    expect(result).toMatchObject({ feasible: false, value: NaN, failures: 99 });
  });
});

test.each([
  { allowed: 2, bound: 0.5 },
  { allowed: 0, bound: 0.25 },
])('a small space ends at once when its $allowed allowed points are evaluated', ({ allowed, bound }) => {
  const result = minimize(({ a, b }) => a + b, {
    space: { a: integer(0, 6), b: integer(0, 4) },
    subjectTo: ({ a, b }) => ({ constraints: [Math.abs(a - 3) + Math.abs(b - 1.5) - bound] }),
    cache: memoryCache(),
    seed: 1,
  });
  expect(result).toMatchObject({ evaluations: allowed, stopReason: 'exhausted', x: { a: 3 } });
  expect(result.subjectTo?.rejected).toBeLessThan(200);
});
