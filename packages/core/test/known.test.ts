import { choice, integer, maximize, memoryCache, minimize, OptionError, real } from '@pso/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cube, memoryJournal, observe, scenarios, seeded, sphere, thrownBy } from './scenarios.js';

test('known evaluations are never made again, cost no budget, and are never beaten by a worse result', () =>
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const earlier = observe(scenario);
      const known = earlier.calls.map(({ x, outcome }) => ({
        x,
        ...(outcome.value === undefined ? { value: outcome } : outcome),
      }));
      const { result, calls } = observe(scenario, { known });
      const keys = new Set(known.map(({ x }) => JSON.stringify(x)));
      expect(calls.filter(({ x }) => keys.has(JSON.stringify(x)))).toEqual([]);
      expect(result).toMatchObject({ evaluations: calls.length, known: { used: known.length, leftOut: 0 } });
      const sign = scenario.goal === 'minimize' ? 1 : -1;
      if (earlier.result.feasible) expect(sign * result.value).toBeLessThanOrEqual(sign * earlier.result.value);
    }),
    seeded(100),
  ));

test('one can be the result, exactly as given, and meet the target for nothing', () => {
  const space = { rate: real(1e-5, 1, { log: true }), kind: choice(['a', 'b']) };
  const best = { x: { rate: 0.003, kind: 'b' }, value: 7, constraints: [-1], info: { mass: 3 } };
  const objective = () => ({ value: 1, constraints: [-1] });
  expect(maximize(objective, { space, known: [best], maxEvaluations: 30 })).toMatchObject({ ...best, evaluations: 30 });
  expect(maximize(objective, { space, known: [best], target: 7 })).toMatchObject({
    evaluations: 0,
    stopReason: 'target',
  });
});

test('they guide the swarm', () => {
  const needle = (x) => Math.min(1, sphere(x.map((value) => value - 3)));
  const x = [3.3, 3.3, 3.3, 3.3, 3.3];
  const options = { space: cube(5), maxEvaluations: 3000, seed: 1 };
  expect(minimize(needle, options).value).toBe(1);
  expect(minimize(needle, { ...options, known: [{ x, value: needle(x) }] }).value).toBeLessThan(needle(x));
});

test('those outside the space are left out and counted', () => {
  const xs = [
    { a: 1, b: 'x' },
    { a: 9, b: 'x' },
    { a: 1.5, b: 'x' },
    { a: 1, b: 'z' },
    { a: 1 },
    { a: 1, b: 'x', c: 0 },
  ];
  const known = new Set(xs.map((x, i) => ({ x, value: -i - 1 })));
  const result = minimize(() => 0, { space: { a: integer(0, 2), b: choice(['x', 'y']) }, known, cache: memoryCache() });
  expect(result).toMatchObject({ value: -1, known: { used: 1, leftOut: 5 }, evaluations: 5, stopReason: 'exhausted' });
});

test('a run with known evaluations resumes from its journal, which does not hold them', () => {
  const { journal, store } = memoryJournal();
  const options = { space: cube(2), known: [{ x: [1, 1], value: 2 }], maxEvaluations: 90, journal };
  const result = minimize(sphere, options);
  expect(store.records.splice(50)).toHaveLength(40);
  expect(minimize(sphere, options)).toEqual({ ...result, journal: { replayed: 50 } });
});

test("one that lacks the objective's constraints stops the run, since it would pass for feasible", () => {
  const objective = (x) => ({ value: sphere(x), constraints: [1 - x[0]] });
  const error = thrownBy(() => minimize(objective, { space: cube(1), known: [{ x: [0], value: 0 }] }));
  expect(error.message).toMatch(/known has an evaluation with 0 constraints.*returns 1 constraints/);
});

test.each([
  [[[0, 0]], /known\[0\] must be an object with a point x/],
  [[{ x: [0], y: 1 }], /known\[0\].value must be a number/],
  [[{ x: ['0'], value: 1 }], /known\[0\].x must be an array of numbers/],
  [[{ x: [0], value: 1, constraint: [1] }], /Rename "constraint" to "constraints"/],
  [new Array(2e6), /at most 1000000/],
])('malformed case %# is refused', (known, message) => {
  const error = thrownBy(() => minimize(sphere, { space: cube(1), known }));
  expect([error instanceof OptionError, error.message]).toEqual([true, expect.stringMatching(message)]);
});
