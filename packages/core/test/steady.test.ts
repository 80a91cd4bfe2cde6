import { auto } from '@pso/auto';
import * as core from '@pso/core';
import { randomInertia } from '@pso/inertia';
import { bfgs } from '@pso/local-search-bfgs';
import { clus } from '@pso/local-search-clus';
import { cma } from '@pso/local-search-cma';
import { ring } from '@pso/topology';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cube, memoryJournal, scenarios, seeded, sphere } from './scenarios.js';

const { createOptimizer, createRandom, integer, memoryCache, minimizeAsync, reevaluate } = core;

function outcomeOf(objective, x) {
  try {
    return objective(x);
  } catch (error) {
    return error;
  }
}

/** Evaluates on a simulated clock, with log-normal durations that depend on a trial's id alone. */
function simulate(objective, options) {
  const optimizer = createOptimizer({ schedule: 'steady', ...options });
  const running = [];
  const calls = [];
  let [now, busy] = [0, 0];
  while (!optimizer.done) {
    const free = options.batchSize - running.length;
    for (const trial of free ? optimizer.ask(free) : []) {
      const duration = Math.exp(createRandom(trial.id).normal());
      running.push({ trial, duration, end: now + duration });
    }
    const { trial, duration, end } = running.sort((a, b) => b.end - a.end).pop();
    [now, busy] = [end, busy + duration];
    calls.push(structuredClone(trial));
    optimizer.tell(trial, outcomeOf(objective, trial.x));
  }
  return { result: optimizer.result(), calls, busyShare: busy / now / options.batchSize };
}

const generations = {
  name: 'generations',
  setup: ({ box, random }) => ({
    *search() {
      for (;;) yield Array.from({ length: 10 }, () => box.lower.map((lower, j) => random.between(lower, box.upper[j])));
    },
  }),
};
const methods = {
  'the swarm': [],
  'a ring': [ring()],
  'R-PSOCLUS': [randomInertia(), clus()],
  'CMA-ES and BFGS': [cma(), bfgs()],
  auto: [auto()],
  "a plugin's own method": [generations],
};
const shiftedSphere = (x) => sphere(x.map((value, j) => value - j / 3));

describe.each(Object.entries(methods))('with %s', (_, plugins) => {
  const options = { space: cube(10), plugins, batchSize: 16, maxEvaluations: 4000, seed: 1 };

  test('16 workers are at least 90 % busy, where batches leave most idle', () => {
    expect(simulate(shiftedSphere, options).busyShare).toBeGreaterThan(0.9);
    expect(simulate(shiftedSphere, { ...options, schedule: 'batches' }).busyShare).toBeLessThan(0.6);
  });

  test('ask hands out a trial whenever fewer than batchSize are out, even if the first is never told', () => {
    const optimizer = createOptimizer({ ...options, schedule: 'steady' });
    const out = optimizer.ask();
    for (let told = 0; told < 300; told++) {
      expect([out.length, optimizer.ask()]).toEqual([16, []]);
      const trial = out.pop();
      optimizer.tell(trial, sphere(trial.x));
      out.push(...optimizer.ask());
    }
  });
});

test.each([
  [20, 16],
  [4, 32],
])('a swarm of %i converges on %i workers', (size, batchSize) => {
  const options = { space: cube(3), swarm: { size }, batchSize, maxEvaluations: 6000, seed: 1 };
  expect(simulate(shiftedSphere, options).result.value).toBeLessThan(1e-6);
});

test('a run that is killed anywhere replays to the same state, and ends like the unbroken run', () =>
  fc.assert(
    fc.property(scenarios, fc.nat(), ({ objective, goal, optionsFor }, pick) => {
      const { journal, store } = memoryJournal();
      const options = { ...optionsFor(core), goal, schedule: 'steady', history: true, journal };
      const { result, calls } = simulate(objective, options);
      expect(result.evaluations).toBe(calls.length);
      expect(store.records.map(({ id }) => id)).toEqual(calls.map(({ id }) => id));

      const kept = (store.records.length = pick % (calls.length + 1));
      const resumed = createOptimizer({ ...options, schedule: undefined });
      const out = new Map();
      for (const { id, x } of calls.slice(kept)) {
        for (const trial of resumed.ask()) out.set(trial.id, trial.x);
        expect(out.get(id)).toEqual(x);
        resumed.tell(id, outcomeOf(objective, x));
      }
      expect(resumed.result()).toEqual({ ...result, journal: { replayed: kept } });
    }),
    seeded(150),
  ));

test('the order of finishing alone fixes an asynchronous run', () =>
  fc.assert(
    fc.asyncProperty(
      scenarios,
      fc.integer({ min: 1, max: 8 }),
      async ({ objective, goal, optionsFor }, concurrency) => {
        const { journal } = memoryJournal();
        const random = createRandom(concurrency);
        const late = async (x) => {
          for (let ticks = random.integer(20); ticks > 0; ticks--) await null;
          return objective(x);
        };
        const options = { ...optionsFor(core), schedule: 'steady', journal };
        const result = await core[`${goal}Async`](late, { ...options, concurrency });
        const replayed = core[goal](() => expect.unreachable(), { ...options, onError: 'throw' });
        expect(replayed).toEqual({ ...result, journal: { replayed: result.evaluations } });
      },
    ),
    seeded(80),
  ));

test('a slow evaluation holds up no other, and is waited for at the end', async () => {
  let [calls, finishFirst] = [0];
  const objective = async (x) => {
    if (++calls === 1) return new Promise((resolve) => (finishFirst = () => resolve(-1)));
    if (calls === 200) finishFirst();
    return sphere(x);
  };
  const options = { space: cube(2), plugins: [clus()], schedule: 'steady', concurrency: 2, maxEvaluations: 200 };
  expect(await minimizeAsync(objective, options)).toMatchObject({ value: -1, evaluations: 200 });
});

test('iterations count what has been scored, so many workers cannot make a run stall', () => {
  let value = 0;
  for (const plugins of [[], [generations]]) {
    const options = { space: cube(2), swarm: { size: 4 }, plugins, batchSize: 64, stall: 2, maxEvaluations: 1000 };
    expect(simulate(() => value--, { ...options, seed: 1 }).result.stopReason).toBe('maxEvaluations');
  }
});

test('a cache evaluates no point twice, even one that is still out', () => {
  const space = { a: integer(0, 5), b: integer(0, 5) };
  const { calls, result } = simulate(({ a, b }) => a + b, { space, cache: memoryCache(), batchSize: 8, seed: 1 });
  expect([calls.length, new Set(calls.map(({ x }) => `${x.a} ${x.b}`)).size]).toEqual([36, 36]);
  expect(result.stopReason).toBe('exhausted');
});

test('a noisy run ends with a mean, within its budget', () => {
  const random = createRandom(1);
  const options = { space: cube(2), noise: reevaluate(), batchSize: 8, maxEvaluations: 1000, seed: 1 };
  const { result } = simulate((x) => sphere(x) + random.normal(), options);
  expect(result.evaluations).toBe(1000);
  expect(result.samples).toBeGreaterThanOrEqual(100);
  expect(Math.abs(result.value - sphere(result.x))).toBeLessThan(4 * result.standardError);
});
