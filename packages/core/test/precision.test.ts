import { createRandom, integer, minimize } from '@pso/core';
import { expect, test } from 'vitest';
import { cube } from './scenarios.js';

const bowl = (x) => 10 + x.reduce((sum, value, j) => sum + (j + 1) * (value - 1) ** 2, 0);
const hashOf = (x) => Math.sin(1e15 * x.reduce((sum, value) => sum + Math.sin(value), 0));

/** Measures at each point in turn, and returns the result with the plugin's view of the precision. */
function measure(objective, points, { seed = 1, space = cube(3) } = {}) {
  let precision;
  const measurer = {
    name: 'measurer',
    setup: (context) => ({
      *search() {
        precision = context.precision;
        for (const point of points) {
          const [score] = yield [point];
          yield* context.measurePrecision({ ...score, point });
        }
      },
    }),
  };
  return { result: minimize(objective, { space, plugins: [measurer], seed }), precision };
}

const somewhere = [2.3, -1.7, 0.4];
const seeds = Array.from({ length: 21 }, (_, seed) => seed);

test('an exact objective costs two evaluations, and gets no finding', () => {
  const { result, precision } = measure(bowl, [somewhere]);
  expect([result.evaluations, result.precision, precision.kind]).toEqual([3, undefined, 'exact']);
});

test.each([
  ['a smooth optimum', bowl],
  ['a kink', (x) => x.reduce((sum, value) => sum + Math.abs(value - 1), 0)],
  ['a cusp', (x) => Math.sqrt(Math.hypot(...x.map((value) => value - 1)))],
  ['a jump', (x) => (x[0] > 1 - 5e-5 ? bowl(x) + x[0] : 1e6)],
  ['a wall', (x) => bowl(x) + (x[0] > 1 ? NaN : 0)],
])('%s is not taken for an error', (_, objective) => {
  for (const seed of seeds)
    expect(measure(objective, [somewhere, [1, 1, 1]], { seed }).result.precision).toBeUndefined();
});

test.each([
  ['noise', 'noisy', 0.01, (x, random) => bowl(x) + 0.01 * random.normal()],
  ['a ripple', 'rough', 7e-5, (x) => bowl(x) + 1e-4 * hashOf(x)],
  ['a ripple that is smooth up close', 'rough', 7e-5, (x) => bowl(x) + 1e-4 * Math.sin(1e6 * (x[0] + x[1] + x[2]))],
  ['four digits', 'rounded', 0.003, (x) => Number(bowl(x).toPrecision(4))],
  ['inputs of three decimals', 'rounded', 0.003, (x) => bowl(x.map((value) => Number(value.toFixed(3))))],
])('%s is found as %s, at about %d', (_, kind, error, objective) => {
  const findings = seeds.map((seed) => {
    const random = createRandom(seed);
    return measure((x) => objective(x, random), [somewhere], { seed }).result.precision;
  });
  expect(findings.filter((finding) => finding?.kind === kind).length).toBeGreaterThanOrEqual(19);
  const median = findings.map((finding) => finding?.error ?? 0).sort((a, b) => a - b)[10];
  expect(Math.abs(Math.log(median / error))).toBeLessThan(Math.log(2));
  expect(findings.find((finding) => finding?.kind === kind).message).toMatch(
    new RegExp(`^The objective is ${kind} at about \\de-\\d`),
  );
});

test('two measurements tell a constant error from one that grows with the value', () => {
  const random = createRandom(1);
  const steep = (x) => 1e4 * (bowl(x) - 10) + 1;
  const growth = (objective) => {
    const { precision } = measure(objective, [somewhere, [1, 1, 1.03]]);
    return precision.errorAt(1000) / precision.errorAt(1);
  };
  expect(growth((x) => steep(x) + 0.1 * random.normal())).toBeLessThan(10);
  expect(growth((x) => steep(x) * (1 + 0.01 * random.normal()))).toBeGreaterThan(100);
});

test('without a real variable, or at a failure, nothing is spent', () => {
  expect(measure(bowl, [[1]], { space: [integer(0, 5)] }).result.evaluations).toBe(1);
  expect(measure(() => NaN, [somewhere]).result.evaluations).toBe(1);
});
