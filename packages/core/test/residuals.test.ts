import { decodeOutcome, encodeOutcome, minimize } from '@pso/core';
import { expect, test } from 'vitest';
import { cube, memoryJournal } from './scenarios.js';

const once = (outcome, options) => minimize(() => outcome, { space: cube(1), maxEvaluations: 1, seed: 1, ...options });

test.each([{ residuals: [3, -4] }, { residuals: new Float32Array([3, -4]) }, { value: 25, residuals: [3, -4] }])(
  '%o has its sum of squares as its value, also after a journey or a journal',
  (outcome) => {
    const expected = { value: 25, residuals: [3, -4] };
    expect(once(outcome)).toMatchObject(expected);
    expect(decodeOutcome(JSON.parse(encodeOutcome(outcome)))).toEqual(expected);
    const { journal } = memoryJournal();
    once(outcome, { journal });
    expect(once(0, { journal })).toMatchObject(expected);
    expect(once(99, { known: [{ x: [0], ...outcome }] })).toMatchObject(expected);
  },
);

test.each([[3, -4], 'small', { a: 1 }])('beside another value, residuals of %o are ignored', (...residuals) => {
  const outcome = { value: 5, residuals: residuals.length > 1 ? residuals : residuals[0] };
  expect([once(outcome).value, once(outcome).residuals]).toEqual([5, undefined]);
  expect(decodeOutcome(outcome)).toEqual({ value: 5 });
});

test('a NaN among them is a failure, and anything but numbers is a mistake', () => {
  expect(once({ residuals: [1, NaN] })).toMatchObject({ failures: 1, feasible: false });
  for (const residuals of [[], ['1'], 3])
    expect(() => once({ residuals })).toThrow(/residuals must be an array of numbers/);
});

test('the objective may reuse its array', () => {
  const residuals = [0];
  const result = minimize(([a]) => ({ residuals: residuals.fill(a) }), { space: cube(1), maxEvaluations: 50, seed: 1 });
  expect(result.residuals).toEqual(result.x);
});
