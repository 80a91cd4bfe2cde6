import { readFileSync } from 'node:fs';
import { createRandom, OptionError } from '@pso/core';
import { describe, expect, test } from 'vitest';
import { bbob, bbobPair, getFrontProblem, listFrontProblems } from '@pso/problems';
import { expectClose } from './helpers.js';

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const mean = (numbers) => sum(numbers) / numbers.length;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const dominates = (a, b) => a.every((value, m) => value < b[m] - 1e-9);
const isFeasible = ({ constraints = [] }) => constraints.every((constraint) => constraint <= 1e-12);

function randomPoints({ bounds }, count) {
  const random = createRandom(1);
  return times(count, () => bounds.map(([lower, upper]) => random.between(lower, upper)));
}

/** Optimal points, made from random ones by `toOptimal`, lie where `residual` is 0 and inside the stated corners. */
function expectFront(problem, toOptimal, residual, digits = 9) {
  const points = randomPoints(problem, 100);
  const front = points.map((x) => problem.evaluate(toOptimal(x)).values);
  for (const values of front) {
    expect(values).toHaveLength(problem.goals.length);
    expect(residual(values)).toBeCloseTo(0, digits);
    problem.ideal?.forEach((lowest, m) => expect(values[m]).toBeGreaterThan(lowest - 1e-9));
  }
  for (const x of points) expect(Math.abs(residual(problem.evaluate(x).values))).toBeGreaterThan(1e-3);
}

/** The ideal and the nadir are the extremes of the non-dominated ones among `points`. */
function expectCorners({ evaluate, ideal, nadir }, points, digits) {
  const all = points.map((x) => evaluate(x).values);
  const front = all.filter((b) => !all.some((a) => a.every((value, m) => value <= b[m]) && sum(a) < sum(b)));
  ideal.forEach((_, m) => {
    expect(Math.min(...front.map((values) => values[m]))).toBeCloseTo(ideal[m], digits);
    expect(Math.max(...front.map((values) => values[m]))).toBeCloseTo(nadir[m], digits);
  });
}

const fillFrom = (start, value) => (x) => x.map((given, i) => (i < start ? given : value));
const onSphere = (f) => Math.hypot(...f) - 1;

test.each([
  ['zdt1', ([a, b]) => 1 - Math.sqrt(a) - b],
  ['zdt2', ([a, b]) => 1 - a * a - b],
  ['zdt3', ([a, b]) => 1 - Math.sqrt(a) - a * Math.sin(10 * Math.PI * a) - b],
  ['zdt4', ([a, b]) => 1 - Math.sqrt(a) - b],
  ['zdt6', ([a, b]) => 1 - a * a - b],
])('%s has its published front', (name, residual) => {
  expectFront(getFrontProblem(name), fillFrom(1, 0), residual);
  const optimal = times(1001, (i) => [i / 1000, 0]);
  expectCorners(getFrontProblem(name, { dimension: 2 }), optimal, 2);
});

describe.each([
  ['dtlz1', 0.5, (f) => sum(f) - 0.5],
  ['dtlz2', 0.5, onSphere],
  ['dtlz3', 0.5, onSphere],
  ['dtlz4', 0.5, onSphere],
  ['dtlz5', 0.5, (f) => onSphere(f) + (f.length > 2 ? Math.abs(f[0] - f[1]) : 0)],
  ['dtlz6', 0, (f) => onSphere(f) + (f.length > 2 ? Math.abs(f[0] - f[1]) : 0)],
  ['dtlz7', 0, (f) => 2 * f.length - sum(f.slice(0, -1).map((a) => a * (1 + Math.sin(3 * Math.PI * a)))) - f.at(-1)],
])('%s', (name, optimum, residual) => {
  test.each([2, 3, 5])('has its published front with %i objectives', (objectives) => {
    expectFront(getFrontProblem(name, { objectives }), fillFrom(objectives - 1, optimum), residual);
  });

  test('has its corners', () => {
    const steps = [0, 0.25, 0.5, 0.85, 0.8594, 0.87, 1];
    const optimal = steps.flatMap((a) => steps.map((b) => [a, b, optimum]));
    expectCorners(getFrontProblem(name, { dimension: 3 }), optimal, 4);
  });
});

describe('WFG', () => {
  const POSITIONS = 4;
  const scaled = (f) => f.map((value, m) => value / (2 * m + 2));
  const onEllipsoid = (f) => onSphere(scaled(f));
  const plain = fillFrom(POSITIONS, 0.35);
  const inUnitCube = (toOptimal) => (x) =>
    toOptimal(x.map((value, i) => value / (2 * i + 2))).map((value, i) => value * (2 * i + 2));

  // The optimal points of WFG8 and WFG9 are those that the paper gives.
  function optimalOf8(y) {
    const A = 0.98 / 49.98;
    for (let i = POSITIONS; i < y.length; i++) {
      const u = mean(y.slice(0, i));
      y[i] = 0.35 ** (1 / (0.02 + 49.98 * (A - (1 - 2 * u) * Math.abs(Math.floor(0.5 - u) + A))));
    }
    return y;
  }

  function optimalOf9(y) {
    y[y.length - 1] = 0.35;
    for (let i = y.length - 2; i >= POSITIONS; i--) y[i] = 0.35 ** (1 / (0.02 + 1.96 * mean(y.slice(i + 1))));
    return y;
  }

  test.each([
    ['wfg3', plain, (f) => sum(scaled(f)) - 1],
    ['wfg4', plain, onEllipsoid],
    ['wfg5', plain, onEllipsoid],
    ['wfg6', plain, onEllipsoid],
    ['wfg7', plain, onEllipsoid],
    ['wfg8', optimalOf8, onEllipsoid],
    ['wfg9', optimalOf9, onEllipsoid],
  ])('%s has its published front', (name, toOptimal, residual) => {
    for (const objectives of [2, 3, 5]) {
      expectFront(getFrontProblem(name, { objectives, positions: POSITIONS }), inUnitCube(toOptimal), residual);
    }
  });

  test.each([
    ['wfg1', (t) => 1 - t - Math.cos(10 * Math.PI * t + Math.PI / 2) / (10 * Math.PI)],
    ['wfg2', (t) => 1 - t * Math.cos(5 * Math.PI * t) ** 2],
  ])('%s has its published front', (name, last) => {
    // Dividing by 2, 4 and 8 is exact, and WFG1 magnifies any rounding.
    const problem = getFrontProblem(name, name === 'wfg1' ? { dimension: 4, positions: 3 } : {});
    const toOptimal = inUnitCube(fillFrom(name === 'wfg1' ? 3 : POSITIONS, 0.35));
    expectFront(problem, toOptimal, ([a, b]) => b / 4 - last((2 / Math.PI) * Math.acos(1 - a / 2)));
    expect(problem).toMatchObject({ ideal: [0, 0], nadir: [2, 4] });
  });
});

// Computed with pagmo 2.18, whose WFG8 is not the published one.
const byPagmo = JSON.parse(readFileSync(new URL('fixtures/fronts-pagmo.json', import.meta.url), 'utf8'));

test.each(Object.entries(byPagmo))('%s agrees with pagmo away from the front', (name, wanted) => {
  const { evaluate, bounds } = getFrontProblem(name, { dimension: 12, objectives: wanted.length });
  const x = bounds.map(([lower, upper], i) => lower + ((0.99 + 0.618 * i) % 1) * (upper - lower));
  evaluate(x).values.forEach((value, m) => expectClose(value, wanted[m], 1e-11));
});

describe('problems with constraints', () => {
  const along = (make) => times(51, (i) => make(i / 50));

  test.each([
    ['binh-korn', along((t) => [5 * t, Math.min(3, 5 * t)])],
    [
      'osyczka-kundu',
      [
        ...along((t) => [5, 1, 1 + 4 * t, 0, 5, 0]),
        ...along((t) => [5, 1, 1 + 4 * t, 0, 1, 0]),
        ...along((t) => [0, 2, 1 + 2.7 * t, 0, 1, 0]),
        ...along((t) => [t, 2 - t, 1, 0, 1, 0]),
      ],
    ],
  ])('%s: the published optimal points are feasible, and no random point beats them', (name, optimal) => {
    const problem = getFrontProblem(name);
    const outcomes = optimal.map((x) => problem.evaluate(x));
    expect(outcomes.every(isFeasible)).toBe(true);
    expectCorners(problem, optimal, 9);
    const others = randomPoints(problem, 5000).map(problem.evaluate).filter(isFeasible);
    expect(others.length).toBeGreaterThan(100);
    expect(others.some((other) => outcomes.some(({ values }) => dominates(other.values, values)))).toBe(false);
  });

  test('Tanaka’s front is on its rippled circle', () => {
    const { evaluate } = getFrontProblem('tanaka');
    for (const angle of along((t) => 0.1 + 1.37 * t)) {
      const radius = Math.sqrt(1 + 0.1 * Math.cos(16 * angle));
      const at = (scale) => evaluate([scale * radius * Math.sin(angle), scale * radius * Math.cos(angle)]);
      expect([0.999, 1.001, 1.5].map((scale) => isFeasible(at(scale)))).toEqual([false, true, false]);
    }
  });

  test('the welded beam’s cheapest design has all four constraints active', () => {
    const { evaluate } = getFrontProblem('welded-beam');
    const { values, constraints } = evaluate([0.24437, 6.2175, 8.2915, 0.24437]);
    expect(values[0]).toBeCloseTo(2.381, 3);
    expect(values[1]).toBeCloseTo(2.1952 / (8.2915 ** 3 * 0.24437), 12);
    [13600, 30000, 1, 6000].forEach((limit, i) => expect(constraints[i] / limit).toBeCloseTo(0, 3));
  });
});

describe('bbobPair', () => {
  test.each([
    [1, 2, 4],
    [2, 3, 5],
    [3, 7, 8],
    [101, 203, 204],
  ])('instance %i is made of instances %i and %i', (instance, ...instances) => {
    const pair = bbobPair(8, 15, { dimension: 5, instance });
    const [first, second] = [bbob(8, 5, instances[0]), bbob(15, 5, instances[1])];
    expect(pair.evaluate(first.solution).values).toEqual([first.optimum, pair.nadir[1]]);
    expect(pair.evaluate(second.solution).values).toEqual([pair.nadir[0], second.optimum]);
    expect(pair).toMatchObject({ name: 'bbob-f8-f15', space: first.bounds, ideal: [first.optimum, second.optimum] });
  });

  test.each([5, 20, 24])('two instances of f%i always conflict', (f) => {
    for (let instance = 1; instance <= 30; instance++) {
      const { ideal, nadir } = bbobPair(f, f, { dimension: 2, instance });
      expect(Math.min(nadir[0] - ideal[0], nadir[1] - ideal[1])).toBeGreaterThan(1e-8);
    }
  });

  test.each([
    [[1], 'bbobPair: f2'],
    [[25, 1], 'bbobPair: f1'],
    [[1, 2, 5], 'bbobPair'],
    [[1, 2, { dimension: 1 }], 'bbobPair: dimension'],
    [[1, 2, { instance: 0 }], 'bbobPair: instance'],
  ])('refuses %j', (args, message) => {
    expect(() => bbobPair(...args)).toThrow(message);
  });
});

test.each(listFrontProblems())('$name is as listed, and finite all over its box', (info) => {
  const { name, dimension, objectives, constraintCount } = info;
  const problem = getFrontProblem(name.toUpperCase());
  expect(problem).toMatchObject({ name, dimension, constraintCount, goals: times(objectives, () => 'minimize') });
  const corners = [0, 1].map((side) => problem.bounds.map((pair) => pair[side]));
  const points = [...corners, ...randomPoints(problem, 20)].map(Object.freeze);
  const outcomes = points.map(problem.evaluate);
  outcomes.forEach(({ values, constraints = [] }, i) => {
    expect([...values, ...constraints].filter(Number.isFinite)).toHaveLength(objectives + constraintCount);
    expect(getFrontProblem(name).evaluate(points[i])).toEqual(outcomes[i]);
  });
  expect(() => problem.evaluate([1])).toThrow(`x must be a list of ${dimension} numbers`);
});

test('the corners are left out where the true front is not known', () => {
  expect(getFrontProblem('dtlz5', { objectives: 4 }).nadir).toBeUndefined();
  expect(getFrontProblem('wfg3', { objectives: 3 }).nadir).toBeUndefined();
});

test.each([
  [['zdt5'], 'are zdt1, zdt2, zdt3, zdt4, zdt6, dtlz1'],
  [['tanka'], 'Did you mean "tanaka"?'],
  [['bbob-f1-f2'], 'bbobPair'],
  [[], 'the name must be a string'],
  [['zdt1', 10], 'zdt1'],
  [['zdt1', { objectives: 3 }], 'it is fixed'],
  [['zdt1', { positions: 4 }], 'positions'],
  [['tanaka', { dimension: 3 }], 'it is fixed'],
  [['dtlz2', { objectives: 5, dimension: 4 }], 'with 5 objectives, dimension'],
  [['dtlz2', { objectives: 1e9 }], 'at most 100'],
  [['wfg4', { objectives: 3, positions: 3 }], 'a multiple of objectives − 1'],
  [['wfg4', { dimension: 4 }], 'with 4 positions, dimension'],
  [['wfg2', { dimension: 11 }], 'must be even'],
])('getFrontProblem refuses %j', (args, message) => {
  expect(() => getFrontProblem(...args)).toThrow(OptionError);
  expect(() => getFrontProblem(...args)).toThrow(message);
});
