import { describe, expect, test } from 'vitest';
import { fit } from '@pso/fit';
import { expectNear, free, kindsOf, range, simulate } from './support.js';

const UNIX = 1.7e9;
const moved = ({ x, y }, offset, unit = 1) => ({ x: x.map((value) => offset + value * unit), y });
const cautionsOf = (result) => kindsOf(result).filter((kind) => kind !== 'twin');

describe('growth by calendar year', () => {
  const data = { year: range(10, 1, 2015), sales: range(10).map((i) => Math.round(1000 * 1.2 ** i)) };
  const formula = { model: 'sales ~ a * exp(b * year)' };
  const code = { model: ({ a, b }, { year }) => a * Math.exp(b * year), response: 'sales' };

  test.each([
    ['a formula', formula, free('a b')],
    ['a formula and bounds', formula, { a: [0, 1000], b: [0, 1] }],
    ['a function', code, free('a b')],
  ])('has the rate and its error, given %s', (_, model, parameters) => {
    const result = fit({ ...model, data, parameters });
    const centred = fit({ model: 'sales ~ a * exp(b * (year - 2015))', data, parameters: free('a b') });
    expect(result.x.b).toBeCloseTo(0.1823, 4);
    expectNear(result.standardErrors.b, centred.standardErrors.b, 3);
    expect(result.standardErrors.a).toBeGreaterThan(0);
    expect(result.caveats).toEqual([]);
  });
});

test.each([
  ['a + b * x + c * x^2', 'a b c', 'c', (x) => 20 - ((x - 20) / 10) ** 2, UNIX, 1800, -2],
  ['a + b * x + c * x^2 + d * x^3 + f * x^4', 'a b c d f', 'f', (x) => ((x - 20) / 10) ** 4, 1985, 1, -4],
  ['a / (1 + exp(b - c * x))', 'a b c', 'c', (x) => 9 / (1 + Math.exp(5 - x / 4)), UNIX, 60, -1],
  ['exp(a + b * x)', 'a b', 'b', (x) => Math.exp(x / 15), UNIX, 60, -1],
  ['exp(-(x - m) / w) + c', 'm w c', 'w', (x) => 8 * Math.exp(-x / 9) + 20, UNIX, 120, 1],
  ['a * exp(-((x - m) / w)^2)', 'a m w', 'w', (x) => 5 * Math.exp(-(((x - 25) / 3) ** 2)), 650e-9, 1e-10, 1],
  ['a * sin(w * x + p)', 'a w p', 'w', (x) => 2 * Math.sin(0.6 * x + 1), UNIX, 3600, -1],
  ['a * x^b', 'a b', 'b', (x) => x ** 1.5 / 20, 0, 1e-19, 0],
])('%s in any units gives the fit of plain numbers', (formula, names, name, curve, offset, unit, dimension) => {
  const data = simulate(range(40, 1, 1), curve, 0.1);
  const options = { model: `y ~ ${formula}`, parameters: free(names) };
  const [plain, raw] = [data, moved(data, offset, unit)].map((each) => fit({ ...options, data: each }));
  expectNear(raw.value, plain.value, 3);
  expectNear(raw.x[name], plain.x[name] * unit ** dimension, 3);
  expectNear(raw.standardErrors[name], plain.standardErrors[name] * unit ** dimension, 3);
  expect(cautionsOf(raw).filter((kind) => kind !== 'nonlinear')).toEqual([]);
});

test('an energy in joules is found without a guess', () => {
  const data = simulate(range(15, 7, 300), (x) => 3e5 * Math.exp(-5e-20 / (1.380649e-23 * x)), 0.2);
  const result = fit({ model: 'y ~ A * exp(-E / (1.380649e-23 * x))', data, parameters: free('A E') });
  expect(Math.abs(result.x.E - 5e-20)).toBeLessThan(3 * result.standardErrors.E);
  expect(result.standardErrors.E).toBeLessThan(1e-21);
  expect(result.caveats).toEqual([]);
});

test.each([
  ['a * exp(-k * x) + c', 'a k c', (x) => 8 * Math.exp(-x / 9) + 20],
  ['a + b * x + c * x^2 + d * x^3', 'a b c d', (x) => ((x - 12) / 10) ** 3],
])('%s cannot be written in Unix seconds, and the advice works', (formula, names, curve) => {
  const options = { data: moved(simulate(range(30), curve, 0.05), UNIX, 120), parameters: free(names) };
  const raw = fit({ ...options, model: `y ~ ${formula}` });
  expect(Object.keys(raw.withheld)).toEqual(names.split(' '));
  const [, advised] = raw.caveats[0].message.match(/Write (.*) in place of x/);
  const result = fit({ ...options, model: `y ~ ${formula.replace(/\bx\b/g, advised)}` });
  expect(result.scatter).toBeLessThan(0.07);
  expect(result.caveats).toEqual([]);
});

test('a model that fails at the origin gets no advice on it', () => {
  const data = simulate(range(20, 1, 2000), (x) => (x - 2010) ** 2, 1);
  const { caveats } = fit({ model: 'y ~ a + b / x', data, parameters: free('a b') });
  expect(caveats).toMatchObject([{ kind: 'misfit', message: expect.not.stringContaining('Write') }]);
});
