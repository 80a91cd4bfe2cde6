import { choice, createOptimizer, createRandom, integer, maximize, minimize, real, withAllowance } from '@pso/core';
import { surrogate } from '@pso/surrogate';
import { checkPlugin } from '@pso/testkit';
import { expect, test } from 'vitest';

const seeds = [1, 2, 3, 4, 5];
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const run = (objective, options) => minimize(objective, { plugins: [surrogate()], seed: 1, ...options });

/** Its least value is 0, at three points. */
const branin = ({ a, b }) =>
  (b - (5.1 * a * a) / (4 * Math.PI ** 2) + (5 * a) / Math.PI - 6) ** 2 +
  10 * (1 - 1 / (8 * Math.PI)) * Math.cos(a) +
  10 -
  0.397887;
const space = { a: [-5, 10], b: [0, 15] };
const medianValue = (objective, options) =>
  median(seeds.map((seed) => run(objective, { space, ...options, seed }).value));

test('it solves Branin in 35 evaluations, with none spent on the swarm', () => {
  expect(medianValue(branin, { maxEvaluations: 35 })).toBeLessThan(0.01);
  expect(run(branin, { space, maxEvaluations: 35 }).parts).toMatchObject([{ name: 'surrogate', evaluations: 35 }]);
});

test.each(['batches', 'steady'])('points that are out at once are spread, with the %s schedule', (schedule) => {
  expect(medianValue(branin, { maxEvaluations: 48, batchSize: 8, schedule })).toBeLessThan(0.05);
});

test('it takes log, integer and choice variables together', () => {
  const mixed = { rate: real(1e-6, 1, { log: true }), layers: integer(1, 12), kind: choice(['a', 'bbbb', 'cc']) };
  const fit = ({ rate, layers, kind }) => kind.length - (Math.log10(rate) + 4) ** 2 - (layers - 9) ** 2;
  const values = seeds.map(
    (seed) => maximize(fit, { space: mixed, plugins: [surrogate()], maxEvaluations: 40, seed }).value,
  );
  expect(median(values)).toBeGreaterThan(3.95);
});

test('it evaluates each point of a small space once, and then ends', () => {
  const seen = new Set();
  const objective = (x) => seen.add(JSON.stringify(x)) && x.n;
  const result = run(objective, { space: { n: integer(0, 5), c: choice(['a', 'b', 'c']) }, batchSize: 4 });
  expect([result.evaluations, seen.size, result.stopReason]).toEqual([18, 18, 'exhausted']);
});

test('it finds a small feasible region, and the optimum on its edge', () => {
  const objective = ({ a, b }) => ({ value: a + b, constraints: [(a - 7) ** 2 + (b - 3) ** 2 - 1] });
  const results = seeds.map((seed) => run(objective, { space, maxEvaluations: 40, seed }));
  expect(results.every(({ feasible }) => feasible)).toBe(true);
  expect(median(results.map(({ value }) => value))).toBeLessThan(10 - Math.SQRT2 + 0.05);
});

test('it learns where the objective fails', () => {
  const patchy = (x) => (x.a < 6 ? NaN : branin(x));
  const results = seeds.map((seed) => run(patchy, { space, maxEvaluations: 50, seed }));
  // Random points would fail 37 times.
  expect(median(results.map(({ failures }) => failures))).toBeLessThan(25);
  expect(median(results.map(({ value }) => value))).toBeLessThan(0.1);
});

test('it sees through noise', () => {
  const errors = seeds.map((seed) => {
    const random = createRandom(seed);
    return branin(run((x) => branin(x) + random.normal(), { space, maxEvaluations: 50, seed }).x);
  });
  expect(median(errors)).toBeLessThan(1);
});

test('it learns from known evaluations, in place of its first design', () => {
  const bowl = ({ a, b }) => (a - 8) ** 2 + (b - 2) ** 2;
  const known = [-5, 0, 5, 10].flatMap((a) => [0, 5, 10, 15].map((b) => ({ x: { a, b }, value: bowl({ a, b }) })));
  const optimizer = createOptimizer({ space, plugins: [surrogate()], known, seed: 1 });
  expect(bowl(optimizer.ask()[0].x)).toBeLessThan(2);
});

test('it goes on gaining after its archive is full', () => {
  const bowl = (x) => x.reduce((sum, value) => sum + (value - 1) ** 2, 0);
  const { history } = run(bowl, { space: Array(8).fill([-5, 5]), maxEvaluations: 200, history: true });
  expect(history.at(-1).evaluations).toBeGreaterThan(130);
});

test('it refuses more variables than it can model', () => {
  expect(() => run(() => 0, { space: Array(201).fill([0, 1]) })).toThrow(/number of variables.*at most 200/);
});

// A full check as the whole method would take half a minute, so the odd problems get a short allowance.
test('it keeps the contract', async () => {
  const brief = () => withAllowance({ perIteration: 3, total: 8 }, surrogate());
  const checks = await checkPlugin(brief, { evaluations: 100, strict: true });
  const asMethod = ['runs', 'steady', 'departure'];
  const skip = checks.filter((name) => !asMethod.includes(name));
  expect(await checkPlugin(surrogate, { evaluations: 100, skip })).toEqual(asMethod);
});
