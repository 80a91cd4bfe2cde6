import type { Plugin } from '@pso/core';

export interface BuiltInPlugin {
  kind: 'method' | 'inertia' | 'topology' | 'local search' | 'stopping';
  summary: string;
  load(): Promise<(options: never) => Plugin>;
}

const inertia = () => import('@pso/inertia');
const topology = () => import('@pso/topology');
const golden = () => import('@pso/local-search-golden');
const interp = () => import('@pso/local-search-interp');

/** Our own plugins, each under the kebab case of its factory's name. */
export const BUILT_IN_PLUGINS: Record<string, BuiltInPlugin> = {
  auto: {
    kind: 'method',
    summary: 'The default: gives the budget to whichever search is paying off',
    load: async () => (await import('@pso/auto')).auto,
  },
  surrogate: {
    kind: 'method',
    summary: 'A Gaussian process picks each point, for tens or hundreds of evaluations',
    load: async () => (await import('@pso/surrogate')).surrogate,
  },
  smpso: {
    kind: 'method',
    summary: 'A particle swarm for several objectives, with a limit on its speed',
    load: async () => (await import('@pso/smpso')).smpso,
  },
  'constant-inertia': {
    kind: 'inertia',
    summary: 'The same weight throughout',
    load: async () => (await inertia()).constantInertia,
  },
  'linear-decreasing': {
    kind: 'inertia',
    summary: 'A weight that falls as the budget is spent',
    load: async () => (await inertia()).linearDecreasing,
  },
  'random-inertia': {
    kind: 'inertia',
    summary: 'A random weight in each iteration',
    load: async () => (await inertia()).randomInertia,
  },
  ring: {
    kind: 'topology',
    summary: 'Each particle hears from its neighbours in a circle',
    load: async () => (await topology()).ring,
  },
  'von-neumann': {
    kind: 'topology',
    summary: 'Each particle hears from four neighbours in a grid',
    load: async () => (await topology()).vonNeumann,
  },
  'random-informants': {
    kind: 'topology',
    summary: 'Each particle informs a few random others',
    load: async () => (await topology()).randomInformants,
  },
  clus: {
    kind: 'local search',
    summary: "Trials built from the coordinates of the particles' bests",
    load: async () => (await import('@pso/local-search-clus')).clus,
  },
  'golden-ratio': {
    kind: 'local search',
    summary: 'Two probes at the golden ratio, in the style of GLSPSO',
    load: async () => (await golden()).goldenRatio,
  },
  'golden-section': {
    kind: 'local search',
    summary: 'A bracketing line search',
    load: async () => (await golden()).goldenSection,
  },
  'quadratic-interpolation': {
    kind: 'local search',
    summary: 'The lowest point of a parabola through three bests, in the style of PSOlis',
    load: async () => (await interp()).quadraticInterpolation,
  },
  'coordinate-search': {
    kind: 'local search',
    summary: 'A global search along each axis',
    load: async () => (await interp()).coordinateSearch,
  },
  cma: {
    kind: 'local search',
    summary: 'Active CMA-ES, for rotated and badly scaled problems',
    load: async () => (await import('@pso/local-search-cma')).cma,
  },
  bfgs: {
    kind: 'local search',
    summary: 'Quasi-Newton steps on finite differences, for smooth problems',
    load: async () => (await import('@pso/local-search-bfgs')).bfgs,
  },
  quadratic: {
    kind: 'local search',
    summary: 'A trust region on quadratic models, for smooth problems that are slow to evaluate',
    load: async () => (await import('@pso/local-search-quadratic')).quadratic,
  },
  lm: {
    kind: 'local search',
    summary: 'Levenberg–Marquardt, for an objective that returns residuals',
    load: async () => (await import('@pso/local-search-lm')).levenbergMarquardt,
  },
  'early-stopping': {
    kind: 'stopping',
    summary: 'Ends an evaluation that works in steps once it falls behind',
    load: async () => {
      const { earlyStopping } = await import('@pso/early-stopping');
      return (options) => {
        if (Object.keys(options ?? {}).length > 0) throw new Error('early-stopping takes no options.');
        return earlyStopping();
      };
    },
  },
};

/** The names of a plugin's options, found by watching which ones its factory reads, so that no list can go stale. */
export async function optionNames(plugin: BuiltInPlugin): Promise<string[]> {
  const names = new Set<string>();
  const factory = await plugin.load();
  factory(new Proxy({}, { get: (_, name) => void names.add(String(name)) }) as never);
  // The plugins that join auto are those listed beside it.
  names.delete('plugins');
  return [...names];
}
