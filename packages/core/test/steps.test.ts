import * as core from '@pso/core';
import { createOptimizer, createTally, followSteps, maximize, minimize, minimizeAsync, reevaluate } from '@pso/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cube, memoryJournal, seeded, sphere, thrownBy } from './scenarios.js';

const LENGTH = 8;

/** It begins well below where it ends, so that a stopped trial has lower values than any result. */
function* training(x) {
  for (let step = 1; step <= LENGTH; step++) yield sphere(x) - (LENGTH - step) * 100;
}

/** Stops whatever is behind the best trial at the third step. */
const strict = {
  name: 'strict',
  setup() {
    let cutoff = Infinity;
    return {
      observe: ({ curve, stoppedEarly }) =>
        curve?.length === LENGTH && !stoppedEarly && (cutoff = Math.min(cutoff, curve[2])),
      cutoffs: () => [Infinity, Infinity, cutoff],
    };
  },
};
const options = { space: cube(2), plugins: [strict], seed: 1, maxSteps: 400 };

test('a trial that falls behind is stopped, is no failure and never the result, and its finally runs', () => {
  const events = [];
  let [steps, open] = [0, 0];
  function* counted(x) {
    open++;
    try {
      for (const value of training(x)) yield (steps++, value);
    } finally {
      open--;
    }
  }
  const result = minimize(counted, { ...options, onEvaluation: (event) => events.push(event) });
  const stopped = events.filter(({ state }) => state === 'stopped');
  expect(stopped.length).toBeGreaterThan(50);
  expect(stopped[0]).toMatchObject({
    failed: false,
    feasible: false,
    improved: false,
    value: sphere(stopped[0].x) - 500,
  });
  expect(result).toMatchObject({ value: sphere(result.x), failures: 0, steps, stopReason: 'maxSteps' });
  expect(result).toMatchObject({ stoppedEarly: stopped.length, stepsSaved: 5 * stopped.length });
  expect(open).toBe(0);

  const tally = createTally();
  for (const event of events) tally.add(event);
  expect(tally.best.x).toEqual(result.x);
  expect(result).toMatchObject(tally.steps);
});

test('a search gets the estimate of a stopped trial, which never beats the best', () => {
  const seen = [];
  const withEstimate = (estimate) => ({
    name: 'spy',
    setup: (context) => ({
      cutoffs: () => [-Infinity, -1e9],
      extrapolate: () => estimate,
      observe: ({ value, stoppedEarly }) => stoppedEarly && seen.push([value, context.best.value]),
    }),
  });
  for (const estimate of [1e6, -1e6])
    minimize(training, { space: cube(2), plugins: [withEstimate(estimate)], maxEvaluations: 21, seed: 1 });
  expect(seen[0][0]).toBe(1e6);
  expect(seen[1][0]).toBeGreaterThan(seen[1][1]);
});

test('earlyStopping: false lets every trial end, and maximizing turns the cutoffs round', () => {
  expect(minimize(training, { ...options, earlyStopping: false })).toMatchObject({ stoppedEarly: 0, evaluations: 49 });
  function* negated(x) {
    for (const value of training(x)) yield -value;
  }
  const { x, stoppedEarly } = minimize(training, options);
  expect(maximize(negated, options)).toMatchObject({ x, stoppedEarly });
});

test('every way of running gives the same run, within maxSteps, and resumes without repeating a trial', () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 300 }),
      fc.integer({ min: 1, max: 6 }),
      fc.nat(),
      async (maxSteps, batchSize, cut) => {
        const settings = { ...options, maxSteps, batchSize, onError: 'skip' };
        let steps = 0;
        function* uneven(x) {
          for (const value of training(x)) {
            yield (steps++, value);
            if (x[0] > 4) throw new Error('diverged');
          }
          if (x[1] > 3) yield (steps++, sphere(x));
        }
        async function* slow(x) {
          yield* uneven(x);
        }
        const result = minimize(uneven, settings);
        expect(result.steps).toBe(steps);
        expect(steps).toBeLessThanOrEqual(maxSteps);
        expect(await minimizeAsync(slow, { ...settings, concurrency: 3 })).toEqual(result);

        const optimizer = createOptimizer(settings);
        while (!optimizer.done) {
          for (const trial of optimizer.ask().reverse()) {
            optimizer.tell(trial, trial.id % 2 ? uneven(trial.x) : await followSteps(slow(trial.x), trial.stepLimits));
          }
        }
        expect(optimizer.result()).toEqual(result);

        steps = 0;
        await minimizeAsync(slow, { ...settings, concurrency: 3, schedule: 'steady' });
        expect(steps).toBeLessThanOrEqual(maxSteps);

        const { journal, store } = memoryJournal(core);
        minimize(uneven, { ...settings, journal });
        const kept = (store.records.length = cut % (store.records.length + 1));
        expect(minimize(uneven, { ...settings, journal })).toEqual({ ...result, journal: { replayed: kept } });
      },
    ),
    seeded(40),
  ));

test('a generator may return a whole outcome', () => {
  function* constrained(x) {
    yield* training(x);
    return { value: sphere(x), constraints: { left: x[0] + 1 }, info: 'done' };
  }
  expect(minimize(constrained, options)).toMatchObject({
    feasible: true,
    info: 'done',
    constraints: { left: expect.any(Number) },
  });
});

test('the closing samples of a noisy run are not stopped', () => {
  const result = minimize(training, { ...options, maxSteps: 2000, noise: reevaluate() });
  expect(result.samples).toBeGreaterThan(10);
  expect(result.steps).toBeLessThanOrEqual(2000);
  expect(result.value).toBeCloseTo(sphere(result.x), 12);
});

test('a time-out ends an async generator', async () => {
  let isClosed = false;
  async function* endless() {
    try {
      for (;;) yield await new Promise((resolve) => setTimeout(resolve, 1, 1));
    } finally {
      isClosed = true;
    }
  }
  expect(await minimizeAsync(endless, { space: cube(1), maxEvaluations: 1, timeoutMs: 10 })).toMatchObject({
    failures: 1,
  });
  await expect.poll(() => isClosed).toBe(true);
});

test('an objective gets the arguments that it always got', async () => {
  const calls = [];
  await minimizeAsync((...given) => (calls.push(given), training(given[0])), options);
  expect(calls.every((given) => given.length === 2 && Object.keys(given[1]).join() === 'signal')).toBe(true);
});

test.each([
  [function* () {}, /yielded nothing/],
  [
    function* () {
      yield '1';
    },
    /yielded "1".*as a number/,
  ],
  [
    async function* () {
      yield 1;
    },
    /minimizeAsync/,
  ],
  [
    function* () {
      yield 1;
      throw new Error('boom');
    },
    /threw "boom"/,
  ],
])('a faulty generator is named: case %#', (objective, message) => {
  expect(thrownBy(() => minimize(objective, options)).message).toMatch(message);
});
