// One program can load both builds, through dependencies of its own.
import { createRequire } from 'node:module';
import * as source from '@pso/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as esm from '../dist/index.js';
import { cube, memoryJournal, observe, scenarios, seeded, sphere, thrownBy } from './scenarios.js';

const cjs = createRequire(import.meta.url)('../dist/index.cjs');

async function everyWay(core, makers, { goal, objective, optionsFor }) {
  const events = [];
  const { journal, store } = memoryJournal(makers);
  const log = (event) => events.push({ ...event, elapsedMs: 0 });
  const options = { ...optionsFor(makers), history: true, onEvaluation: log, onProgress: log };
  const noisy = { ...options, cache: undefined, noise: makers.reevaluate(), maxEvaluations: 90, journal };
  const evaluator = { open: (run) => (log({ ...run, signal: 0 }), { evaluate: objective, close: () => log({}) }) };
  const optimizer = core.createOptimizer({ ...options, goal });
  const trials = optimizer.ask(2);
  optimizer.tell(trials[0], 1);
  optimizer.stop();
  const results = [
    core[goal](objective, noisy),
    core[goal](objective, { ...noisy, seed: 5, maxEvaluations: 150 }),
    core[goal](
      makers.batched((points) => points.map(objective)),
      options,
    ),
    await core[`${goal}Async`](evaluator, { ...options, concurrency: 3 }),
    optimizer.result(),
  ];
  return { results, trials, events, store };
}

test('the ESM and CommonJS builds, and a mix of them, do what the source does', () =>
  fc.assert(
    fc.asyncProperty(scenarios, async (scenario) => {
      const expected = await everyWay(source, source, scenario);
      expect(await everyWay(esm, cjs, scenario)).toEqual(expected);
      expect(await everyWay(cjs, esm, scenario)).toEqual(expected);
      expect(observe(scenario, {}, esm).calls).toEqual(observe(scenario).calls);
    }),
    seeded(25),
  ));

test('errors are recognised across builds, by kind', () => {
  const error = thrownBy(() => cjs.minimize(sphere, { space: cube(1), seed: 0.5 }));
  class OwnError extends esm.OptionError {}
  const kinds = [esm.OptionError, esm.PsoError, Error, esm.PluginError, OwnError];
  expect(kinds.map((kind) => error instanceof kind)).toEqual([true, true, true, false, false]);
  expect(kinds.map((kind) => new OwnError('') instanceof kind)).toEqual([true, true, true, false, true]);
  expect([null, 'OptionError', new Error()].some((value) => value instanceof esm.PsoError)).toBe(false);
  expect(error.name).toBe('OptionError');
});
