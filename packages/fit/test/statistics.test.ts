import { describe, expect, test } from 'vitest';
import { fit } from '@pso/fit';
import { expectNear, kindsOf, range, simulate } from './support.js';

const LINE = { model: 'y ~ a + b * x', parameters: { a: {}, b: {} } };
const sum = (list) => list.reduce((total, item) => total + item, 0);

/** The weighted straight line, from its normal equations. */
function closedForm({ x, y }, w = x.map(() => 1)) {
  const total = (term) => sum(x.map((_, i) => w[i] * term(x[i], y[i])));
  const [S, Sx, Sy, Sxx, Sxy] = [() => 1, (x) => x, (_, y) => y, (x) => x * x, (x, y) => x * y].map(total);
  const determinant = S * Sxx - Sx * Sx;
  const [a, b] = [(Sxx * Sy - Sx * Sxy) / determinant, (S * Sxy - Sx * Sy) / determinant];
  const chiSquared = total((x, y) => (y - a - b * x) ** 2);
  const [aa, ab, bb] = [Sxx, -Sx, S].map((entry) => entry / determinant);
  return { a, b, aa, ab, bb, chiSquared, spread: total((_, y) => (y - Sy / S) ** 2) };
}

describe('a straight line', () => {
  const data = { ...simulate(range(12), (x) => 3 + 2 * x, 0.5), sd: range(12, 0.05, 0.3) };
  // From a table, for 10 degrees of freedom
  const T_975 = 2.228138852;

  test('has the figures of its closed form', () => {
    const { a, b, aa, ab, bb, chiSquared, spread } = closedForm(data);
    const variance = chiSquared / 10;
    const result = fit({ ...LINE, data });
    expectNear(result.x.a, a);
    expectNear(result.standardErrors.a, Math.sqrt(variance * aa));
    expectNear(result.intervals.b[1], b + T_975 * Math.sqrt(variance * bb));
    expectNear(result.correlations.a.b, ab / Math.sqrt(aa * bb));
    expectNear(result.rSquared, 1 - chiSquared / spread);
    expectNear(result.reducedChiSquared, variance);
    expectNear(result.aic, 12 * Math.log(chiSquared / 12) + 4);
    const { values, band } = result.predict({ x: [20] });
    expectNear(band.upper[0] - values[0], T_975 * Math.sqrt(variance * (aa + 40 * ab + 400 * bb)));
    expect(result.caveats).toEqual([]);
  });

  test('takes its errors from the uncertainties, but only the proportions from weights', () => {
    const w = data.sd.map((sd) => sd ** -2);
    const { b, bb, chiSquared } = closedForm(data, w);
    const absolute = fit({ ...LINE, data, uncertainties: 'sd', level: 0.99 });
    expectNear(absolute.intervals.b[0], b - 2.575829304 * Math.sqrt(bb));
    expectNear(absolute.aic, chiSquared + 4);
    const relative = fit({ ...LINE, data: { ...data, w: w.map((weight) => 1000 * weight) }, weights: 'w' });
    expectNear(relative.standardErrors.b, Math.sqrt((bb * chiSquared) / 10));
  });

  test('says when the uncertainties are too small', () => {
    const result = fit({ ...LINE, data: { ...data, sd: data.sd.map((sd) => sd / 10) }, uncertainties: 'sd' });
    expect(kindsOf(result)).toEqual(['misfit']);
  });

  test('counts no degree of freedom for a fixed parameter', () => {
    const result = fit({ ...LINE, data, parameters: { a: 3, b: [0, 5] } });
    expectNear(result.x.b, sum(data.x.map((x, i) => x * (data.y[i] - 3))) / sum(data.x.map((x) => x * x)));
    expect(result).toMatchObject({
      x: { a: 3 },
      standardErrors: { a: null },
      withheld: { a: 'fixed' },
      degreesOfFreedom: 11,
    });
    expect(fit({ ...LINE, data, parameters: { a: 3, b: 2 } })).toMatchObject({
      degreesOfFreedom: 12,
      caveats: [{ kind: 'allFixed' }],
    });
  });

  test.each([
    ['an intercept of 0', { x: [-2, -1, 0, 1, 2], y: [-4.1, -1.8, 0, 1.8, 4.1] }],
    ['timestamps', simulate(range(12, 3600, 1.7e9), (x) => (x - 1.7e9) / 1e4, 0.1)],
    ['tiny units', simulate(range(12, 1e-9), (x) => 1e-15 + 1e-6 * x, 1e-16)],
    ['more rows than the search samples', simulate(range(5000), (x) => 1 + x / 100, 2)],
  ])('keeps its digits with %s', (_, data) => {
    const { b, bb, chiSquared } = closedForm({ ...data, x: data.x.map((x) => x - data.x[0]) });
    const result = fit({ ...LINE, data });
    expectNear(result.x.b, b, 5);
    expectNear(result.standardErrors.b, Math.sqrt((bb * chiSquared) / (data.x.length - 2)), 4);
    expect(result.standardErrors.a).toBeGreaterThan(0);
  });
});

test('a cubic in calendar years has the errors of one in centred years', () => {
  const data = simulate(range(30, 1, 1990), (x) => (x - 2000) ** 3 / 100, 1);
  const options = { model: 'y ~ a + b * x + c * x^2 + d * x^3', parameters: { a: {}, b: {}, c: {}, d: {} } };
  const [raw, centred] = [0, 2005].map((centre) =>
    fit({ ...options, data: { ...data, x: data.x.map((x) => x - centre) } }),
  );
  expectNear(raw.x.d, centred.x.d, 4);
  expectNear(raw.standardErrors.d, centred.standardErrors.d, 2);
  expect(raw.caveats).toEqual([]);
});

describe('in simulated experiments', () => {
  const TRIALS = 100;

  test.each([
    ['squares', 0],
    ['huber', 3],
    ['cauchy', 3],
  ])('an interval under the loss %s holds the truth as often as its level says', (loss, outliers) => {
    const hits = range(TRIALS).filter((seed) => {
      const data = simulate(range(25, 0.2), (x) => 10 * Math.exp(-0.7 * x), 0.2, seed);
      for (let i = 0; i < outliers; i++) data.y[(seed + 8 * i) % 25] += (seed + i) % 2 ? 5 : -5;
      const parameters = { a: [0, 20], k: [0, 2] };
      const [low, high] = fit({ model: 'y ~ a * exp(-k * x)', data, parameters, loss, level: 0.8, maxStarts: 1 })
        .intervals.k;
      return low < 0.7 && 0.7 < high;
    });
    // Three standard deviations of the share
    expect(Math.abs(hits.length / TRIALS - 0.8)).toBeLessThan(3 * Math.sqrt((0.8 * 0.2) / TRIALS));
  });
});

test.each(['huber', 'cauchy'])('the loss %s sets gross outliers aside, and names them', (loss) => {
  const data = simulate(range(30), (x) => 100 / (1 + Math.exp(4 - 0.3 * x)), 0.5);
  [data.y[4], data.y[22]] = [9999, -500];
  const result = fit({ model: 'y ~ a / (1 + exp(b - c * x))', data, parameters: { a: {}, b: {}, c: {} }, loss });
  expect(Math.abs(result.x.c - 0.3)).toBeLessThan(0.01);
  expect(result.standardErrors.c).toBeLessThan(0.005);
  expect(result).toMatchObject({ outliers: expect.arrayContaining([4, 22]), rSquared: null, aic: null });
});

test('a model with a solver’s error still gets its standard errors', () => {
  const data = simulate(range(25, 0.2), (x) => 10 * Math.exp(-0.7 * x), 0.2);
  const options = { data, response: 'y', parameters: { a: [0, 20], k: [0, 2] }, maxStarts: 10 };
  const exact = fit({ ...options, model: ({ a, k }, { x }) => a * Math.exp(-k * x) });
  const rough = fit({ ...options, model: ({ a, k }, { x }) => Number((a * Math.exp(-k * x)).toPrecision(6)) });
  expectNear(rough.standardErrors.k, exact.standardErrors.k, 2);
});
