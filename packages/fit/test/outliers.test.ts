import { createRandom } from '@pso/core';
import { describe, expect, test } from 'vitest';
import { fit } from '@pso/fit';
import { expectNear, free, kindsOf, range, simulate } from './support.js';

const LINE = { model: 'y ~ a + b * x', parameters: free('a b') };
const DECAY = { model: 'y ~ a * exp(-k * x) + c', parameters: free('a k c'), maxStarts: 30 };
const PEAK = { model: 'y ~ a * exp(-((x - m) / w)^2)', parameters: { a: {}, m: {}, w: { lower: 0 } } };
const decayOf = (count) => simulate(range(count, 10 / count), (x) => 5 * Math.exp(-x / 2) + 1, 0.03);
const without = ({ x, y }, rows) => ({ x, y: y.map((value, row) => (rows.includes(row) ? null : value)) });

describe('least squares names a typo', () => {
  test.each([5, 6, 10, 40, 5000])('in any place among %i rows', (count) => {
    for (const row of [0, 2, count - 1]) {
      for (const factor of [100, 0.01]) {
        const data = simulate(range(count, 10 / count), (x) => 10 + 2 * x, 0.2);
        data.y[row] *= factor;
        expect(fit({ ...LINE, data })).toMatchObject({ outliers: [row], caveats: [{ kind: 'outliers' }] });
      }
    }
  });

  test.each([[[0]], [[4]], [[0, 1]]])('that the curve bends to meet: rows %j of 10', (rows) => {
    const data = decayOf(10);
    for (const row of rows) data.y[row] *= 100;
    expect(fit({ ...DECAY, data }).outliers).toEqual(rows);
  });

  test('in a predictor', () => {
    const data = simulate(range(10, 1, 2015), (x) => x - 2000, 0.2);
    data.x[3] = 20_180;
    expect(fit({ ...LINE, data }).outliers).toEqual([3]);
  });

  test('for a model that needs all rows at once', () => {
    const data = decayOf(10);
    data.y[4] *= 100;
    const curve = ({ a, k, c }, { x }) => (x.length === 10 ? x.map((at) => a * Math.exp(-k * at) + c) : []);
    expect(fit({ ...DECAY, model: { curve }, response: 'y', data }).outliers).toEqual([4]);
  });

  test('whose square overflows, by refusing it', () => {
    const data = decayOf(10);
    data.y[4] = 1e300;
    expect(() => fit({ ...DECAY, data })).toThrow('row 4: this row is too far from the others');
  });
});

describe.each(['huber', 'cauchy'])('the loss %s', (loss) => {
  test.each([
    [9.9e37, [17]],
    [9.9e37, [0]],
    [-9.9e37, [8, 9, 10, 11, 12]],
    [1e300, [17]],
  ])('survives the overload reading %d in rows %j', (reading, rows) => {
    const data = decayOf(25);
    const clean = fit({ ...DECAY, data: without(data, rows) });
    for (const row of rows) data.y[row] = reading;
    const result = fit({ ...DECAY, data, loss });
    expect(Math.abs(result.x.k - clean.x.k)).toBeLessThan(2 * result.standardErrors.k);
    expect(Math.abs(Math.log(result.standardErrors.k / clean.standardErrors.k))).toBeLessThan(1);
    expect(result).toMatchObject({ outliers: expect.arrayContaining(rows), caveats: [] });
  });

  test('keeps a peak of counts on a background of zeros', () => {
    const y = Array(61).fill(0).toSpliced(15, 12, 2, 5, 10, 26, 33, 43, 31, 22, 15, 7, 1, 1);
    const clean = fit({ ...PEAK, data: { x: range(61), y } });
    expect(clean.caveats).toEqual([]);
    const result = fit({ ...PEAK, data: { x: range(61), y: y.with(45, 90).with(3, 120) }, loss });
    expect(Math.abs(result.x.a - clean.x.a)).toBeLessThan(2 * result.standardErrors.a);
    expect(result.standardErrors.a).toBeGreaterThan(clean.standardErrors.a);
    expect(result.outliers).toEqual([3, 45]);
  });

  test.each([1, 0.1, 0.00488])('gives tied readings in steps of %d an error near that of their mean', (step) => {
    const y = [20, 20, 19, 20, 21, 20, 20, 21, 20, 19, 20, 20].map((count) => count * step);
    const options = { model: 'y ~ a', data: { y }, parameters: free('a') };
    const result = fit({ ...options, loss });
    expectNear(result.standardErrors.a, fit(options).standardErrors.a, 0);
    expect(result).toMatchObject({ outliers: [], caveats: [] });
  });

  test('fits exact data exactly, in spite of a typo', () => {
    const data = { x: range(8), y: range(8, 2).with(3, 600) };
    const result = fit({ ...LINE, data, loss });
    expect(result).toMatchObject({ x: { b: expect.closeTo(2, 8) }, outliers: [3], caveats: [] });
  });
});

test('noise that grows with the response makes no outliers', () => {
  const random = createRandom(1);
  const x = range(200, 1, 1);
  const results = range(30).map(() => {
    const y = x.map((at) => at * (1 + 0.05 * random.normal()));
    return fit({ ...LINE, data: { x, y } });
  });
  expect(results.flatMap(kindsOf)).toEqual([]);
});

test('one step of a coarse reading is no outlier', () => {
  const data = { y: Array(12).fill(20).with(5, 21) };
  expect(fit({ model: 'y ~ a', data, parameters: free('a') }).caveats).toEqual([]);
});

test('a descent ends even where the slopes vanish and its move overflows', () => {
  // With these data, one start has its whole rise before the first year.
  const data = simulate(range(35, 1, 1990), (x) => 80 / (1 + Math.exp(-0.3 * (x - 2008))), 2, 1026);
  const result = fit({ model: 'y ~ a / (1 + exp(-k * (x - m)))', data, parameters: free('a k m'), loss: 'huber' });
  expect(result.x.m).toBeCloseTo(2008, 0);
});
