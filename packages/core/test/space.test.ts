import { choice, createRandom, createSpace, integer, minimize, OptionError, ordered, real, when } from '@pso/core';
import { describe, expect, test } from 'vitest';
import { thrownBy } from './scenarios.js';

const variables = {
  width: [0.5, 20],
  rate: real(1e-4, 1, { log: true }),
  gap: real(0, 1, { step: 0.1 }),
  ribs: integer(1, 8),
  size: ordered([10, 22, 47]),
  metal: choice(['steel', 'Größe', true, null, 0.5]),
  coat: when({ metal: 'steel' }, integer(0, 4)),
};
const space = createSpace(variables);
const point = { width: 3, rate: 0.01, gap: 0.3, ribs: 8, size: 22, metal: true };

describe('a space', () => {
  test.each([
    [{}, undefined],
    [{ gap: 0.1 + 0.2 }, undefined],
    [{ coat: 'inactive, so anything' }, undefined],
    [{ gap: 0.35 }, 'gap must be a number from 0 to 1 in steps of 0.1, but is 0.35'],
    [{ ribs: 2.5 }, 'ribs must be an integer from 1 to 8, but is 2.5'],
    [{ width: '3' }, 'width must be a number from 0.5 to 20, but is "3"'],
    [{ size: 23 }, 'size must be one of [10, 22, 47], but is 23'],
    [{ metal: 'steel' }, 'coat must be an integer from 0 to 4, but is undefined'],
    [{ depth: 1 }, 'the point has a variable "depth", which the space does not'],
  ])('checks a point with %o', (change, problem) => expect(space.check({ ...point, ...change })).toBe(problem));

  test('checks lists, and unbounded variables without a scale', () => {
    const list = createSpace([[0, Infinity], integer(-Infinity, 0)]);
    expect([[1e200, -3], [Infinity, 0], [1], { 0: 1, 1: 0 }].map((x) => list.check(x))).toEqual([
      undefined,
      'x[0] must be a number from 0 to Infinity, but is Infinity',
      'the point must be an array of 2 numbers, but is [1]',
      'the point must be an array of 2 numbers, but is {0: 1, 1: 0}',
    ]);
    expect(thrownBy(() => list.sample(createRandom(1))).code).toBe('needs-initial');
    expect(list.check(list.sample(createRandom(1), [5, -5]))).toBeUndefined();
  });

  test('every sample is in it, and survives numbers, text and its description', () => {
    const random = createRandom(1);
    const copy = createSpace(JSON.parse(JSON.stringify(space.describe())));
    const samples = Array.from({ length: 500 }, () => space.sample(random));
    for (const x of samples) {
      expect(copy.check(x)).toBeUndefined();
      expect(space.fromNumbers(space.toNumbers(x))).toEqual(x);
      for (const [name, value] of Object.entries(x)) {
        expect(space.domain(name).read(space.domain(name).print(value))).toBe(value);
      }
      for (const neighbour of space.neighbours(x)) expect(space.check(neighbour)).toBeUndefined();
    }
    const distinct = (name) => new Set(samples.map((x) => x[name])).size;
    expect(['gap', 'ribs', 'size', 'metal', 'coat'].map(distinct)).toEqual([11, 8, 3, 5, 6]);
    expect(samples.filter(({ rate }) => rate < 0.01).length).toBeGreaterThan(200);
  });

  test('lists a point’s neighbours', () => {
    const changes = [{ gap: 0.2 }, { gap: 0.4 }, { ribs: 7 }, { size: 10 }, { size: 47 }, { metal: 'steel', coat: 2 }];
    const metals = ['Größe', null, 0.5].map((metal) => ({ metal }));
    expect(space.neighbours(point)).toEqual([...changes, ...metals].map((change) => ({ ...point, ...change })));
  });

  test('reads values as people and spreadsheets write them', () => {
    const metal = space.domain('metal');
    const texts = ['TRUE', ' steel ', 'größe'.normalize('NFD'), '0.50', 'null', 'iron'];
    expect(texts.map((text) => metal.read(text))).toEqual([true, 'steel', 'Größe', 0.5, null, undefined]);
    expect(['1e2', '', 'abc'].map((text) => space.domain('width').read(text))).toEqual([100, undefined, undefined]);
    expect(metal.read('0,5', (text) => Number(text.replace(',', '.')))).toBe(0.5);
    const twins = createSpace({ kind: choice(['ab', 'AB']) }).domain('kind');
    expect([twins.read('AB'), thrownBy(() => twins.read('Ab')).code]).toEqual(['AB', 'ambiguous-value']);
  });

  test('writes a variable as the code that makes it', () => {
    expect(['rate', 'gap', 'size', 'coat'].map((name) => String(space.domain(name)))).toEqual([
      'real(0.0001, 1, { log: true })',
      'real(0, 1, { step: 0.1 })',
      'ordered([10,22,47])',
      'when({"metal":["steel"]}, integer(0, 4))',
    ]);
  });
});

test.each([
  [{ maxEvaluations: 0 }, ['maxEvaluations'], 'minimize: maxEvaluations', 'invalid-value'],
  [{ swarm: { size: 0 } }, ['swarm', 'size'], 'swarm: size', 'invalid-value'],
  [{ stall: { iterations: 1, tolerance: -1 } }, ['stall', 'tolerance'], 'minimize: stall: tolerance', 'invalid-value'],
  [{ space: { a: [1, 0] } }, ['space', 'a'], 'space.a', 'invalid-value'],
  [
    {
      space: [
        [0, 1],
        [0, Infinity],
      ],
    },
    ['space', 1],
    'space[1]',
    'needs-initial',
  ],
  [{ space: { a: when({ b: 1 }, [0, 1]) } }, ['space', 'a'], 'space.a', 'invalid-value'],
  [{ initial: [7] }, ['initial'], 'initial', 'invalid-value'],
  [{ known: [{ x: [0] }] }, ['known'], 'known', 'invalid-value'],
  [{ timeoutMs: 5 }, ['timeoutMs'], 'minimize: timeoutMs', 'conflict'],
  [{ sead: 5 }, [], 'minimize', 'unknown-option'],
])('an error about %o says where and what it is', (options, path, label, code) => {
  const error = thrownBy(() => minimize(() => 0, { space: [[0, 1]], ...options }));
  expect(error).toBeInstanceOf(OptionError);
  expect(error).toMatchObject({ path, label, code });
  expect([error.message.startsWith(label), error.message.endsWith(error.advice ?? '')]).toEqual([true, true]);
});
