import { auto } from '@pso/auto';
import { checkPlugin } from '@pso/testkit';
import { expect, test } from 'vitest';

test('auto keeps the contract', async () => {
  expect(await checkPlugin(auto, { strict: true, extremes: true })).toHaveLength(23);
});
