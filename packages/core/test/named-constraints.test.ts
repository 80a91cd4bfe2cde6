import * as core from '@pso/core';
import { createOptimizer, decodeOutcome, encodeOutcome, minimize, reevaluate } from '@pso/core';
import { bfgs } from '@pso/local-search-bfgs';
import { expect, test } from 'vitest';
import { cube, memoryJournal, sphere } from './scenarios.js';

const options = { space: cube(2), plugins: [bfgs()], maxEvaluations: 150, seed: 1 };
const listed = (x) => ({ value: sphere(x), constraints: [1 - x[0], x[1] - 9], equalities: [x[0] - x[1]] });
const named = (x) => ({
  value: sphere(x),
  constraints: { width: 1 - x[0], gain: x[1] - 9 },
  equalities: { square: x[0] - x[1] },
});

test('names change nothing of a search, and come back in its result and its events', () => {
  const plain = minimize(listed, options);
  const events = [];
  const result = minimize(named, { ...options, onEvaluation: (event) => events.push(event) });
  expect(result).toEqual({ ...plain, ...named(plain.x), almostFeasible: result.almostFeasible });
  expect(events.at(-1)).toMatchObject(named(events.at(-1).x));
});

test('a plugin finds each constraint in one place, whatever the order of the names', () => {
  const seen = [];
  const spy = { name: 'spy', setup: () => ({ observe: ({ constraints }) => seen.push(constraints) }) };
  const optimizer = createOptimizer({ space: cube(1), plugins: [spy] });
  const [first, second] = optimizer.ask();
  optimizer.tell(first, { value: 2, constraints: { b: -1, a: -2 } });
  optimizer.tell(second, { value: 1, constraints: { a: -4, b: -3 } });
  expect(seen).toEqual([
    [-1, -2],
    [-3, -4],
  ]);
  expect(optimizer.result().constraints).toEqual({ a: -4, b: -3 });
});

test.each([
  [{ gain: -1 }, [-2], { gain: -1, 'constraints[1]': -2 }],
  [[-1], { fits: -2 }, { 'constraints[0]': -1, fits: -2 }],
  [undefined, { fits: -2 }, { fits: -2 }],
  [{ gain: -1 }, { gain: -2 }, { gain: -1, 'constraints[1]': -2 }],
])('%o and the rule %o give %o, also from a journal and as known', (own, rule, constraints) => {
  const { journal } = memoryJournal(core, true);
  const objective = (x) => ({ value: sphere(x), constraints: own });
  const ruled = { space: cube(1), maxEvaluations: 30, subjectTo: () => ({ constraints: rule }) };
  const result = minimize(objective, { ...ruled, journal });
  expect(result.constraints).toEqual(constraints);
  expect(minimize(objective, { ...ruled, journal }).constraints).toEqual(constraints);
  const known = [{ ...result, value: -1 }];
  expect(minimize(objective, { ...ruled, known })).toMatchObject({ value: -1, constraints });
});

test('the mean of a noisy run keeps the names', () => {
  const result = minimize((x) => ({ value: sphere(x), constraints: { gain: -1 } }), {
    ...options,
    noise: reevaluate(),
  });
  expect(result).toMatchObject({ samples: expect.any(Number), constraints: { gain: -1 } });
});

test('they go through JSON', () => {
  const outcome = { value: 1, constraints: { 'a "b"': -Infinity, ['__proto__']: 2 }, equalities: { c: NaN } };
  expect(decodeOutcome(JSON.parse(encodeOutcome(outcome)))).toEqual(outcome);
});

test.each([[new Map([['gain', 1]])], [{ gain: '1' }], [{ gain: undefined }]])('%o is refused', (constraints) => {
  expect(() => minimize(() => ({ value: 1, constraints }), options)).toThrow(/numbers under names/);
});
