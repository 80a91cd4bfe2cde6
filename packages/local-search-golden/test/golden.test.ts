import { createOptimizer, integer } from '@pso/core';
import { goldenRatio, goldenSection } from '@pso/local-search-golden';
import { describe, expect, test } from 'vitest';

const PHI = (1 + Math.sqrt(5)) / 2;
const cube = (dimension) => Array.from({ length: dimension }, () => [-5, 5]);

/** The batches of a plugin's first call from `start`, which has to beat the swarm's only move. */
function firstCall(plugin, objective, space, start, options = {}) {
  const swarm = { size: 1, maxVelocity: 1e-300 };
  const optimizer = createOptimizer({
    space,
    plugins: [plugin],
    initial: start,
    swarm,
    maxIterations: 1,
    seed: 1,
    ...options,
  });
  const batches = [];
  while (!optimizer.done) {
    const trials = optimizer.ask();
    batches.push(trials.map(({ x }) => x));
    for (const trial of trials) optimizer.tell(trial, objective(trial.x));
  }
  return { batches: batches.slice(2), result: optimizer.result() };
}

describe('goldenRatio', () => {
  test('tries two opposite points on one axis', () => {
    const { batches } = firstCall(goldenRatio(), () => 0, cube(3), [0, 0, 0]);
    expect(batches).toHaveLength(1);
    const [[first, second]] = batches;
    expect(first.filter((x) => x !== 0)).toHaveLength(1);
    expect(first.map((x, j) => x + second[j])).toEqual([0, 0, 0]);
  });

  test('never tries the start again, in a corner or on integers', () => {
    const space = { a: integer(0, 3), b: integer(0, 3) };
    const { batches } = firstCall(goldenRatio({ pairs: 50 }), () => 0, space, { a: 3, b: 0 });
    expect(batches.flat()).toHaveLength(100);
    expect(batches.flat()).not.toContainEqual({ a: 3, b: 0 });
  });

  test.each([2, 5, 8])('fills a batch of %i', (batchSize) => {
    const { batches } = firstCall(goldenRatio(), () => 0, cube(3), [0, 0, 0], { batchSize });
    expect(batches.map((batch) => new Set(batch.map(String)).size)).toEqual([batchSize]);
  });
});

describe('goldenSection', () => {
  test.each([1, 2, 3])('brackets a kink, and narrows in by φ with each step (seed %i)', (seed) => {
    const { result } = firstCall(goldenSection({ steps: 50 }), ([x]) => Math.abs(x - 3.3), cube(1), [-4], { seed });
    expect(result.value).toBeLessThan(10 * PHI ** -35);
  });

  test('stops at a wall', () => {
    const { batches, result } = firstCall(goldenSection({ steps: 100 }), ([x]) => x, cube(1), [0]);
    expect(result.x).toEqual([-5]);
    expect(batches.length).toBeLessThan(100);
  });

  test('finds the edge of a constraint', () => {
    const objective = ([x]) => ({ value: x, constraints: [1 - x] });
    expect(firstCall(goldenSection({ steps: 60 }), objective, cube(1), [-2]).result.value).toBeCloseTo(1, 7);
  });

  test('finds an integer without a repeat', () => {
    const search = goldenSection({ steps: 100 });
    const { batches, result } = firstCall(search, ({ n }) => (n - 617) ** 2, { n: integer(0, 1000) }, { n: 5 });
    expect(result.x).toEqual({ n: 617 });
    expect(new Set(batches.map(([{ n }]) => n)).size).toBe(batches.length);
  });

  test('searches batchSize axes side by side, and joins their gains', () => {
    const objective = (x) => x.reduce((sum, v) => sum + (v - 1) ** 2, 0);
    const { batches, result } = firstCall(goldenSection({ steps: 25 }), objective, cube(4), [-2, -2, 3, 3], {
      batchSize: 4,
    });
    expect(batches.map((batch) => batch.length)).toEqual([...Array(25).fill(4), 1]);
    expect(result.value).toBeLessThan(1e-4);
  });
});

test('options are checked', () => {
  expect(() => goldenRatio({ pairs: 0 })).toThrow(/pairs must be/);
  expect(() => goldenSection({ step: 5 })).toThrow(/Did you mean "steps"/);
});
