import { integer, real } from '@pso/core';
import { compileFormula } from '@pso/formula';
import { expect, test } from 'vitest';
import { dataNamesIn, fit } from '@pso/fit';
import { expectNear, free, range, simulate } from './support.js';

const decay = simulate(range(20, 500), (x) => 3e-4 * Math.exp(-x / 2500), 1e-6);
const DECAY = { model: 'y ~ a * exp(-x / tau)', data: decay, parameters: { a: [0, 1], tau: [1, 1e6] } };

test.each([
  ['nothing', { a: {}, tau: {} }],
  ['a poor guess', { a: { guess: 100 }, tau: { guess: 1 } }],
  ['one bound', { a: { lower: 0 }, tau: [0, Infinity] }],
  ['log scales', { a: real(1e-9, 1e3, { log: true }), tau: { lower: 1e-3, log: true } }],
  ['huge ranges', { a: [-1e20, 1e20], tau: [0, 1e9] }],
])('the fit is the same when it is told %s', (_, parameters) => {
  const [result, bounded] = [fit({ ...DECAY, parameters }), fit(DECAY)];
  expect(result.x.tau / bounded.x.tau).toBeCloseTo(1, 6);
  expect(result.standardErrors.a / bounded.standardErrors.a).toBeCloseTo(1, 5);
  expect(Math.abs(result.x.tau - 2500)).toBeLessThan(4 * result.standardErrors.tau);
});

test('a fit repeats, and stops long before its limit', () => {
  expect(JSON.stringify(fit(DECAY))).toBe(JSON.stringify(fit(DECAY)));
  expect(fit(DECAY).search.starts).toBeLessThan(100);
});

test('a formula, a function and a curve agree, with two predictors', () => {
  const z = range(20).map((i) => i % 3);
  const data = {
    x: range(20),
    z: Float64Array.from(z),
    y: simulate(range(20), (x) => 2 * x ** 0.5 * 1.5 ** z[x], 0.1).y,
  };
  const model = ({ a, b }, { x, z }) => a * x ** 0.5 * b ** z;
  const curve = (parameters, { x, z }) => x.map((_, i) => model(parameters, { x: x[i], z: z[i] }));
  const options = { data, parameters: { a: {}, b: [0, 9] } };
  const { x } = fit({ ...options, model: 'y = a * sqrt(x) * b^z' });
  expect(x.b).toBeCloseTo(1.5, 1);
  for (const each of [model, { curve }])
    expect(fit({ ...options, model: each, response: 'y' }).x.b).toBeCloseTo(x.b, 7);
});

test.each(['a * exp(-x / b) + c', 'x < 5 ? a : a + b * (x - 5)^c', 'max(a, b * x, c * x^2)', 'a / (1 + (x / b)^c)'])(
  'the exact derivatives of %s give the errors that measured ones do',
  (formula) => {
    const compiled = compileFormula(formula, ['x', 'a', 'b', 'c']);
    const truth = formula.startsWith('max') ? [6, 2, 0.15] : [6, 2, 1.5];
    const data = simulate(range(300, 0.1), (x) => compiled([x, ...truth]), 0.05);
    const parameters = { a: { guess: truth[0] }, b: { guess: truth[1] }, c: { guess: truth[2] } };
    const options = { data, parameters, maxStarts: 1 };
    const exact = fit({ ...options, model: `y ~ ${formula}` });
    const measured = fit({ ...options, model: ({ a, b, c }, { x }) => compiled([x, a, b, c]), response: 'y' });
    for (const name of ['a', 'b', 'c']) expectNear(exact.standardErrors[name], measured.standardErrors[name], 4);
  },
);

test('a function that is linear only in part is fitted as its formula is', () => {
  const options = { data: simulate(range(30), (x) => Math.min(3 * x, 60), 0.5), parameters: { a: [0, 4] } };
  const { value } = fit({ ...options, model: 'y ~ min(a * x, 60)' });
  for (const seed of range(6, 1, 1)) {
    const result = fit({ ...options, model: ({ a }, { x }) => Math.min(a * x, 60), response: 'y', seed });
    expect(result).toMatchObject({ value: expect.closeTo(value, 6), caveats: [] });
  }
});

test('linear parameters are solved within their bounds', () => {
  const data = simulate(range(20, 0.1), (x) => 1 - 2 * x + 3 * x * x, 0.05);
  const options = { model: 'y ~ a + b * x + c * x^2', data };
  const result = fit({ ...options, parameters: { a: { lower: 0 }, b: { lower: 0 }, c: { lower: 0 } } });
  expect(result.x.b).toBe(0);
  expectNear(result.value, fit({ ...options, parameters: { a: {}, b: 0, c: {} } }).value);
});

test.each([1, 2])('two peaks that overlap on a falling background are found with seed %i', (seed) => {
  const peak = (x, centre, width) => Math.exp(-(((x - centre) / width) ** 2));
  const curve = (x) => 90 * Math.exp(-x / 80) + 100 * peak(x, 100, 22) + 70 * peak(x, 150, 18);
  const data = simulate(range(60, 4), curve, 2);
  const model = 'y ~ a * exp(-k * x) + b * exp(-(x - m)^2 / v^2) + c * exp(-(x - n)^2 / w^2)';
  const { x } = fit({ model, data, parameters: free('a k b m v c n w'), seed });
  expect([x.m, x.n].sort((a, b) => a - b)).toEqual([expect.closeTo(100, -0.5), expect.closeTo(150, -0.5)]);
});

test('the response may be a formula, and a name may be in backticks', () => {
  const data = { 'Mass (g)': [1, 2, 4, 8], t: [0, 1, 2, 3] };
  expect(fit({ model: 'log(`Mass (g)`) ~ k * t', data, parameters: { k: {} } }).x.k).toBeCloseTo(Math.LN2, 10);
  expect(dataNamesIn('y ~ a * e^(-t / tau) + pi + e', ['a']).map(({ name }) => name)).toEqual(['y', 't', 'tau', 'e']);
});

test('rows with a missing value or no weight are left out', () => {
  const data = { x: [1, null, 3, 4, 5, 6], y: [2, 9, NaN, 8, 99, 12], w: [1, 1, 1, 2, 0, 1], unused: [null] };
  const result = fit({ model: 'y ~ a * x', data, parameters: { a: {} }, weights: 'w' });
  expect(result).toMatchObject({ x: { a: expect.closeTo(2, 10) }, leftOut: [1, 2, 4], rows: { indices: [0, 3, 5] } });
});

test.each([
  [{ model: 'a * x' }, 'needs its response'],
  [
    { model: 'y ~ a * exp(-t / tau)' },
    '"t" is neither a parameter nor a column. The columns are x, y. (at character 14)',
  ],
  [{ model: 'y ~ a * expp(x / tau)' }, 'Did you mean "exp"? (at character 9)'],
  [{ parameters: { a: {} } }, '"tau" is neither'],
  [{ model: 'y ~ a' }, 'does not use the parameter tau'],
  [{ model: 'y / a ~ tau' }, 'a cannot be in the response'],
  [{ model: 'y ~ a * log(x) + tau' }, 'data, row 0: in this row, the model has no finite value'],
  [
    { model: 'y ~ a * log(x) + tau', data: { x: range(6), y: [0, 101, 102, 102.5, 103, 103.2] } },
    'data, row 0: in this row, the model has no finite value',
  ],
  [{ model: 'log(-y) ~ a + tau' }, 'data.y[0]: the response log(-y) is NaN'],
  [{ model: () => 1 }, 'needs response'],
  [{ model: () => {}, response: 'y' }, 'must return a number'],
  [{ model: { curve: () => [1] }, response: 'y' }, 'a list of 20 numbers'],
  [{ parameters: { a: [2, 1], tau: {} } }, 'The parameter a'],
  [{ parameters: { a: integer(1, 2), tau: {} } }, 'a must be a real number'],
  [{ parameters: { a: { lower: 0, guess: -1 }, tau: {} } }, 'outside its bounds'],
  [{ data: { x: [1], y: [1] } }, 'has 1 for 2'],
  [{ data: { x: [1, 2], y: [1] } }, 'y has 1 rows, but x has 2'],
  [{ data: { x: [1, '2'], y: [1, 2] } }, 'data.x[1]: it must be a finite number'],
  [{ uncertainties: 'x' }, 'data.x[0]: an uncertainty must be above 0'],
  [{ weights: 'w' }, 'no column "w"'],
  [{ weights: 'x', uncertainties: 'x' }, 'either'],
  [{ level: 95 }, 'between 0 and 1'],
])('bad input is refused: %j', (change, message) => {
  expect(() => fit({ ...DECAY, maxStarts: 20, ...change })).toThrow(message);
});
