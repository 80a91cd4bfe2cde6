import { minimize } from '@pso/core';
import { goldenRatio, goldenSection } from '@pso/local-search-golden';
import { getProblem, shifted } from '@pso/problems';
import { expect, test } from 'vitest';

test.each([goldenRatio, goldenSection])('%o beats the bare swarm on a shifted Rastrigin', (factory) => {
  const total = (plugins) =>
    [1, 2, 3, 4, 5].reduce((sum, seed) => {
      const { evaluate, bounds } = shifted(getProblem('rastrigin', 10), { seed });
      return sum + minimize(evaluate, { space: bounds, plugins, maxEvaluations: 10_000, seed }).value;
    }, 0);
  expect(total([factory()])).toBeLessThan(total([]) / 3);
});
