import { createOptimizer, type Plugin } from '@pso/core';

/** The same plugins, which call `onFound` if one takes the place of the swarm. Only its `setup` tells. */
export function watchForMethod(plugins: readonly Plugin[], onFound: () => void): Plugin[] {
  return plugins.map((plugin) => ({
    name: plugin.name,
    apiVersion: plugin.apiVersion,
    setup(context) {
      const hooks = plugin.setup(context);
      // What is no set of hooks is left for core to refuse.
      if (hooks?.search) onFound();
      return hooks;
    },
  }));
}

/** Whether one of the plugins takes the place of the swarm, for a label that is needed before any run. */
export function hasOwnMethod(plugins: readonly Plugin[]): boolean {
  let isFound = false;
  try {
    const watched = watchForMethod(plugins, () => (isFound = true));
    createOptimizer({ space: { a: [0, 1], b: [0, 1] }, plugins: watched }).stop();
  } catch {
    // A plugin may refuse this space and still suit the user's.
  }
  return isFound;
}
