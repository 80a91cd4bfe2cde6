import type { MainSearch } from '../method/main-search.js';
import type { PluginHost } from '../plugins/host.js';
import { BatchSwarmSearch } from './batch-search.js';
import { SteadySwarmSearch } from './steady-search.js';

/** The default `search`. Unlike a plugin's, its points need no check and no copy. */
export function swarmSearch(host: PluginHost, initial: readonly Float64Array[]): MainSearch {
  const { settings, ledger } = host;
  const { swarm } = host.swarmOnDemand;
  const isSteady = settings.schedule === 'steady' && settings.codec.dimension > 0;
  if (isSteady) return new SteadySwarmSearch(swarm, ledger, initial);
  return new BatchSwarmSearch(swarm, ledger.part('swarm'), initial);
}
