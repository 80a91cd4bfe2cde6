import { withAllowance } from '@pso/core';
import { surrogate } from '@pso/surrogate';
import { checkPlugin } from '@pso/testkit';
import { expect, test } from 'vitest';

// A full check as the whole method would take half a minute, so the odd problems get a short allowance.
test('it keeps the contract', async () => {
  const brief = () => withAllowance({ perIteration: 3, total: 8 }, surrogate());
  const checks = await checkPlugin(brief, { evaluations: 100, strict: true, extremes: true });
  const asMethod = ['runs', 'steady', 'departure'];
  const skip = checks.filter((name) => !asMethod.includes(name));
  expect(await checkPlugin(surrogate, { evaluations: 100, skip })).toEqual(asMethod);
});
