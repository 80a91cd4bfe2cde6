import {
  choice,
  createOptimizer,
  createRandom,
  integer,
  maximize,
  memoryCache,
  minimize,
  real,
  reevaluate,
} from '@pso/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { cube, sphere, thrownBy } from './scenarios.js';

afterEach(() => vi.useRealTimers());

describe('the swarm', () => {
  test.each(['clamp', 'reflect', 'random'])('solves a shifted sphere with the %s boundary', (boundary) => {
    const shifted = (x) => sphere(x.map((value, j) => value - j));
    expect(minimize(shifted, { space: cube(5), swarm: { boundary }, maxIterations: 400, seed: 1 }).value).toBeLessThan(
      1e-12,
    );
  });

  test('keeps to its speed limit', () => {
    const seen = [];
    minimize((x) => (seen.push(x[0]), x[0]), {
      space: [[0, 200]],
      swarm: { size: 1 },
      initial: [200],
      maxIterations: 30,
      seed: 1,
    });
    const steps = seen.slice(1).map((x, i) => Math.abs(x - seen[i]));
    expect(Math.max(...steps)).toBeLessThanOrEqual(5);
  });

  test('finds a mixed optimum', () => {
    const space = { rate: real(1e-8, 1, { log: true }), layers: integer(1, 8), kind: choice(['relu', 'tanh']) };
    const fit = ({ rate, layers, kind }) =>
      -((Math.log10(rate) + 5) ** 2) - (layers - 8) ** 2 + Number(kind === 'tanh');
    const { x } = maximize(fit, { space, maxEvaluations: 3000, seed: 1 });
    expect(x).toEqual({ rate: expect.closeTo(1e-5, 9), layers: 8, kind: 'tanh' });
  });

  test('meets constraints and equalities', () => {
    const objective = ([x, y]) => ({ value: x * x + y * y, constraints: [0.7 - x], equalities: [x + y - 1] });
    const result = minimize(objective, { space: cube(2), equalityTolerance: 0.01, seed: 1 });
    expect(result).toMatchObject({ feasible: true, x: [expect.closeTo(0.7, 2), expect.closeTo(0.29, 2)] });
    expect(result.constraints).toEqual([0.7 - result.x[0]]);
  });

  test('evaluates every starting point first, exactly as given', () => {
    const initial = Array.from({ length: 25 }, (_, i) => ({ rate: 0.003 * (i + 1), kind: 'b' }));
    const seen = [];
    const space = { rate: real(1e-5, 1, { log: true }), kind: choice(['a', 'b']) };
    minimize((x) => seen.push(x), { space, initial, maxIterations: 0 });
    expect(seen).toEqual(initial);
  });
});

describe('stopping', () => {
  test.each([
    [{}, { stopReason: 'maxEvaluations', evaluations: 20_000 }],
    [{ target: -1 }, { stopReason: 'maxEvaluations', evaluations: 20_000 }],
    [{ maxIterations: 3 }, { stopReason: 'maxIterations', iterations: 3, evaluations: 80 }],
    [{ target: 1 }, { stopReason: 'target', evaluations: 20 }],
    [{ stall: 4 }, { stopReason: 'stall', iterations: 4 }],
  ])('%o', (options, expected) => {
    expect(minimize(() => 1, { space: cube(2), ...options })).toMatchObject(expected);
  });

  test('stall overlooks gains within its tolerance', () => {
    let value = 0;
    const creeping = () => (value -= 1e-6);
    const options = { space: cube(1), maxIterations: 50 };
    expect(minimize(creeping, { ...options, stall: 3 }).stopReason).toBe('maxIterations');
    expect(minimize(creeping, { ...options, stall: { iterations: 3, tolerance: 1e-3 } }).stopReason).toBe('stall');
  });

  test('a target is only met by a feasible point, in the direction of the goal', () => {
    const objective = ([x]) => ({ value: x, constraints: [x - 1] });
    expect(maximize(objective, { space: cube(1), target: 2, seed: 1 }).stopReason).toBe('maxEvaluations');
    expect(maximize(objective, { space: cube(1), target: 0.99, seed: 1 }).stopReason).toBe('target');
  });

  test('the clock stops a synchronous run in mid-batch, and drives its progress', () => {
    vi.useFakeTimers();
    const shares = [];
    const slow = () => (vi.advanceTimersByTime(10), 0);
    const result = minimize(slow, {
      space: cube(1),
      maxTimeMs: 500,
      onProgress: ({ progress }) => shares.push(progress),
    });
    expect(result).toMatchObject({ stopReason: 'maxTime', evaluations: 50 });
    expect(shares).toEqual([0.4, 0.8, 1]);
  });
});

describe('reporting', () => {
  test('history lists the improvements that onEvaluation saw', () => {
    const improved = [];
    const onEvaluation = (event) => event.improved && improved.push(event);
    const { history, parts, value } = minimize(sphere, {
      space: cube(2),
      maxEvaluations: 300,
      history: true,
      onEvaluation,
    });
    expect(improved).toMatchObject(history);
    expect(history.at(-1).value).toBe(value);
    expect(parts).toEqual([
      {
        name: 'swarm',
        evaluations: 300,
        improvements: history.length,
        gain: expect.closeTo(history[0].value - value, 9),
      },
    ]);
  });

  test('a callback that throws loses nothing', () => {
    const error = thrownBy(() => minimize(sphere, { space: cube(1), onProgress: () => expect.unreachable('halt') }));
    expect(error.message).toMatch(/onProgress threw.*halt/);
    expect(error.result).toMatchObject({ evaluations: 20, feasible: true });
  });
});

describe('ask and tell', () => {
  test('refuses a trial told twice or never asked, and keeps one open after a wrong outcome', () => {
    const optimizer = createOptimizer({ space: cube(1), maxEvaluations: 2 });
    const [first, second] = optimizer.ask();
    expect(optimizer.ask()).toEqual([]);
    expect(() => optimizer.tell(first, '3')).toThrow(/Number\(\)/);
    optimizer.tell(first.id, 3);
    expect(() => optimizer.tell(first, 1)).toThrow(/not told yet/);
    expect(() => optimizer.tell(99, 1)).toThrow(/ask gave out/);
    expect(optimizer.result()).toMatchObject({ value: 3, stopReason: 'running' });
    optimizer.tell(second, 2);
    expect([optimizer.done, optimizer.result().x]).toEqual([true, second.x]);
  });

  test('after an abort, waits for the trials that are out', () => {
    const controller = new AbortController();
    const optimizer = createOptimizer({ space: cube(1), signal: controller.signal });
    const [trial] = optimizer.ask(1);
    controller.abort();
    expect([optimizer.ask(), optimizer.done]).toEqual([[], false]);
    optimizer.tell(trial, 5);
    expect(optimizer.result()).toMatchObject({ value: 5, evaluations: 1, stopReason: 'aborted' });
  });
});

test('a cache evaluates each point of a small space once', () => {
  const seen = [];
  const space = { a: integer(0, 5), b: integer(0, 5), c: choice([true, false]) };
  const result = minimize((x) => (seen.push(JSON.stringify(x)), x.a + x.b), { space, cache: memoryCache(), seed: 1 });
  expect([seen.length, new Set(seen).size, result.stopReason]).toEqual([72, 72, 'exhausted']);
});

describe('noise', () => {
  const noisyRun = (seed, options) => {
    const random = createRandom(seed, 'noise');
    return maximize((x) => random.normal() - sphere(x), { space: cube(2), maxEvaluations: 1000, seed, ...options });
  };

  test('the mean is unbiased, and its standard error honest, where the best sample is neither', () => {
    const seeds = Array.from({ length: 100 }, (_, seed) => seed);
    const results = seeds.map((seed) => noisyRun(seed, { noise: reevaluate() }));
    const zScores = results.map(({ x, value, standardError }) => (value + sphere(x)) / standardError);
    expect(Math.abs(zScores.reduce((sum, z) => sum + z) / 100)).toBeLessThan(0.4);
    expect(Math.abs(Math.sqrt(sphere(zScores) / 100) - 1)).toBeLessThan(0.3);
    expect(results.every(({ evaluations, samples }) => evaluations === 1000 && samples >= 100)).toBe(true);
    expect(noisyRun(1).value).toBeGreaterThan(2);
  });

  test('fits its samples into a limit on time', () => {
    vi.useFakeTimers();
    const random = createRandom(1);
    const slow = () => (vi.advanceTimersByTime(10), random.normal());
    const result = minimize(slow, { space: cube(1), maxTimeMs: 3000, noise: reevaluate(), seed: 1 });
    expect(result.stopReason).toBe('maxTime');
    expect(result.samples).toBeGreaterThanOrEqual(25);
  });

  test('follows a budget of iterations too, and refuses one too small for it', () => {
    const result = noisyRun(1, { maxEvaluations: undefined, maxIterations: 2, noise: reevaluate({ evaluations: 50 }) });
    expect(result).toMatchObject({ evaluations: 110, stopReason: 'maxIterations' });
    expect(() => noisyRun(1, { maxEvaluations: 5, noise: reevaluate() })).toThrow(/maxEvaluations must be above 9/);
  });
});

test('a random stream has the moments that it should', () => {
  const random = createRandom(0);
  const moments = (draw) => {
    const values = Array.from({ length: 1e5 }, draw);
    const mean = values.reduce((sum, value) => sum + value) / 1e5;
    return [mean, sphere(values) / 1e5 - mean * mean];
  };
  expect(moments(() => random.next())).toEqual([expect.closeTo(0.5, 2), expect.closeTo(1 / 12, 2)]);
  expect(moments(() => random.normal())).toEqual([expect.closeTo(0, 1), expect.closeTo(1, 1)]);
});
