import { auto } from '@pso/auto';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { bfgs } from '@pso/local-search-bfgs';
import { clus } from '@pso/local-search-clus';
import { cma } from '@pso/local-search-cma';
import { goldenRatio, goldenSection } from '@pso/local-search-golden';
import { coordinateSearch, quadraticInterpolation } from '@pso/local-search-interp';
import { randomInformants, ring, vonNeumann } from '@pso/topology';

export const FACTORIES = {
  auto,
  bfgs,
  clus,
  cma,
  coordinateSearch,
  goldenRatio,
  goldenSection,
  linearDecreasing,
  quadraticInterpolation,
  randomInertia,
  randomInformants,
  ring,
  vonNeumann,
};

export type FactoryName = keyof typeof FACTORIES;
