import { createOptimizer } from '@pso/core';
import { expect, test } from 'vitest';
import { simulateWorkers } from '../src/quality/simulated-clock.js';
import { logNormalDurations } from '../src/shared/durations.js';
import { mean, range } from '../src/shared/numbers.js';

/** Two workers, whose evaluations take 1 and 3 in turn. */
function simulate(schedule, deadline, maxEvaluations = 100) {
  // A swarm's whole iteration is one batch.
  const optimizer = createOptimizer({
    space: [[-1, 1]],
    swarm: { size: 2 },
    batchSize: 2,
    schedule,
    maxEvaluations,
    seed: 1,
  });
  let started = 0;
  const nextDuration = () => (started++ % 2 ? 3 : 1);
  const busy = simulateWorkers(optimizer, ([x]) => x * x, { workers: 2, nextDuration, deadline });
  return { busy, evaluations: optimizer.result().evaluations };
}

test('a batch waits for its slowest evaluation', () => {
  expect(simulate('batches', 6)).toEqual({ busy: 8 / 12, evaluations: 4 });
});

test('a steady run keeps the workers busy, and what ends after the deadline is not told', () => {
  expect(simulate('steady', 6)).toEqual({ busy: 1, evaluations: 6 });
});

test('the clock stops when the run does', () => {
  expect(simulate('batches', 100, 2)).toEqual({ busy: 4 / 6, evaluations: 2 });
});

test.each([0.5, 1])('durations with σ = %d have a mean of 1', (sigma) => {
  expect(mean(range(1, 20_000).map(logNormalDurations(sigma, 1)))).toBeCloseTo(1, 1);
});
