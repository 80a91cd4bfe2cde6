import { createRandom } from '@pso/core';
import { expect, test } from 'vitest';
import { descend, expectNear, misfit, times, TRUTH } from '../../../packages/local-search-lm/test/support.js';

test('follows a narrow, straight valley for millions of times the initial values, with no bounds', () => {
  const years = times.map((_, i) => 1990 + i);
  const cubic = ([a, b, c, d], t) => a + b * t + c * t ** 2 + d * t ** 3;
  const measured = years.map((year) => cubic([3, 0.5, -0.02, 0.003], year - 2005));
  const objective = (x) => ({ residuals: years.map((year, i) => cubic(x, year) - measured[i]) });
  const space = Array(4).fill([-Infinity, Infinity]);
  expect(descend(objective, { space, initial: [1, 1, 1, 1], maxEvaluations: 1000 }).value).toBeLessThan(1e-9);
});

test.each([
  ['printed to four digits', () => (y) => Number(y.toPrecision(4))],
  ['with noise', (random) => (y) => y + 1e-3 * random.normal()],
])('copes with a model %s', (_, spoiler) => {
  for (let seed = 1; seed <= 5; seed++) {
    const spoil = spoiler(createRandom(seed));
    const result = descend((x) => misfit(x, spoil), { seed });
    expectNear(result.x, TRUTH, 1.7);
    expect(result.precision).toBeDefined();
  }
});
