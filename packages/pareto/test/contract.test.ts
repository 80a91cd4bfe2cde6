import { checkPlugin } from '@pso/testkit';
import { expect, test } from 'vitest';
import { withMethod } from '../src/method/plugins.js';

test.each([2, 3])('the default method keeps the contract with %d objectives', async (objectives) => {
  const checks = await checkPlugin(() => withMethod([], false)[0], { objectives, extremes: true });
  expect(checks).toContain('fronts');
});
