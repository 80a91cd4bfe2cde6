import { describe, expect, test } from 'vitest';
import { getProblem, listProblems, rastrigin, rotated, schwefel, shifted, sphere, weldedBeam } from '@pso/problems';
import { expectClose, expectTrueOptimum } from './helpers.js';

const names = listProblems().flatMap(({ name, class: kind }) =>
  kind === 'constrained' || name === 'noisy-quartic' ? [] : [name],
);

describe.each([
  ['shifted', (problem) => shifted(problem, { spread: 1 })],
  ['rotated', (problem) => rotated(problem)],
  ['shifted, then rotated', (problem) => rotated(shifted(problem))],
  ['rotated, then shifted twice', (problem) => shifted(shifted(rotated(problem)), { seed: 5 })],
])('%s', (_, transform) => {
  test.each(names)('%s keeps its box and its optimum', (name) => {
    const problem = getProblem(name);
    const { bounds, optimum, threshold } = problem;
    expect(transform(problem)).toMatchObject({ bounds, optimum, threshold });
    expectTrueOptimum(transform(problem));
  });

  test('2-D Schwefel, whose deeper valleys lie just outside its box', () => {
    for (let seed = 0; seed < 10; seed++) expectTrueOptimum(transform(shifted(schwefel(2), { seed })));
  });
});

test('a shift is a translation, different on each axis, within the spread', () => {
  const moved = shifted(rastrigin(50), { seed: 3, spread: 0.5 });
  expect(moved.name).toBe('shifted-rastrigin');
  expect(new Set(moved.solution).size).toBe(50);
  expect(Math.max(...moved.solution.map(Math.abs))).toBeLessThanOrEqual(2.56);
  expectClose(moved.evaluate(Array(50).fill(5)), rastrigin(50).evaluate(moved.solution.map((value) => 5 - value)));
});

test('a rotation keeps distances and mixes the variables', () => {
  expectClose(rotated(sphere(4)).evaluate([1, 2, 3, 4]), 30);
  const { evaluate } = rotated(rastrigin(2));
  expect(Math.abs(evaluate([1, 1]) - evaluate([1, 0]) - evaluate([0, 1]))).toBeGreaterThan(0.01);
});

test('a rotation measures each variable in its own range', () => {
  const bounds = [1, 1000].map((reach) => [-reach, reach]);
  const stretched = { ...sphere(2), bounds, evaluate: (x) => x[0] ** 2 + (x[1] / 1000) ** 2 };
  expectClose(rotated(stretched).evaluate([0.3, 400]), 0.25);
});

test.each([shifted, rotated])('the seed picks the result of %o', (transform) => {
  const value = (seed) => transform(rastrigin(3), { seed }).evaluate(Object.freeze([1, 2, 3]));
  expect(value(undefined)).toBe(value(0));
  expect(value(0)).not.toBe(value(1));
});

test('refuses what it cannot transform', () => {
  expect(() => shifted(weldedBeam())).toThrow('welded-beam has constraints');
  expect(() => rotated(sphere)).toThrow('must be a problem such as getProblem() returns, but is a function');
  expect(() => rotated(sphere(1001))).toThrow('at most 1000');
  expect(() => shifted(sphere(), { sed: 1 })).toThrow('Did you mean "seed"?');
  expect(() => shifted(sphere(), { spread: 2 })).toThrow('spread must be');
});
