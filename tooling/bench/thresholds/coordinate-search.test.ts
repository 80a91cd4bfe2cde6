import { bbob, getProblem, shifted } from '@pso/problems';
import { expect, test } from 'vitest';
import { cube, once, sum } from '../../../packages/local-search-interp/test/support.js';

test.each([
  [1, 6],
  [2, 25],
  [3, 120],
  [4, 250],
  [5, 4],
])('BBOB f%i is solved within %i evaluations for each axis', (f, perAxis) => {
  for (let instance = 1; instance <= 5; instance++) {
    const { evaluate, bounds, optimum } = bbob(f, 10, instance);
    const result = once(evaluate, bounds, { target: optimum + 1e-8, maxEvaluations: 10 * perAxis, seed: instance });
    expect(result.stopReason).toBe('target');
  }
});

test('a separable problem is solved in 1,000 dimensions', () => {
  const options = { target: 1e-8, maxEvaluations: 5000, onEvaluation: undefined };
  expect(once((x) => sum(x, (z, j) => (j + 1) * z * z), cube(1000), options).stopReason).toBe('target');
});

test('a coupled problem is swept for as long as lines reach other valleys', () => {
  const { evaluate, bounds } = shifted(getProblem('ackley', 10), { seed: 1 });
  expect(once(evaluate, bounds).value).toBeLessThan(0.1);
});
