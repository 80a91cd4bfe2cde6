import * as core from '@pso/core';
import { createRandom, maximize, minimize, reevaluate } from '@pso/core';
import { expect, test } from 'vitest';
import { cube, memoryJournal, sphere } from './scenarios.js';

const options = { space: cube(2), baseline: [1, 2], maxEvaluations: 100, seed: 1 };
const SEEDS = Array.from({ length: 400 }, (_, seed) => seed);

/** The comparisons of noisy runs. `truth` also gets the number of the call. */
function comparisons(truth, more) {
  return SEEDS.map((seed) => {
    const random = createRandom(seed, 'noise');
    let calls = 0;
    const result = minimize((x) => truth(x, calls++) + random.normal(), {
      ...options,
      noise: reevaluate(),
      seed,
      ...more,
    });
    return { ...result.comparison, x: result.x };
  });
}
const shareOf = (list, holds) => list.filter(holds).length / list.length;

test('the baseline is evaluated first, and an exact objective is compared as it stands', () => {
  const calls = [];
  const { value, comparison } = minimize((x) => (calls.push(x), sphere(x)), {
    ...options,
    initial: [
      [3, 3],
      [1, 2],
    ],
  });
  expect(calls.slice(0, 2)).toEqual([
    [1, 2],
    [3, 3],
  ]);
  const difference = value - 5;
  expect(comparison).toEqual({
    difference,
    interval: [difference, difference],
    verdict: 'better',
    baselineValue: 5,
    baselineFeasible: true,
  });
  const highest = maximize((x) => -sphere(x), options);
  expect(highest.comparison).toMatchObject({ difference: highest.value + 5, baselineValue: -5, verdict: 'better' });
});

test.each([
  ['is the best', sphere, { baseline: [0, 0] }, { difference: 0, verdict: 'unclear' }],
  ['is known', sphere, { known: [{ x: [1, 2], value: 7 }] }, { baselineValue: 7, verdict: 'better' }],
  ['fails', (x) => (x[0] === 1 ? NaN : 1), {}, { difference: NaN, verdict: 'unclear' }],
  ['is infeasible', (x) => ({ value: -x[1], constraints: [x[1]] }), {}, { verdict: 'better', baselineFeasible: false }],
])('a baseline that %s', (_, objective, more, comparison) => {
  expect(minimize(objective, { ...options, ...more }).comparison).toMatchObject(comparison);
});

test('a baseline outside the space is refused', () => {
  expect(() => minimize(sphere, { ...options, baseline: [1, 9] })).toThrow(/^baseline\[1\] must be a number from/);
});

test('with noise, the last evaluations alternate, and only they count', () => {
  const calls = [];
  const { x, comparison } = minimize((point) => (calls.push(point), sphere(point) + (calls.length === 1 ? 99 : 0)), {
    ...options,
    noise: reevaluate(),
  });
  const order = calls.slice(-2 * comparison.pairs).map((point) => (String(point) === String(x) ? 'A' : 'B'));
  expect(order.join('')).toMatch(/^(ABBA){2,}(AB)?$/);
  expect(comparison).toMatchObject({ baselineValue: 5, verdict: 'better' });
});

test.each([
  ['pure noise', () => 0],
  ['noise that drifts down', (_, call) => -call],
  ['noise that drifts up', (_, call) => call],
])('on %s, it claims a gain in at most one run of 20', (_, truth) => {
  expect(shareOf(comparisons(truth), ({ verdict }) => verdict === 'better')).toBeLessThanOrEqual(0.05);
});

test.each([30, 100, 400])('with %i evaluations, 95 % of the intervals hold the true difference', (maxEvaluations) => {
  const found = comparisons(sphere, { maxEvaluations }).filter(({ difference }) => difference !== 0);
  const coverage = shareOf(found, ({ x, interval: [lower, upper] }) => lower < sphere(x) - 5 && sphere(x) - 5 < upper);
  expect(coverage).toBeGreaterThan(0.92);
  expect(coverage).toBeLessThan(0.98);
});

test.each(['batches', 'steady'])('a baseline that is new to a journal is evaluated once, in %s', (schedule) => {
  const { journal, store } = memoryJournal(core);
  const run = (more) => minimize(sphere, { ...options, schedule, journal, ...more });
  run({ baseline: undefined, maxEvaluations: 30 });
  const { comparison } = run({ maxEvaluations: 60 });
  expect(comparison).toMatchObject({ baselineValue: 5, verdict: 'better' });
  expect(run({ maxEvaluations: 60 })).toMatchObject({ comparison, journal: { replayed: 60 } });
  run({ maxEvaluations: 90, seed: 2 });
  expect(store.records.filter(({ point }) => point.join() === '1,2')).toHaveLength(1);
});
