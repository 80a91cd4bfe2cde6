import * as core from '@pso/core';
import { auto } from './auto.js';

/** Adds `auto()` to the options, with the user's plugins in its mix. What is malformed is left for core to refuse. */
function withAuto<T extends Pick<core.Options, 'plugins'>>(options: T): T {
  const plugins: unknown = options?.plugins ?? [];
  const isWellFormed = Array.isArray(plugins) && plugins.every((plugin?: Partial<core.Plugin>) => plugin?.setup);
  if (typeof options !== 'object' || !options || !isWellFormed) return options;
  const hasAuto = options.plugins?.some(({ name }) => name === 'auto');
  return hasAuto ? options : { ...options, plugins: [auto({ plugins: options.plugins })] };
}

/** Core's `minimize`, with {@link auto} as its method. Any `plugins` join the mix. */
export const minimize: typeof core.minimize = function (objective, options) {
  core.refuseExtraArguments('minimize', arguments, 2);
  return core.minimize(objective, withAuto(options));
};

/** Core's `maximize`, with {@link auto} as its method. Any `plugins` join the mix. */
export const maximize: typeof core.maximize = function (objective, options) {
  core.refuseExtraArguments('maximize', arguments, 2);
  return core.maximize(objective, withAuto(options));
};

/** Core's `minimizeAsync`, with {@link auto} as its method. Any `plugins` join the mix. */
export const minimizeAsync: typeof core.minimizeAsync = async function (objective, options) {
  core.refuseExtraArguments('minimizeAsync', arguments, 2);
  return core.minimizeAsync(objective, withAuto(options));
};

/** Core's `maximizeAsync`, with {@link auto} as its method. Any `plugins` join the mix. */
export const maximizeAsync: typeof core.maximizeAsync = async function (objective, options) {
  core.refuseExtraArguments('maximizeAsync', arguments, 2);
  return core.maximizeAsync(objective, withAuto(options));
};

/** Core's `createOptimizer`, with {@link auto} as its method. Any `plugins` join the mix. */
export const createOptimizer: typeof core.createOptimizer = function (options) {
  core.refuseExtraArguments('createOptimizer', arguments, 1);
  return core.createOptimizer(withAuto(options));
};
