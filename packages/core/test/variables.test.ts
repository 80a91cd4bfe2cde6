import { choice, integer, memoryCache, minimize, OptionError, ordered, real, when } from '@pso/core';
import { describe, expect, test } from 'vitest';
import { memoryJournal } from './scenarios.js';

/** The points of a large first swarm. */
function sample(space, options = {}) {
  const points = [];
  minimize((x) => (points.push(x), 0), { space, swarm: { size: 5000 }, maxIterations: 0, seed: 1, ...options });
  return points;
}
const valuesOf = (variable) => [...new Set(sample({ v: variable }).map(({ v }) => v))].sort((a, b) => a - b);

function contextOf(space, initial) {
  let seen;
  minimize(() => 0, {
    space,
    initial,
    plugins: [{ name: 'spy', setup: (context) => ((seen = context), {}) }],
    maxEvaluations: 1,
  });
  return seen;
}

test.each([
  [real(0, 0.7, { step: 0.1 }), [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]],
  [real(-0.15, 0.2, { step: 0.1 }), [-0.15, -0.05, 0.05, 0.15]],
  [real(1e-12, 4e-12, { step: 1.1e-12 }), [1e-12, 2.1e-12, 3.2e-12]],
  [real(1e6 + 0.1, 1e6 + 0.4, { step: 0.1 }), [1000000.1, 1000000.2, 1000000.3, 1000000.4]],
  [real(0, 1, { step: 1 / 3 }), [0, 1 / 3, 2 / 3, 1]],
  [integer(16, 70, { step: 16 }), [16, 32, 48, 64]],
  [integer(1, 12, { log: true }), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]],
  [ordered([47, 10, 22]), [10, 22, 47]],
])('%o has exactly its values', (variable, values) => expect(valuesOf(variable)).toEqual(values));

describe('an integer on a log scale', () => {
  test('gives each octave the same attention', () => {
    const values = sample([integer(16, 8192, { log: true })]).flat();
    const shares = [16, 128, 1024].map(
      (from) => values.filter((v) => v >= from && v < 8 * from).length / values.length,
    );
    for (const share of shares) expect(share).toBeCloseTo(1 / 3, 1);
  });

  test('has every value at some whole coordinate', () => {
    const { box, snap } = ((context) => ({ box: context.box, snap: (x) => context.snap([x])[0] }))(
      contextOf([integer(3, 200, { log: true })]),
    );
    const coordinates = Array.from({ length: box.upper[0] - box.lower[0] }, (_, k) => box.lower[0] + 0.5 + k);
    expect([box.kinds, box.scales, new Set(coordinates.map(snap)).size]).toEqual([['integer'], ['log'], 198]);
  });
});

describe('conditional variables', () => {
  const space = {
    width: when({ layers: { min: 2 } }, integer(1, 2)),
    model: choice(['net', 'line']),
    layers: when({ model: 'net' }, integer(1, 2)),
  };

  test('are absent where inactive, and such points count as one', () => {
    const seen = [];
    const result = minimize((x) => (seen.push(JSON.stringify(x)), 0), { space, cache: memoryCache(), seed: 1 });
    expect(seen.sort()).toEqual([
      '{"model":"line"}',
      '{"model":"net","layers":1}',
      '{"width":1,"model":"net","layers":2}',
      '{"width":2,"model":"net","layers":2}',
    ]);
    expect(result.stopReason).toBe('exhausted');
  });

  test('may be left out of initial and known points, but only where inactive', () => {
    expect(sample(space, { initial: [{ model: 'line' }, { model: 'line', layers: 2 }] }).slice(0, 2)).toEqual([
      { model: 'line' },
      { model: 'line' },
    ]);
    expect(() => sample(space, { initial: { model: 'net', layers: 2 } })).toThrow(/initial\.width must be an integer/);
    const known = [{ model: 'line' }, { model: 'net' }, { model: 'line', other: 1 }].map((x) => ({ x, value: -1 }));
    expect(minimize(() => 0, { space, known, maxEvaluations: 9 })).toMatchObject({
      x: { model: 'line' },
      known: { used: 1, leftOut: 2 },
    });
  });

  test('snap to NaN for a plugin', () => {
    const context = contextOf(space);
    expect([context.box.isConditional, context.snap([1.2, 0.3, 0.9])]).toEqual([true, [NaN, 0, 1]]);
  });

  test('replay from a journal that was stored as JSON', () => {
    const { store, journal } = memoryJournal();
    const run = () => minimize((x) => x.layers ?? 5, { space, journal, maxEvaluations: 60, seed: 3 });
    const first = run();
    store.records = JSON.parse(JSON.stringify(store.records));
    expect(run()).toEqual({ ...first, journal: { replayed: 60 } });
  });
});

describe('infinite and huge bounds', () => {
  test.each([Infinity, 1e20, 1e9])('±%d gives plugins a finite box, with the scale of initial', (bound) => {
    const space = [[-bound, bound]];
    const { box } = contextOf(space, [300]);
    expect([box.scales, box.upper[0] - box.lower[0] < 4]).toEqual([['unbounded'], true]);
    const values = sample(space, { initial: [300] }).flat();
    expect(values[0]).toBe(300);
    expect(values.filter((value) => Math.abs(value - 300) < 3000).length / values.length).toBeGreaterThan(0.65);
    expect(values.some((value) => value < -1e7) && values.some((value) => value > 1e7)).toBe(true);
  });

  test('a wide box that suits its initial point stays as it is', () => {
    expect(
      contextOf(
        [
          [0, 1e10],
          [-1, 1],
          [0, 1e8],
        ],
        [2e9, 1e-12, 0],
      ).box.upper,
    ).toEqual([1e10, 1, 1e8]);
  });

  test('a step counts from the finite bound', () => {
    const values = sample([real(0.05, Infinity, { step: 0.1 })], { initial: [1.05] }).flat();
    expect(values).toEqual(expect.arrayContaining([0.05, 0.35, 1.05, 2.15]));
  });
});

test.each([
  [
    { a: when({ modle: 1 }, [0, 1]), model: integer(0, 1) },
    /space\.a has a condition on "modle".*Did you mean "model"/,
  ],
  [{ a: when({ b: 1 }, integer(0, 1)), b: when({ a: 1 }, integer(0, 1)) }, /space\.a has a circle.*a needs b needs a/],
  [{ a: when({ a: 1 }, integer(0, 1)) }, /space\.a has a circle/],
  [{ a: when({ b: 0.5 }, [0, 1]), b: [0, 1] }, /space\.a has a condition on "b", which is a real variable/],
  [{ a: when({ b: 'svn' }, [0, 1]), b: choice(['svm']) }, /space\.a .* never has the value "svn"/],
  [{ a: when({ b: { min: 4 } }, [0, 1]), b: integer(1, 3) }, /space\.a .* has no value in/],
  [{ a: real(0, 1, { step: 2 }) }, /space\.a: step must be no wider than the range/],
  [{ a: integer(0, 9, { step: 1.5 }) }, /space\.a: step must be an integer/],
  [{ a: real(1, 9, { step: 1, log: true }) }, /space\.a: step must be left out on a log scale/],
  [{ a: real(0, 1, { step: 1e-20 }) }, /space\.a: step must be wide enough/],
  [{ a: integer(0, Infinity) }, /space\.a has an infinite bound.*Add initial/],
  [[when({ 0: 1 }, [0, 1])], /a record of named variables/],
])('a space that contradicts itself is refused: case %#', (space, message) => {
  expect(() => sample(space)).toThrow(OptionError);
  expect(() => sample(space)).toThrow(message);
});
