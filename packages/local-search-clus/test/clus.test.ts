import { minimize } from '@pso/core';
import { clus } from '@pso/local-search-clus';
import { expect, test } from 'vitest';

/** The trials of one call, on a flat objective, where the only particle's personal best stays at `start`. */
function trialsOf(options, space, start, more) {
  const trials = [];
  const onEvaluation = ({ part, x }) => part === 'clus' && trials.push(x);
  minimize(() => 0, {
    space,
    initial: start,
    swarm: { size: 1 },
    plugins: [clus(options)],
    maxIterations: 1,
    seed: 1,
    onEvaluation,
    ...more,
  });
  return trials;
}

const wide = (dimension) => Array(dimension).fill([-100, 100]);
const largest = (values) => Math.max(...values.map(Math.abs));

test.each([1, 7])('the radius follows the rule, with batches of %i', (batchSize) => {
  const trials = trialsOf({}, wide(500), Array(500).fill(0), { batchSize });
  expect(trials).toHaveLength(100);
  let radius = 2;
  trials.forEach((trial, i) => {
    expect(largest(trial) / radius).toSatisfy((share) => share > 0.97 && share <= 1 + 1e-9);
    radius *= ((2 - 0.01) * (i + 1)) / 100 + 0.01;
  });
});

test('a success keeps the radius', () => {
  const reaches = [];
  const improving = (x) => -reaches.push(largest(x));
  minimize(improving, {
    space: wide(500),
    initial: Array(500).fill(0),
    swarm: { size: 1, maxVelocity: 1e-12 },
    plugins: [clus({ maxT: 5 })],
    maxIterations: 1,
  });
  expect(reaches.slice(2)).toEqual(Array(5).fill(expect.closeTo(2, 0)));
});

test('donors come evenly and independently from every dimension, or only from their own', () => {
  const start = [10, 20, 30];
  const settled = (options) =>
    trialsOf({ maxT: 2710, maxR: 0.1, ...options }, wide(3), start)
      .slice(10)
      .map((x) => x.map(Math.round).join());
  const counts = new Map();
  for (const key of settled({})) counts.set(key, (counts.get(key) ?? 0) + 1);
  expect(counts.size).toBe(27);
  // The 99.9th percentile of χ² with 26 degrees of freedom
  expect([...counts.values()].reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0)).toBeLessThan(54.1);
  expect(new Set(settled({ donor: 'same-dimension' }))).toEqual(new Set([start.join()]));
});

test('between different bounds, a value carries over as its fraction of the range', () => {
  const trials = trialsOf(
    {},
    [
      [0, 10],
      [1000, 3000],
    ],
    [1, 2000],
  ).slice(20);
  const valuesOf = (j) => new Set(trials.map((x) => Math.round(x[j])));
  expect([valuesOf(0), valuesOf(1)]).toEqual([new Set([1, 5]), new Set([1200, 2000])]);
});

test('a relative radius scales with each range', () => {
  const space = Array.from({ length: 1000 }, (_, j) => (j % 2 ? [-1e6, 1e6] : [-1, 1]));
  const [first] = trialsOf({ relativeRadius: 0.1 }, space, Array(1000).fill(0));
  const reachOf = (parity) => largest(first.filter((_, j) => j % 2 === parity));
  expect([reachOf(0), reachOf(1) / 1e6]).toEqual([expect.closeTo(0.2, 2), expect.closeTo(0.2, 2)]);
});

test('checks its options', () => {
  expect(() => clus({ donor: 'same' })).toThrow(/"any-dimension", "same-dimension"/);
  expect(() => clus({ minR: 3 })).toThrow(/minR must be a finite number, at most 2/);
  expect(() => clus({ maxt: 3 })).toThrow(/Did you mean "maxT"/);
});
