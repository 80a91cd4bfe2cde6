import { minimize } from '@pso/core';
import { expect, test } from 'vitest';
import { Capacity } from '../src/capacity.js';
import { decode, encode } from '../src/protocol.js';
import { hasOnlyFiniteNumbers, packReturned, unpackReturned } from '../src/returned.js';

const sent = (returned) => decode(encode(packReturned(returned)));

test('a run of the first release finds the numbers where it looks for them', () => {
  expect(sent(-0).outcome).toBe(-0);
  const numbers = { value: NaN, constraints: [-Infinity, 1] };
  expect(sent({ ...numbers, info: 'a' }).outcome).toEqual(numbers);
  // It stops at a text, as it must at a mistake.
  expect(sent({ value: 1, constraint: [1] }).outcome).toBeTypeOf('string');
});

test('the reply of a worker of the first release is read', () => {
  const reply = decode('{"kind":"returned","outcome":{"value":1,"constraints":[{"$number":"-Infinity"}]},"id":0}');
  expect(unpackReturned(reply)).toEqual({ value: 1, constraints: [-Infinity] });
});

test.each([
  [undefined, 'Is a return statement missing?'],
  [1n, 'Convert it with Number()'],
  [{ value: 1, constraint: [1] }, 'Rename "constraint"'],
])('a mistake gets the advice that it would get locally: %s', (returned, advice) => {
  expect(() => minimize(() => unpackReturned(sent(returned)), { space: [[0, 1]] })).toThrow(advice);
});

test('info does not make an answer look interrupted', () => {
  expect(hasOnlyFiniteNumbers(packReturned({ value: 1, constraints: [0], info: 'text' }))).toBe(true);
  expect(hasOnlyFiniteNumbers(packReturned({ value: 1, equalities: [NaN] }))).toBe(false);
});

test('the capacity drops by the worker that has been silent longest', () => {
  const totals = [];
  const capacity = new Capacity((points) => totals.push(points));
  for (const id of [2, 8, 2]) capacity.hear({ id: String(id), concurrency: id });
  capacity.keepLatest(1);
  expect(totals).toEqual([2, 10, 2]);
});
