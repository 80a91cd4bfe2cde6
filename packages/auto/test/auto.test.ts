import { auto, choice, createOptimizer, integer, maximize, minimize, minimizeAsync, real } from '@pso/auto';
import * as core from '@pso/core';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { bbob, getProblem, shifted } from '@pso/problems';
import { describe, expect, test } from 'vitest';

const seeds = [1, 2, 3, 4, 5];
const spentBy = ({ parts }) => Object.fromEntries(parts.map(({ name, evaluations }) => [name, evaluations]));

function solved({ evaluate, space, optimum }, maxEvaluations, error = 1e-8) {
  const target = optimum + error;
  const runs = seeds.map((seed) => minimize(evaluate, { space, maxEvaluations, target, seed }));
  return runs.filter(({ stopReason }) => stopReason === 'target').length;
}

describe('most seeds solve', () => {
  test.each([
    ['an ill-conditioned ellipsoid', 10, 1500],
    ['a separable problem with many valleys', 4, 3000],
    ['plateaus', 7, 15_000],
    ['a sharp ridge', 13, 10_000],
    ['scattered peaks', 21, 20_000],
  ])('%s', (_, f, budget) => expect(solved(bbob(f, 5, 7), budget)).toBeGreaterThanOrEqual(4));

  test.each(['tension-spring', 'welded-beam', 'pressure-vessel', 'himmelblau-g04'])('%s', (name) => {
    const problem = getProblem(name);
    expect(solved(problem, 30_000, 1e-4 * Math.abs(problem.optimum))).toBeGreaterThanOrEqual(4);
  });

  test('a sphere of 300 dimensions', () => expect(solved(shifted(getProblem('sphere', 300)), 5000)).toBe(5));
});

test('a mixed space is solved within a small budget', () => {
  const space = {
    rate: real(1e-6, 1, { log: true }),
    layers: integer(1, 12),
    kind: choice(['a', 'bbbb', 'cc', 'ddd']),
  };
  const fit = ({ rate, layers, kind }) => kind.length - (Math.log10(rate) + 3) ** 2 - (layers - 5) ** 2;
  for (const seed of seeds) {
    expect(maximize(fit, { space, maxEvaluations: 100, seed }).x).toEqual({
      rate: expect.closeTo(1e-3, 6),
      layers: 5,
      kind: 'bbbb',
    });
  }
});

test('it finds a needle among a few choices more often than random sampling would', () => {
  const space = { a: choice(['a', 'b', 'c', 'd']), b: choice(['x', 'y', 'z']) };
  const needle = ({ a, b }) => (a + b === 'cy' ? 0 : 1);
  const runs = Array.from({ length: 200 }, (_, seed) => minimize(needle, { space, maxEvaluations: 24, seed }));
  expect(runs.filter(({ value }) => value).length / 200).toBeLessThan((11 / 12) ** 24);
});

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

  test("the objective's offset or the box's position", () => {
    const ellipsoid = bbob(10, 5, 7);
    const moved = {
      evaluate: (x) => 1e6 + ellipsoid.evaluate(x.map((value) => value - 1e4)),
      space: ellipsoid.bounds.map((pair) => pair.map((bound) => bound + 1e4)),
      optimum: 1e6 + ellipsoid.optimum,
    };
    expect(solved(moved, 2000, 1e-6)).toBe(5);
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

test('its batches keep 16 workers at least three quarters busy', () => {
  for (const problem of [bbob(8, 10, 1), bbob(15, 10, 1), bbob(21, 5, 1)]) {
    let rounds = 0;
    const counting = core.batched(
      (points) => ((rounds += Math.ceil(points.length / 16)), points.map(problem.evaluate)),
    );
    const { evaluations } = minimize(counting, {
      space: problem.space,
      batchSize: 16,
      maxEvaluations: 10_000,
      seed: 1,
    });
    expect(evaluations / rounds).toBeGreaterThanOrEqual(12);
  }
});

test('it ends under a budget of iterations, and reports its progress on the way', () => {
  const { evaluate, space } = bbob(15, 5, 1);
  const counts = [];
  minimize(evaluate, { space, maxIterations: 50, seed: 1, onProgress: ({ evaluations }) => counts.push(evaluations) });
  expect(counts).toHaveLength(51);
  expect(counts.at(-1)).toBeLessThan(50 * 200);
});

describe('the mix', () => {
  const { evaluate, space, solution, optimum } = bbob(24, 5, 1);
  const run = (plugins) => minimize(evaluate, { space, plugins, maxEvaluations: 30_000, seed: 1 });
  const parts = ['swarm', 'clus', 'coordinate-search', 'bfgs', 'cma'];

  test('tells what each part spent', () =>
    expect(Object.keys(spentBy(run())).sort()).toEqual(['auto', ...parts].sort()));

  test.each(parts.slice(1))('can go without %s', (part) => {
    const result = run([auto({ without: [part] })]);
    expect([spentBy(result)[part], result.evaluations]).toEqual([undefined, 30_000]);
  });

  test('ends with every part left out', () => expect(run([auto({ without: parts })]).evaluations).toBe(30_000));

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
