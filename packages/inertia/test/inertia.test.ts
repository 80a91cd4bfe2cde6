import { minimize } from '@pso/core';
import { constantInertia, linearDecreasing, randomInertia } from '@pso/inertia';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

function weightsOf(plugin, budget, objective = () => 0) {
  const weights = [];
  const spy = {
    name: 'spy',
    setup(context) {
      const { inertia } = context.use(plugin);
      return { inertia: () => weights[weights.push(inertia()) - 1] };
    },
  };
  minimize(objective, { space: [[0, 1]], plugins: [spy], seed: 1, ...budget });
  return weights;
}

const near = (values) => values.map((value) => expect.closeTo(value, 9));

test('linearDecreasing follows a budget of iterations, evaluations or time', () => {
  expect(weightsOf(linearDecreasing(), { maxIterations: 5 })).toEqual(near([0.9, 0.8, 0.7, 0.6, 0.5]));
  expect(weightsOf(linearDecreasing(), { maxEvaluations: 100 })).toEqual(near([0.8, 0.7, 0.6, 0.5]));
  vi.useFakeTimers();
  const slow = () => (vi.advanceTimersByTime(1), 0);
  expect(weightsOf(linearDecreasing({ start: 1, end: 0 }), { maxTimeMs: 100 }, slow)).toEqual(
    near([0.8, 0.6, 0.4, 0.2, 0]),
  );
});

test('randomInertia covers its range', () => {
  const weights = weightsOf(randomInertia(), { maxIterations: 2000 });
  expect([Math.min(...weights), Math.max(...weights)]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(1, 2)]);
  expect(() => randomInertia({ min: 2 })).toThrow(/min must be a finite number, at most 1/);
});

test('constantInertia takes a number or options, and by default changes nothing', () => {
  expect(weightsOf(constantInertia(0.3), { maxIterations: 2 })).toEqual([0.3, 0.3]);
  expect(weightsOf(constantInertia({ weight: 0 }), { maxIterations: 1 })).toEqual([0]);
  const run = (plugins) => minimize(([x]) => x * x, { space: [[-1, 1]], plugins, maxIterations: 9, seed: 1 });
  expect(run([constantInertia()])).toEqual(run([]));
});
