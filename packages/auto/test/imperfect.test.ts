import { auto, minimize } from '@pso/auto';
import { createJournal, createRandom } from '@pso/core';
import { getProblem, shifted } from '@pso/problems';
import { describe, expect, test } from 'vitest';

const seeds = [1, 2, 3, 4, 5];
const cube = (dimension, lower, upper) => Array(dimension).fill([lower, upper]);
const sum = (items, term) => items.reduce((total, item, i) => total + term(item, i), 0);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The true value of each seed's answer, when the run only sees `spoil` of it. */
function trueValues(truth, spoil, options) {
  return seeds.map((seed) => {
    const random = createRandom(seed, 'noise');
    return truth(minimize((x) => spoil(x, random), { ...options, seed }).x);
  });
}

test.each([0.5, 0.01])('a bowl in 15 dimensions with noise of %d', (deviation) => {
  const bowl = (x) => sum(x, (value, i) => (value - 1 - i / 10) ** 2);
  const noisy = (x, random) => bowl(x) + deviation * random.normal();
  expect(median(trueValues(bowl, noisy, { space: cube(15, -5, 5), maxEvaluations: 1000 }))).toBeLessThan(0.3);
});

describe('a chain in 10 dimensions', () => {
  const chain = (x) => 10 + sum(x, (value, i) => (i + 1) * (value - 1 + 0.3 * (x[i - 1] ?? 0)) ** 2);
  const options = { space: cube(10, -5, 5), maxEvaluations: 300 };

  test.each([
    ['in float32', (x) => Math.fround(chain(x.map(Math.fround)))],
    ['with inputs of six decimals', (x) => chain(x.map((value) => Number(value.toFixed(6))))],
    ['with a result of six digits', (x) => Number(chain(x).toPrecision(6))],
  ])('%s', (_, spoilt) => {
    expect(Math.max(...trueValues(chain, spoilt, options))).toBeLessThan(10.01);
    expect(minimize(spoilt, { ...options, seed: 1 }).precision.error).toBeLessThan(0.01);
  });

  test('that is exact is not said to be otherwise', () => {
    expect(minimize(chain, { ...options, seed: 1 }).precision).toBeUndefined();
  });
});

test('a stepped pit in a wide plateau, around a guess', () => {
  const pit = (x) => Math.floor(Math.min(0, sum(x, (value, i) => (i + 1) * (value - 30 - i) ** 2) - 250));
  const initial = Array.from({ length: 10 }, (_, i) => 31 + i);
  expect(median(trueValues(pit, pit, { space: cube(10, -100, 100), initial, maxEvaluations: 500 }))).toBe(-250);
});

test('a shifted Ackley in 5 dimensions, with 100 evaluations', () => {
  const values = seeds.map((seed) => {
    const { evaluate, space } = shifted(getProblem('ackley', 5), { seed });
    return minimize(evaluate, { space, maxEvaluations: 100, seed }).value;
  });
  expect(median(values)).toBeLessThan(3);
});

test('Hartmann-6 with noise of 0.1, with 100 evaluations', () => {
  const depths = [1, 1.2, 3, 3.2];
  // prettier-ignore
  const rates = [[10, 3, 17, 3.5, 1.7, 8], [0.05, 10, 17, 0.1, 8, 14], [3, 3.5, 1.7, 10, 17, 8], [17, 8, 0.05, 10, 0.1, 14]];
  // prettier-ignore
  const centres = [[1312, 1696, 5569, 124, 8283, 5886], [2329, 4135, 8307, 3736, 1004, 9991], [2348, 1451, 3522, 2883, 3047, 6650], [4047, 8828, 8732, 5743, 1091, 381]];
  const hartmann = (x) =>
    -sum(
      depths,
      (depth, k) => depth * Math.exp(-sum(x, (value, j) => rates[k][j] * (value - centres[k][j] / 1e4) ** 2)),
    );
  const noisy = (x, random) => hartmann(x) + 0.1 * random.normal();
  expect(median(trueValues(hartmann, noisy, { space: cube(6, 0, 1), maxEvaluations: 100 })) + 3.32237).toBeLessThan(
    0.2,
  );
});

test('a budget that is raised by 20 at a time gets as far as an unbroken run, and pays for no point twice', () => {
  const { evaluate } = getProblem('rosenbrock', 8);
  const options = { space: cube(8, -5, 5), seed: 1 };
  const records = [];
  const journal = createJournal({
    open: (header) => ({ header, records: [...records], append: (record) => records.push(record), close() {} }),
  });
  let value;
  for (let maxEvaluations = 20; maxEvaluations <= 200; maxEvaluations += 20) {
    ({ value } = minimize(evaluate, { ...options, maxEvaluations, journal }));
  }
  expect(value).toBeLessThan(1.5 * minimize(evaluate, { ...options, maxEvaluations: 200 }).value);
  expect(new Set(records.map(({ point }) => point.join())).size).toBe(200);
});

test('most seeds fit three Gaussian peaks', () => {
  const times = Array.from({ length: 80 }, (_, i) => -8 + 0.2 * i);
  const model = (p, t) => sum([0, 3, 6], (k) => p[k] * Math.exp(-(((t - p[k + 1]) / p[k + 2]) ** 2) / 2));
  const data = times.map((t) => model([20, -2.5, 1.4, 15, 0.6, 0.5, 75, 3.2, 1.1], t));
  const misfit = (p) => sum(times, (t, i) => (model(p, t) - data[i]) ** 2);
  const space = [0, 1, 2].flatMap(() => [
    [0, 200],
    [-8, 8],
    [0.05, 8],
  ]);
  const values = Array.from(
    { length: 11 },
    (_, seed) => minimize(misfit, { space, maxEvaluations: 1e4, target: 1e-3, seed }).value,
  );
  expect(median(values)).toBeLessThanOrEqual(1e-3);
});

test('a model under an adaptive solver is calibrated nearly as quickly with a loose tolerance as with a tight one', () => {
  // Lotka–Volterra, by Bogacki and Shampine's method
  function solve([a, b, c, d], tolerance) {
    const slope = ([u, v]) => [a * u - b * u * v, d * u * v - c * v];
    const plus = (y, step, k) => y.map((value, i) => value + step * k[i]);
    const samples = [];
    let [y, t, h] = [[10, 5], 0, 0.1];
    while (samples.length < 24) {
      const end = (samples.length + 2) / 4;
      const step = Math.min(h, end - t);
      const k1 = slope(y);
      const k2 = slope(plus(y, step / 2, k1));
      const k3 = slope(plus(y, 0.75 * step, k2));
      const next = y.map((value, i) => value + (step * (2 * k1[i] + 3 * k2[i] + 4 * k3[i])) / 9);
      const k4 = slope(next);
      const errors = y.map(
        (value, i) => Math.abs(step * ((-5 * k1[i]) / 72 + k2[i] / 12 + k3[i] / 9 - k4[i] / 8)) / (1 + Math.abs(value)),
      );
      const error = Math.max(...errors) / tolerance;
      if (error <= 1) [y, t] = [next, t + step];
      h = step * Math.min(5, Math.max(0.2, 0.9 * error ** (-1 / 3)));
      if (t >= end - 1e-12) samples.push(...y);
    }
    return samples;
  }
  const data = solve([1.1, 0.4, 0.4, 0.1], 1e-9);
  const space = [
    [0.5, 2],
    [0.1, 1],
    [0.1, 1],
    [0.02, 0.3],
  ];
  const cost = (tolerance) => {
    const misfit = (p) => sum(solve(p, tolerance), (value, i) => (value - data[i]) ** 2);
    return median(
      seeds.map((seed) => minimize(misfit, { space, maxEvaluations: 400, target: 0.01, seed }).evaluations),
    );
  };
  const tight = cost(1e-6);
  expect(tight).toBeLessThan(300);
  expect(cost(1e-3)).toBeLessThan(1.3 * tight);
});

test('the surrogate takes part only in a small budget, and can be left out', () => {
  const { evaluate, space } = getProblem('ackley', 3);
  const names = (maxEvaluations, without) =>
    minimize(evaluate, { space, maxEvaluations, plugins: [auto({ without })], seed: 1 }).parts.map(({ name }) => name);
  expect(names(40)).toContain('surrogate');
  expect([...names(40, ['surrogate']), ...names(2000)]).not.toContain('surrogate');
});
