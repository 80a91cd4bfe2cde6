import { describe, expect, test } from 'vitest';
import { fit } from '@pso/fit';
import { free, kindsOf, range, simulate } from './support.js';

const line = simulate(range(15), (x) => 3 + 2 * x, 0.3);

test('a parameter at a bound gets no error, and the curve no band', () => {
  const result = fit({ model: 'y ~ a + b * x', data: line, parameters: { a: {}, b: [0, 1.9] } });
  expect(result).toMatchObject({
    standardErrors: { b: null },
    intervals: { b: null },
    withheld: { b: 'at its upper bound' },
  });
  expect(result.correlations).toEqual({ a: { a: 1 } });
  expect(result.predict({ x: [1] }).band).toBeNull();
});

test.each([
  ['a * b * x + c', ['a', 'b']],
  ['(a + b) * x + c', ['a', 'b']],
  ['a * exp(b) * x + c', ['a', 'b']],
  ['a * x + 0 * b + c', ['b']],
  ['a * x + (x > 99 ? b : c)', ['b']],
])('the data do not determine all of %s', (formula, lost) => {
  for (const each of [{}, [0.1, 5]]) {
    const result = fit({ model: `y ~ ${formula}`, data: line, parameters: { a: each, b: each, c: each } });
    expect(result.caveats).toContainEqual(expect.objectContaining({ kind: 'notIdentifiable', parameters: lost }));
    expect(Object.keys(result.withheld)).toEqual(lost);
    const plain = fit({ model: 'y ~ a * x + c', data: line, parameters: { a: {}, c: {} } });
    expect(result.standardErrors.c).toBeCloseTo(plain.standardErrors.c, 5);
  }
});

test('as many rows as parameters give no errors, unless uncertainties do', () => {
  const options = {
    model: 'y ~ a + b * x',
    data: { x: [0, 1], y: [1, 3], sd: [0.1, 0.1] },
    parameters: { a: {}, b: {} },
  };
  const result = fit(options);
  expect(result).toMatchObject({ standardErrors: { a: null, b: null }, reducedChiSquared: null, aic: null });
  expect(kindsOf(result)).toEqual(['noDegreesOfFreedom']);
  expect(fit({ ...options, uncertainties: 'sd' }).standardErrors.a).toBeCloseTo(0.1, 8);
});

test('two exponentials have a twin, and the seed does not decide which is shown', () => {
  const data = simulate(range(40, 0.2), (x) => 2 * Math.exp(-0.3 * x) + 5 * Math.exp(-3 * x), 0.01);
  const parameters = { a: [0, 10], k: [0, 10], b: [0, 10], m: [0, 10] };
  for (const seed of [1, 2, 3]) {
    const result = fit({ model: 'y ~ a * exp(-k * x) + b * exp(-m * x)', data, parameters, seed });
    expect(kindsOf(result)).toEqual(['twin']);
    expect(result.x.k).toBeCloseTo(0.3, 1);
    expect(result.otherFits).toMatchObject([{ isTwin: true, x: { m: expect.closeTo(result.x.k, 5) } }]);
  }
});

test('a width that is squared has a twin, and the guess or else the positive one is shown', () => {
  const options = {
    model: 'y ~ a * exp(-(x / w)^2)',
    data: simulate(range(21, 0.5, -5), (x) => Math.exp((-x * x) / 4), 0.01),
  };
  const result = fit({ ...options, parameters: { a: {}, w: {} } });
  expect(result.caveats).toMatchObject([{ kind: 'twin', parameters: ['w'] }]);
  expect(result.x.w).toBeCloseTo(2, 1);
  expect(fit({ ...options, parameters: { a: {}, w: { guess: -1 } } }).x.w).toBeCloseTo(-2, 1);
});

test('of a frequency and its aliases, the slowest is shown', () => {
  const data = simulate(range(20), (x) => Math.cos((2 * Math.PI * x) / 7), 0.05);
  const result = fit({ model: 'y ~ cos(2 * pi * x / period)', data, parameters: { period: [0.5, 10] } });
  expect(result.x.period).toBeCloseTo(7, 1);
  expect(kindsOf(result)).toEqual(['twin']);
});

test('another curve that fits as well takes the error of the parameter that differs', () => {
  const data = simulate(range(41, 0.5), (x) => Math.exp(-((x - 5) ** 2)) + Math.exp(-((x - 15) ** 2)), 0.01);
  const result = fit({ model: 'y ~ a * exp(-(x - m)^2)', data, parameters: { a: [0, 5], m: [0, 20] } });
  expect(result.caveats[0]).toMatchObject({ kind: 'otherFit', parameters: ['m'] });
  expect(result.standardErrors.m).toBeNull();
  expect([result.x.m, result.otherFits[0].x.m].map(Math.round).sort((a, b) => a - b)).toEqual([5, 15]);
});

test('a plateau that the data never reach gets no interval', () => {
  const data = simulate(range(10, 1, 1), (x) => (100 * x) / (60 + x), 0.5);
  const result = fit({
    model: 'y ~ top * x / (half + x)',
    data,
    parameters: { top: { lower: 0 }, half: { lower: 0 } },
  });
  expect(result.intervals).toEqual({ top: null, half: null });
});

test('a fit that one start alone has reached is unconfirmed', () => {
  const options = { data: line, parameters: free('a b'), maxStarts: 1 };
  expect(kindsOf(fit({ ...options, model: 'y ~ a + exp(b) * x' }))).toEqual(['unconfirmed']);
  expect(kindsOf(fit({ ...options, model: 'y ~ a + b * x' }))).toEqual([]);
});

test('exact data raise no false alarm', () => {
  const data = simulate(range(15), (x) => 5 * Math.exp(-0.3 * x) + 1, 0);
  const result = fit({ model: 'y ~ a * exp(-k * x) + c', data, parameters: { a: {}, k: {}, c: {} } });
  expect(result.x.k).toBeCloseTo(0.3, 10);
  expect(result.caveats).toEqual([]);
});

test.each(['squares', 'huber', 'cauchy'])('an intercept of exactly 0 has no rival under the loss %s', (loss) => {
  const data = { x: range(10, 1, 1), y: range(10, 2, 2) };
  expect(fit({ model: 'y ~ a + b * x', data, parameters: free('a b'), loss }).caveats).toEqual([]);
});

test('the place of a step is found, and is at no infinite bound', () => {
  const data = simulate(range(200, 0.05), (x) => (x < 4.32 ? 1 : 3), 0.05);
  const result = fit({ model: 'y ~ x < m ? a : b', data, parameters: free('m a b') });
  expect(Math.abs(result.x.m - 4.325)).toBeLessThanOrEqual(0.025);
  expect(result.caveats).toMatchObject([{ kind: 'notIdentifiable', parameters: ['m'] }]);
});

test.each([
  ['a line through a parabola', 'a + b * x', 'a b', simulate(range(7), (x) => x * x, 0.2)],
  ['a decay without its floor', 'a * exp(-b * x)', 'a b', simulate(range(15), (x) => 5 * Math.exp(-x / 2) + 1, 0.03)],
  ['a line through a wave', 'a + b * x', 'a b', simulate(range(200), (x) => x + Math.sin(x / 2), 0.3)],
])('%s leaves a pattern', (_, formula, names, data) => {
  const { caveats } = fit({ model: `y ~ ${formula}`, data, parameters: free(names) });
  expect(caveats).toMatchObject([{ kind: 'misfit', message: expect.stringContaining('a pattern along x') }]);
});

test('replicates that are sorted by their response leave no pattern', () => {
  const { x, y } = simulate(
    [1, 2, 3].flatMap((dose) => Array(40).fill(dose)),
    (dose) => 10 * dose,
    1,
  );
  const data = { x, y: y.toSorted((a, b) => a - b) };
  expect(fit({ model: 'y ~ a + b * x', data, parameters: free('a b') }).caveats).toEqual([]);
});

const DOSES = [0.3, 1, 3, 10, 30, 100, 300, 1000].flatMap((dose) => [dose, dose, dose]);
const HILL = 'y ~ bottom + (top - bottom) / (1 + (x / half)^h)';

test.each(['huber', 'cauchy'])('under the %s loss, the twin that is shown is the one near the guesses', (loss) => {
  const data = simulate(DOSES, (x) => 300 + 4900 / (1 + (x / 42) ** 1.3), 100);
  data.y[13] -= 1500;
  const parameters = { top: { guess: 5000 }, bottom: { guess: 300 }, half: { guess: 40 }, h: { guess: 1 } };
  const slopes = range(6, 1, 1).map((seed) => fit({ model: HILL, data, parameters, loss, seed }).x.h);
  expect(slopes.map(Math.sign)).toEqual([1, 1, 1, 1, 1, 1]);
});

describe('least squares', () => {
  const lineWith = (seed, count = 30) => simulate(range(count), (x) => 3 + 2 * x, 0.3, seed);
  const fitOf = (data) => fit({ model: 'y ~ a + b * x', data, parameters: { a: {}, b: {} }, maxStarts: 2 });

  test.each([[[7]], [[7, 8, 20]]])('names the gross outliers %j', (rows) => {
    const data = lineWith(1);
    for (const row of rows) data.y[row] += 8;
    const result = fitOf(data);
    expect(result.outliers).toEqual(rows);
    expect(kindsOf(result)).toContain('outliers');
  });

  test('sees none in normal errors, or in exact data', () => {
    const sets = [5, 12, 60].flatMap((count) => range(100, 1, 1).map((seed) => lineWith(seed, count)));
    const exact = simulate(range(30, 0.1), (x) => 3 + 2 * x, 0);
    expect([...sets, exact].filter((data) => fitOf(data).outliers).length).toBeLessThanOrEqual(1);
    expect(fitOf(exact).outliers).toBeUndefined();
  });
});

test('a fit with nothing to find says so', () => {
  expect(kindsOf(fit({ model: 'y ~ a + b * x', data: line, parameters: { a: 3, b: 2 } }))).toEqual(['allFixed']);
});

test('a function that is never finite may have misspelt a name', () => {
  const model = ({ a, B }, { x }) => a + B * x;
  expect(() => fit({ model, response: 'y', data: line, parameters: { a: {}, b: {} } })).toThrow('a misspelt name');
});
