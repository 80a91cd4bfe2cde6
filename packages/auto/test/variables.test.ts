import { choice, integer, minimize, ordered, real, when } from '@pso/auto';
import { expect, test } from 'vitest';

test('residuals go to Levenberg–Marquardt, which fits a decay with parameters far smaller than their ranges', () => {
  const space = Array(3).fill([0, 1e4]);
  const residualsAt = ([a, k, c]) =>
    Array.from({ length: 30 }, (_, i) => a * Math.exp((-k * i) / 3) + c - 5 * Math.exp((-0.7 * i) / 3) - 1.5);
  const { value, parts } = minimize((x) => ({ residuals: residualsAt(x) }), { space, target: 1e-20, seed: 1 });
  expect(value).toBeLessThanOrEqual(1e-20);
  expect(parts.toSorted((a, b) => b.evaluations - a.evaluations)[0].name).toBe('lm');
});

test.each([
  ['a small space', { a: integer(0, 9), b: choice([0, 3, 5]) }, 'exhausted'],
  ['a log integer and a series', { a: integer(1, 1e4, { log: true }), b: ordered([1, 2.2, 4.7]) }, 'maxEvaluations'],
  ['a mixed space', { a: integer(0, 9), b: when({ a: 3 }, real(-1, 1)), c: choice([0, 1]) }, 'maxEvaluations'],
  ['a slope into a corner', { a: real(5, 6), b: real(5, 6) }, 'maxEvaluations'],
])('it pays once for each point of %s', (_, space, stopReason) => {
  for (const schedule of ['batches', 'steady']) {
    const seen = new Set();
    const objective = (x) => (seen.add(JSON.stringify(x)), (x.a - 3) ** 2 + (x.b ?? 1) ** 2);
    const result = minimize(objective, { space, schedule, batchSize: 3, maxEvaluations: 600, seed: 1 });
    expect([result.evaluations, result.stopReason]).toEqual([seen.size, stopReason]);
  }
});
