import { createRandom } from '@pso/core';
import { dot, nearestStep, sum } from '@pso/numerics';
import { expect, test } from 'vitest';

test('the quadratic program meets the Karush-Kuhn-Tucker conditions', () => {
  const random = createRandom(1);
  const vector = () => Array.from({ length: 5 }, () => random.normal());
  for (let trial = 0; trial < 300; trial++) {
    const [free, inside] = [vector().map((x) => 3 * x), vector()];
    const conditions = Array.from({ length: 1 + random.integer(9) }, (_, k) => {
      const [normal, isEquality] = [vector(), k === 0 && trial % 2 === 0];
      return { normal, isEquality, value: -dot(normal, inside) - (isEquality ? 0 : random.next()) };
    });
    const { step, multipliers, isSolved } = nearestStep(free, conditions, (gradient) => [...gradient]);
    expect(isSolved).toBe(true);
    conditions.forEach(({ normal, value, isEquality }, k) => {
      const excess = value + dot(normal, step);
      expect(isEquality || multipliers[k] ? Math.abs(excess) : excess).toBeLessThan(1e-7);
      expect(isEquality || multipliers[k] >= 0).toBe(true);
    });
    step.forEach((x, i) =>
      expect(x + sum(conditions.map(({ normal }, k) => multipliers[k] * normal[i]))).toBeCloseTo(free[i], 7),
    );
  }
});
