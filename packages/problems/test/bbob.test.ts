import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bbob, getProblem } from '@pso/problems';
import { expectClose, expectTrueOptimum } from './helpers.js';

// The fixture's values were computed with the COCO platform (numbbo/coco-experiment).
const reference = process.env.PSO_BBOB_REFERENCE ?? new URL('fixtures/bbob-coco.jsonl', import.meta.url);
const rows = readFileSync(reference, 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const functions = Array.from({ length: 24 }, (_, i) => i + 1);

test.each(functions)('f%i agrees with COCO', (f) => {
  const own = rows.filter((row) => row.f === f);
  expect(own.length).toBeGreaterThan(1);
  for (const { dimension, instance, optimum, x, value } of own) {
    const problem = bbob(f, dimension, instance);
    expect(problem.optimum).toBe(optimum);
    expectClose(problem.evaluate(x), value, 1e-9);
  }
});

test.each(functions)('f%i has its optimum at its solution, and nothing lower outside the box', (f) => {
  const wide = bbob(f, 3, 7);
  expectTrueOptimum({ ...wide, bounds: wide.bounds.map(() => [-20, 20]) });
  expectTrueOptimum(bbob(f, 2, 1));
  expectTrueOptimum(bbob(f, 10, 100_000));
  const large = bbob(f, 100, 2);
  expect(large.evaluate(large.solution)).toBeLessThanOrEqual(large.threshold);
  expect(large.evaluate(Array(100).fill(1))).toBeLessThan(Infinity);
});

test('getProblem gives instance 1', () => {
  const { evaluate, ...data } = bbob(15, 10, 1);
  const named = getProblem('BBOB-f15', 10);
  expect(named).toMatchObject(data);
  expect(named.evaluate(Array(10).fill(1))).toBe(evaluate(Array(10).fill(1)));
});

test.each([
  [[0, 2, 1], /f must be .* at most 24, but is 0/],
  [[], /f must be/],
  [[1, 1, 1], /dimension must be .* at least 2/],
  [[10, 1001, 1], /dimension must be .* at most 1000/],
  [[1, 2, 0.5], /instance must be/],
])('refuses %j', (args, message) => {
  expect(() => bbob(...args)).toThrow(message);
});
