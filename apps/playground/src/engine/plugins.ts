import { auto } from '@pso/auto';
import type { Plugin } from '@pso/core';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { bfgs } from '@pso/local-search-bfgs';
import { clus } from '@pso/local-search-clus';
import { cma } from '@pso/local-search-cma';
import { goldenRatio, goldenSection } from '@pso/local-search-golden';
import { coordinateSearch, quadraticInterpolation } from '@pso/local-search-interp';
import { randomInformants, ring, vonNeumann } from '@pso/topology';
import { PLUGINS, type PluginId } from '../catalogue.js';

const FACTORIES = {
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

export function createPlugin(id: PluginId): Plugin {
  const { factory, options } = PLUGINS[id];
  // Each factory checks its own options.
  return (FACTORIES[factory] as (options?: object) => Plugin)(options);
}
