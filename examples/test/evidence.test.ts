import { expect, test } from 'vitest';
import dailyCost from '../beat-baseline/shop.mjs';
import train from '../train-network/train.mjs';
import { copyOf, runJob } from './support.js';

const resultOf = async (example, ...flags) => JSON.parse((await runJob(copyOf(example), ...flags)).stdout);

test('stopping early tries more networks in the same epochs, and the winner was trained to the end', async () => {
  const result = await resultOf('train-network');
  const unstopped = await resultOf('train-network', '--early-stopping', 'false');
  expect(result.steps).toBeLessThanOrEqual(3000);
  expect(result.evaluations).toBeGreaterThan(unstopped.evaluations);
  expect(result.stepwise.values).toEqual([...train(result.x)]);
  // Guessing 0 everywhere has an error of 0.72.
  expect(result.value).toBeLessThan(0.02);
});

test("the shop's new rule is better than today's, as many more years confirm", async () => {
  const { x, comparison } = await resultOf('beat-baseline');
  const years = Array.from({ length: 2000 }, () => dailyCost(x) - dailyCost({ reorderAt: 40, orderSize: 60 }));
  const difference = years.reduce((sum, year) => sum + year) / years.length;
  const [lower, upper] = comparison.interval;
  expect(comparison.verdict).toBe('better');
  expect(difference).toBeLessThan(0);
  // One interval in 20 misses, so this allows twice its width.
  expect(Math.abs(comparison.difference - difference)).toBeLessThan(upper - lower);
});
