import {
  createJournal,
  createOptimizer,
  createRandom,
  integer,
  JournalError,
  memoryCache,
  minimize,
  minimizeAsync,
  reevaluate,
} from '@pso/core';
import { linearDecreasing } from '@pso/inertia';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cube, memoryJournal, observe, scenarios, seeded, sphere, thrownBy } from './scenarios.js';

test('a run cut anywhere resumes to the unbroken result, and repeats nothing', () =>
  fc.assert(
    fc.property(scenarios, fc.nat(), (scenario, pick) => {
      const { journal, store } = memoryJournal();
      const { result, calls } = observe(scenario, { journal });
      const kept = (store.records.length = pick % (calls.length + 1));
      const resumed = observe(scenario, { journal, seed: undefined, batchSize: undefined, schedule: undefined });
      expect(resumed.result).toEqual({ ...result, journal: { replayed: kept } });
      expect(resumed.calls).toEqual(calls.slice(kept));
      expect(store.closed).toBe(2);
    }),
    seeded(200),
  ));

test('a batch that was told out of order, with holes, resumes at its holes', () => {
  const { journal } = memoryJournal();
  const options = { space: cube(2), maxEvaluations: 50, seed: 1 };
  const optimizer = createOptimizer({ ...options, journal });
  const trials = optimizer.ask();
  for (const index of [7, 2, 19]) optimizer.tell(trials[index], sphere(trials[index].x));
  optimizer.stop();
  const resumed = createOptimizer({ ...options, journal });
  expect(resumed.ask()).toEqual(trials.filter(({ id }) => ![7, 2, 19].includes(id)));
  resumed.stop();
  expect(minimize(sphere, { ...options, journal })).toEqual({ ...minimize(sphere, options), journal: { replayed: 3 } });
});

test('a departure keeps every record as spent, goes on from their best, and can itself be replayed', () => {
  const { journal, store } = memoryJournal();
  const options = { space: cube(3), plugins: [linearDecreasing()], seed: 1, journal };
  const first = minimize(sphere, { ...options, maxEvaluations: 600 });
  const leaders = [];
  const watcher = {
    name: 'watcher',
    setup: () => ({ localSearch: (start) => (leaders.push(start.value), [].values()) }),
  };
  const longer = { ...options, plugins: [...options.plugins, watcher], maxEvaluations: 700 };
  const second = minimize(sphere, longer);
  expect(second.journal.replayed).toBe(600);
  expect(second.journal.departedAt).toBeLessThan(600);
  expect(store.records).toHaveLength(700);
  expect(leaders.at(-1)).toBeLessThanOrEqual(first.value);

  store.records.length = 650;
  expect(minimize(sphere, longer)).toEqual({ ...second, journal: { ...second.journal, replayed: 650 } });
});

test('after a departure, a cache knows every record', () => {
  const { journal, store } = memoryJournal();
  const options = { space: [integer(0, 9), integer(0, 9)], cache: memoryCache(), journal };
  for (const seed of [1, 2, 3]) minimize(sphere, { ...options, seed, maxEvaluations: 30 * seed });
  expect(new Set(store.records.map(({ point }) => `${point}`)).size).toBe(90);
});

test("after a departure, the winner's earlier samples still count", () => {
  const { journal } = memoryJournal();
  const random = createRandom(1);
  const options = { space: cube(1), plugins: [linearDecreasing()], noise: reevaluate(), seed: 1, journal };
  const run = (maxEvaluations) => minimize((x) => sphere(x) + random.normal(), { ...options, maxEvaluations });
  const [first, second] = [run(1000), run(1010)];
  expect(second.x).toEqual(first.x);
  expect(second.samples).toBeGreaterThanOrEqual(first.samples + 10);
});

test('a budget below the journal costs nothing, and still reports its best', async () => {
  const { journal } = memoryJournal();
  const { x, value } = minimize(sphere, { space: cube(2), maxEvaluations: 200, journal });
  const unopened = { open: () => expect.unreachable() };
  const result = await minimizeAsync(unopened, { space: cube(2), maxEvaluations: 30, journal });
  expect(result).toMatchObject({ x, value, evaluations: 200, journal: { replayed: 200, departedAt: 30 } });
});

test('the point that stopped a run is tried again on resuming', () => {
  const { journal, store } = memoryJournal();
  const options = { space: cube(2), maxEvaluations: 40, seed: 1 };
  const crashing = (x) => (store.records.length === 25 ? expect.unreachable() : sphere(x));
  expect(() => minimize(crashing, { ...options, journal })).toThrow(/objective threw/);
  expect(minimize(sphere, { ...options, journal })).toEqual({
    ...minimize(sphere, options),
    journal: { replayed: 25 },
  });
});

test('storage that fails stops the run with the best so far, the unwritten point included', () => {
  const append = ({ id }) => id === 4 && expect.unreachable('no space left');
  const journal = createJournal({ open: (header) => ({ header, records: [], append, close() {} }) });
  let calls = 0;
  const error = thrownBy(() => minimize(() => -++calls, { space: cube(1), journal }));
  expect(error).toBeInstanceOf(JournalError);
  expect(error.message).toMatch(/no space left/);
  expect(error.result).toMatchObject({ value: -5, evaluations: 5 });
});
