import { auto } from '@pso/auto';
import type { Plugin } from '@pso/core';
import { randomInertia } from '@pso/inertia';
import { bfgs } from '@pso/local-search-bfgs';
import { clus } from '@pso/local-search-clus';
import { cma } from '@pso/local-search-cma';
import { quadratic } from '@pso/local-search-quadratic';
import { smpso } from '@pso/smpso';
import { surrogate } from '@pso/surrogate';

/** By name, since a plugin cannot be sent to a thread. */
export const METHODS = {
  auto: () => [auto()],
  'R-PSOCLUS': () => [randomInertia(), clus()],
  swarm: () => [],
  'cma()': () => [cma()],
  'cma({ model: true })': () => [cma({ model: true })],
  'bfgs()': () => [bfgs()],
  'quadratic()': () => [quadratic()],
  'surrogate()': () => [surrogate()],
} satisfies Record<string, () => Plugin[]>;

export type Method = keyof typeof METHODS;

/** The options that choose each method for several objectives. */
export const FRONT_METHODS = {
  '`@pso/pareto`': () => ({}),
  '`smpso()`': () => ({ plugins: [smpso()] }),
} satisfies Record<string, () => { plugins?: Plugin[] }>;

export type FrontMethod = keyof typeof FRONT_METHODS;

export const RANDOM_POINTS = 'random points';
