import { maximize, minimize } from '@pso/core';
import { earlyStopping } from '@pso/early-stopping';
import { expect, test } from 'vitest';

const STEPS = 10;
const curveOf = (valueAt) => Array.from({ length: STEPS }, (_, step) => valueAt(step));

function ruleAfter(curves, more = {}) {
  const hooks = earlyStopping().setup(undefined);
  for (const curve of curves) hooks.observe({ curve, value: curve.at(-1), violation: 0, ...more });
  return hooks;
}

/** Each falls by 1 in all, and they never cross. */
const parallel = [1, 2, 3, 4].map((final) => curveOf((step) => final + (STEPS - 1 - step) / (STEPS - 1)));

test('it stops nothing until three have ended, nor in the first steps or at the last', () => {
  expect(ruleAfter(parallel.slice(0, 2)).cutoffs()).toEqual([]);
  const cutoffs = ruleAfter(parallel).cutoffs();
  expect(cutoffs.map(Number.isFinite)).toEqual([false, false, true, true, true, true, true, true, true]);
});

test('a cutoff is the edge of the best quarter, plus twice the most that any trial still gained', () => {
  expect(ruleAfter(parallel).cutoffs()[6]).toBeCloseTo(2 + 2 / 3);
});

test('after one slow starter, trials like it are not stopped', () => {
  const slow = curveOf((step) => (step < 7 ? 50 : 0.5));
  expect(ruleAfter(parallel).cutoffs()[5]).toBeLessThan(50);
  const cutoffs = ruleAfter([...parallel, slow]).cutoffs();
  expect(cutoffs[5]).toBeGreaterThan(50);
  expect(cutoffs[8]).toBeLessThan(2);
});

test.each([{ stoppedEarly: true }, { violation: 1 }, { value: Infinity }])('it learns nothing from %o', (more) => {
  expect(ruleAfter(parallel, more).cutoffs()).toEqual([]);
});

test('a step at which some trial had no value stops nothing', () => {
  const gap = curveOf((step) => (step === 4 ? NaN : 3));
  expect(ruleAfter([...parallel, gap]).cutoffs()[4]).toBe(Infinity);
});

test('a stopped trial is expected to gain what those that were level with it gained', () => {
  const high = [20, 21, 22].map((start) => curveOf((step) => start - step));
  expect(ruleAfter([...parallel, ...high]).extrapolate([30, 29, 28, 27])).toBe(21);
  expect(ruleAfter([]).extrapolate([30, 29])).toBe(29);
});

test.each([
  ['minimize', minimize, 1],
  ['maximize', maximize, -1],
])('%s tries more points within the same steps, and returns one that ran to its end', (_, optimize, sign) => {
  const final = ([x, y]) => (x - 1) ** 2 + y * y;
  function* refine(x) {
    yield* curveOf((step) => sign * (final(x) + (STEPS - 1 - step) / 100));
  }
  const options = { space: Array(2).fill([-5, 5]), plugins: [earlyStopping()], maxSteps: 1000, seed: 1 };
  const result = optimize(refine, options);
  expect(result.stoppedEarly).toBeGreaterThan(0);
  expect(result.evaluations).toBeGreaterThan(optimize(refine, { ...options, earlyStopping: false }).evaluations);
  expect(result.value).toBe(sign * final(result.x));
});
