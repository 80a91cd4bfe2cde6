import { auto } from '@pso/auto';
import { every, onStagnation, withAllowance } from '@pso/core';
import { constantInertia, linearDecreasing, randomInertia } from '@pso/inertia';
import { bfgs } from '@pso/local-search-bfgs';
import { clus } from '@pso/local-search-clus';
import { cma } from '@pso/local-search-cma';
import { goldenRatio, goldenSection } from '@pso/local-search-golden';
import { coordinateSearch, quadraticInterpolation } from '@pso/local-search-interp';
import { levenbergMarquardt } from '@pso/local-search-lm';
import { quadratic } from '@pso/local-search-quadratic';
import { smpso } from '@pso/smpso';
import { checkPlugin } from '@pso/testkit';
import { randomInformants, ring, vonNeumann } from '@pso/topology';
import { expect, test } from 'vitest';

const factories = {
  constantInertia,
  linearDecreasing,
  randomInertia,
  ring,
  vonNeumann,
  randomInformants,
  clus,
  'clus from the same dimension': () => clus({ donor: 'same-dimension', relativeRadius: 0.2 }),
  goldenRatio,
  goldenSection,
  quadraticInterpolation,
  coordinateSearch,
  'coordinateSearch without rest': () => coordinateSearch({ rest: 0 }),
  cma,
  'cma with a model': () => cma({ model: true }),
  bfgs,
  levenbergMarquardt,
  quadratic,
  // The surrogate takes most of the time, so the whole of auto is left to `npm run check:contracts`.
  'auto without its surrogate': () => auto({ without: ['surrogate'] }),
  smpso,
  every: () => every(3, goldenSection()),
  onStagnation: () => onStagnation(1, clus()),
  withAllowance: () => withAllowance({ perIteration: 7, share: 0.5 }, coordinateSearch()),
};

test.each(Object.entries(factories))('%s keeps the contract', async (_, factory) => {
  expect(await checkPlugin(factory, { strict: true, extremes: true })).toHaveLength(23);
});

test.each([2, 5])('smpso keeps the contract with %d objectives', async (objectives) => {
  const passed = await checkPlugin(smpso, { objectives, evaluations: 200, extremes: true });
  expect(passed).toHaveLength(23);
  expect(passed).toContain('fronts');
});
