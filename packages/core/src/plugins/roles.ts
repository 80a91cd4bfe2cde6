import { OptionError } from '../errors.js';
import type { Hooks } from './contract.js';

export interface NamedHooks {
  readonly name: string;
  readonly hooks: Hooks;
}

/** What the plugins of a run do between them. */
export interface Roles extends Pick<
  Hooks,
  'inertia' | 'neighbourhood' | 'search' | 'iterationLength' | 'cutoffs' | 'extrapolate'
> {
  readonly localSearches: readonly NonNullable<Hooks['localSearch']>[];
}

/** The one plugin that has a hook, if any has. */
function onlyOwner(plugins: readonly NamedHooks[], hook: keyof Hooks): NamedHooks | undefined {
  const [owner, rival] = plugins.filter(({ hooks }) => hooks[hook]);
  if (rival) throw new OptionError(`plugins: "${owner.name}" and "${rival.name}" both set the ${hook}. Keep one.`);
  return owner;
}

export function assignRoles(plugins: readonly NamedHooks[]): Roles {
  // A method that can also be a local search gives way to one that cannot.
  const withoutLocalSearch = plugins.filter(({ hooks }) => !hooks.localSearch);
  const method = onlyOwner(withoutLocalSearch, 'search') ?? plugins.find(({ hooks }) => hooks.search);
  const stopping = onlyOwner(plugins, 'cutoffs')?.hooks;
  return {
    cutoffs: stopping?.cutoffs,
    extrapolate: stopping?.extrapolate,
    inertia: onlyOwner(plugins, 'inertia')?.hooks.inertia,
    neighbourhood: onlyOwner(plugins, 'neighbourhood')?.hooks.neighbourhood,
    search: method?.hooks.search,
    iterationLength: method?.hooks.iterationLength,
    localSearches: plugins.filter((plugin) => plugin !== method).flatMap(({ hooks }) => hooks.localSearch ?? []),
  };
}
