import type { Plugin } from '@pso/core';
import { PLUGINS, type PluginId } from '../catalogue.js';
import { FACTORIES } from './factories.js';

export function createPlugin(id: PluginId): Plugin {
  const { factory, options } = PLUGINS[id];
  // Each factory checks its own options.
  return (FACTORIES[factory] as (options?: object) => Plugin)(options);
}
