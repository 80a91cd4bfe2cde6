import { choice, decodeOutcome, encodeOutcome, integer, minimize, minimizeAsync, real, reevaluate } from '@pso/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cube, memoryJournal, seeded, sphere, thrownBy } from './scenarios.js';

const infoOf = (info) => minimize(() => ({ value: 1, info }), { space: cube(1), maxEvaluations: 1 }).info;
const sent = (returned) => decodeOutcome(JSON.parse(encodeOutcome(returned)));

describe('info', () => {
  test('reaches the result, onEvaluation and the journal as it was when returned', () => {
    const { journal, store } = memoryJournal();
    const reused = {};
    const objective = ([x]) => ({ value: x > 3 ? NaN : x * x, info: Object.assign(reused, { x }) });
    const events = [];
    const options = {
      space: cube(1),
      maxEvaluations: 60,
      seed: 1,
      journal,
      onEvaluation: (event) => events.push(event),
    };
    for (const result of [minimize(objective, options), minimize(objective, options)]) {
      expect(result.info).toEqual({ x: result.x[0] });
    }
    expect(events.map(({ info }) => info.x)).toEqual(events.map(({ x }) => x[0]));
    expect(store.records.map(({ outcome }) => outcome.info.x)).toEqual(store.records.map(({ point }) => point[0]));
  });

  test("with noise is the winner's", () => {
    const objective = (x) => ({ value: sphere(x), info: x });
    const { x, info } = minimize(objective, { space: cube(1), maxEvaluations: 100, noise: reevaluate() });
    expect(info).toEqual(x);
  });

  test('spells out the numbers that JSON lacks', () => {
    expect(infoOf({ a: NaN, b: new Float64Array([1, -Infinity]), c: 2n })).toEqual({
      a: 'NaN',
      b: [1, '-Infinity'],
      c: '2',
    });
  });

  const circular = {};
  circular.self = circular;
  test.each([
    [new Map([[1, 2]]), /a Map is not JSON/],
    [{ mesh: () => 1 }, /a function is not JSON/],
    [circular, /circular/],
    ['x'.repeat(65_535), /more than 65536 characters/],
    [new Float64Array(1e7), /more than 65536 characters/],
  ])('that cannot be carried gives way to the reason, in case %#', (info, reason) => {
    expect(infoOf(info)).toEqual({ error: expect.stringMatching(reason) });
  });
});

test('an encoded outcome keeps every bit', () => {
  const list = fc.array(fc.double());
  const outcomes = fc.record(
    { value: fc.double(), constraints: list, equalities: list, info: fc.string() },
    { requiredKeys: ['value'] },
  );
  fc.assert(
    fc.property(outcomes, (outcome) => void expect(sent(outcome)).toEqual(outcome)),
    seeded(200),
  );
});

test.each([undefined, '1', { value: 1, constraint: [1] }, { value: 1, equalities: ['a'] }])(
  'sending %o gets the same advice as returning it',
  (returned) => {
    const messageFor = (outcome) => thrownBy(() => minimize(() => outcome, { space: cube(1), seed: 1 })).message;
    expect(messageFor(sent(returned))).toBe(messageFor(returned));
  },
);

test.each([
  ['throws', () => expect.unreachable('killed')],
  ['returns NaN', () => NaN],
])('a point that %s once the run is aborted is not held against it', async (_, fail) => {
  for (const run of [minimize, minimizeAsync]) {
    const { journal, store } = memoryJournal();
    const controller = new AbortController();
    const objective = (x) => (store.records.length < 19 ? sphere(x) : (controller.abort(), fail()));
    const result = await run(objective, { space: cube(1), onError: 'skip', journal, signal: controller.signal });
    expect(result).toMatchObject({ stopReason: 'aborted', evaluations: 20, failures: 0 });
    expect(store.records).toHaveLength(19);
  }
});

test('what finished during a pause is not timed out', async () => {
  const objective = (x) => new Promise((resolve) => setTimeout(() => setImmediate(resolve, sphere(x)), x[0]));
  const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
  const onEvaluation = ({ evaluations }) => evaluations === 1 && pause();
  const options = { space: [[0, 30]], initial: [[0], [30]], maxEvaluations: 2, concurrency: 2, timeoutMs: 500 };
  expect((await minimizeAsync(objective, { ...options, onEvaluation })).failures).toBe(0);
});

test('a factory refuses an argument that it would ignore, but can be given to map', () => {
  expect(() => integer(16, 8192, 'log')).toThrow(/^integer.*"log"/);
  expect(() => real(0, 1, {}, 5)).toThrow('real takes 3 arguments, but was also given 5.');
  expect(() => choice(['a'], ['b'])).toThrow(/choice takes 1 argument/);
  expect(Array.from([['a']], choice)).toEqual([choice(['a'])]);
  expect([['a'], ['b']].map(choice)).toEqual([choice(['a']), choice(['b'])]);
});

test.each([
  { miss: 1e-5, value: 8, isMentioned: true },
  { miss: 0.1, value: 8, isMentioned: false },
  { miss: 1e-5, value: 9.99, isMentioned: false },
])('an infeasible value of $value that misses by $miss is mentioned: $isMentioned', ({ miss, value, isMentioned }) => {
  for (const unit of [1, 1e9]) {
    const outcomes = [
      [10, -1],
      [0, 2],
      [value, miss],
      [12, -1],
    ];
    const objective = ([k]) => ({ value: outcomes[k][0], constraints: [unit * outcomes[k][1]] });
    const result = minimize(objective, { space: [[0, 3]], initial: [[0], [1], [2], [3]], maxEvaluations: 4, seed: 1 });
    expect(result.value).toBe(10);
    expect(result.almostFeasible).toEqual(isMentioned ? { x: [2], value, constraints: [unit * miss] } : undefined);
  }
});
