import { auto, createOptimizer, minimize, minimizeAsync } from '@pso/auto';
import * as core from '@pso/core';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { bbob, getProblem, shifted } from '@pso/problems';
import { describe, expect, test } from 'vitest';
import { cube, memoryJournal } from '../../core/test/scenarios.js';

const spentBy = ({ parts }) => Object.fromEntries(parts.map(({ name, evaluations }) => [name, evaluations]));

describe('it does not care about', () => {
  const { evaluate, bounds, optimum } = bbob(15, 3, 7);
  const options = { maxEvaluations: 4000, seed: 1 };

  // Powers of two scale without rounding, so the two runs must agree to the last bit.
  test("the objective's scale or the variables' units", () => {
    const units = [2 ** -40, 2 ** 50, 8];
    const plain = minimize(evaluate, { ...options, space: bounds });
    const space = bounds.map((pair, j) => pair.map((bound) => bound * units[j]));
    const scaled = minimize((x) => 2 ** -90 * evaluate(x.map((value, j) => value / units[j])), { ...options, space });
    expect([scaled.x.map((value, j) => value / units[j]), spentBy(scaled)]).toEqual([plain.x, spentBy(plain)]);
  });

  test('the way of running', async () => {
    const settings = { ...options, space: bounds, batchSize: 4 };
    const result = minimize(evaluate, settings);
    const optimizer = createOptimizer(settings);
    while (!optimizer.done) for (const trial of optimizer.ask().reverse()) optimizer.tell(trial, evaluate(trial.x));
    expect(optimizer.result()).toEqual(result);
    expect(await minimizeAsync(async (x) => evaluate(x), { ...settings, concurrency: 3 })).toEqual(result);
    expect(result.value).toBeLessThan(optimum + 10);
  });
});

test('it ends under a budget of iterations, and reports its progress on the way', () => {
  const { evaluate, space } = bbob(15, 5, 1);
  const reports = [];
  minimize(evaluate, { space, maxIterations: 50, seed: 1, onProgress: (report) => reports.push(report) });
  expect(new Set(reports.map(({ iterations }) => iterations)).size).toBe(51);
  expect(reports.filter(({ evaluations }) => evaluations <= 80).length).toBeGreaterThan(10);
  expect(reports.at(-1).evaluations).toBeLessThan(50 * 200);
});

describe('the mix', () => {
  const { evaluate, space, solution, optimum } = bbob(24, 5, 1);
  const run = (plugins) => minimize(evaluate, { space, plugins, maxEvaluations: 30_000, seed: 1 });
  const parts = ['coordinate-search', 'bfgs', 'cma'];

  test('tells what each part spent', () =>
    expect(Object.keys(spentBy(run())).sort()).toEqual(['auto', 'surrogate', ...parts].sort()));

  test.each([...parts, 'swarm', 'clus'])('can go without %s', (part) => {
    const result = run([auto({ without: [part] })]);
    expect([spentBy(result)[part], result.evaluations]).toEqual([undefined, 30_000]);
  });

  test('ends with every part left out', () => expect(run([auto({ without: parts })]).evaluations).toBe(30_000));

  test('moves the swarm if a plugin steers that', () =>
    expect(spentBy(run([{ name: 'slow', setup: () => ({ inertia: () => 0.5 }) }])).swarm).toBeGreaterThan(100));

  test("gives a user's search more of the budget when it pays than when it does not", () => {
    const guest = (pull) => ({
      name: 'guest',
      setup: ({ random }) => ({
        *localSearch({ point }) {
          // Without the jitter its points would be repeats, which cost nothing.
          for (let i = 0; i < 20; i++) yield [point.map((x, j) => x + pull * (solution[j] - x) + 1e-9 * random.next())];
        },
      }),
    });
    const [wise, idle] = [run([guest(1)]), run([guest(0)])];
    expect(wise.value).toBeCloseTo(optimum, 6);
    expect(spentBy(idle).guest).toBeLessThan(0.05 * 30_000);
    expect(spentBy(wise).guest).toBeGreaterThan(2 * spentBy(idle).guest);
  });

  test('refuses what core refuses', async () => {
    expect(() => run([linearDecreasing(), randomInertia()])).toThrow(/"linear-decreasing" and "random-inertia"/);
    expect(() => run([randomInertia])).toThrow(/^minimize: plugins\[0\] must be a plugin/);
    expect(() => auto({ without: ['cmaes'] })).toThrow(/without must be an array with any of/);
    await expect(minimizeAsync(evaluate)).rejects.toBeInstanceOf(core.OptionError);
  });
});

test("a user's whole method joins the mix", () => {
  const { evaluate, space, solution, optimum } = bbob(24, 5, 1);
  const oracle = {
    name: 'oracle',
    setup: () => ({
      *search() {
        yield [solution];
      },
    }),
  };
  expect(minimize(evaluate, { space, plugins: [oracle], maxEvaluations: 2000, seed: 1 }).value).toBeCloseTo(optimum, 6);
});

test('it also works as a local search, inside a wrapper', () => {
  const { evaluate, space, optimum } = bbob(10, 5, 7);
  const { value } = core.minimize(evaluate, { space, plugins: [core.every(2, auto())], maxEvaluations: 3000, seed: 1 });
  expect(value).toBeCloseTo(optimum, 6);
});

test('a budget that is raised by 20 at a time pays for no point twice', () => {
  const { evaluate } = getProblem('rosenbrock', 8);
  const { journal, store } = memoryJournal();
  for (let maxEvaluations = 20; maxEvaluations <= 200; maxEvaluations += 20) {
    minimize(evaluate, { space: cube(8), maxEvaluations, journal, seed: 1 });
  }
  expect(new Set(store.records.map(({ point }) => point.join())).size).toBe(200);
});

test('models take much of a small budget, little of a large one, and none if they are left out', () => {
  const { evaluate, space } = shifted(getProblem('ackley', 3));
  function modelShare(maxEvaluations, without) {
    const spent = spentBy(minimize(evaluate, { space, maxEvaluations, plugins: [auto({ without })], seed: 1 }));
    return ((spent.surrogate ?? 0) + (spent.quadratic ?? 0)) / maxEvaluations;
  }
  expect(modelShare(40)).toBeGreaterThan(0.8);
  expect(modelShare(20_000)).toBeLessThan(0.02);
  expect(modelShare(40, ['surrogate'])).toBe(0);
});

test('with only a time limit, it searches as it would on a small budget', () => {
  const { evaluate, space } = shifted(getProblem('rosenbrock', 4));
  const stop = new AbortController();
  const onEvaluation = ({ evaluations }) => evaluations === 40 && stop.abort();
  const spent = spentBy(minimize(evaluate, { space, maxTimeMs: 36e5, signal: stop.signal, onEvaluation, seed: 1 }));
  expect(spent.surrogate + spent.quadratic).toBeGreaterThan(30);
});
