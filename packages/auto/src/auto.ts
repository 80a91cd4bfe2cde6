import { option, OptionError, readOptions, refuseExtraArguments, type Hooks, type Plugin } from '@pso/core';
import { earlyStopping } from '@pso/early-stopping';
import { hooksFor } from './hooks.js';
import { Parts } from './parts.js';
import { plan } from './plan.js';
import { SpareWork } from './spare-work.js';
import { Starts } from './starts.js';

/** `clus` is no part of auto, and leaving it out changes nothing. */
const PARTS = ['swarm', 'clus', 'coordinate-search', 'bfgs', 'lm', 'quadratic', 'cma', 'surrogate'] as const;

/** The options of {@link auto}. */
export interface AutoOptions {
  /**
   * Plugins of your own. Their searches compete for the budget with the built-in ones, and their inertia or
   * neighbourhood shapes the swarm. Their rule for stopping early takes the place of ours. Default none.
   */
  plugins?: readonly Plugin[] | undefined;
  /** Built-in parts to leave out. Without `surrogate`, it fits no model of the objective at all. Default none. */
  without?:
    readonly ('swarm' | 'clus' | 'coordinate-search' | 'bfgs' | 'lm' | 'quadratic' | 'cma' | 'surrogate')[] | undefined;
}

/** The guest that has a hook which one at most may have. */
function ownerOf<Name extends 'inertia' | 'neighbourhood' | 'cutoffs'>(
  hook: Name,
  guests: Hooks[],
  plugins: readonly Plugin[],
) {
  const [owner, rival] = plugins.filter((_, i) => guests[i][hook]);
  if (rival) throw new OptionError(`plugins: "${owner.name}" and "${rival.name}" both set the ${hook}. Keep one.`);
  return guests.find((hooks) => hooks[hook]);
}

/** A mix of a surrogate, descents and CMA-ES, that gives the budget to whichever is paying off. */
export function auto(options?: AutoOptions): Plugin {
  refuseExtraArguments('auto', arguments, 1);
  const isPartList = (value: unknown) => Array.isArray(value) && value.every((part) => PARTS.includes(part as never));
  const { plugins, without } = readOptions('auto', options, {
    plugins: option.custom<readonly Plugin[]>([], 'an array of plugins', Array.isArray),
    without: option.custom<readonly string[]>([], `an array with any of ${PARTS.join(', ')}`, isPartList),
  });
  return {
    name: 'auto',
    apiVersion: 1,
    setup(context) {
      context.skipRepeats();
      const parts = new Parts(context, without);
      const starts = new Starts(parts);
      // This comes first, so that a guest can shape the swarm otherwise.
      if (plugins.length > 0) parts.prepareSwarm();
      const guests = plugins.map((plugin) => context.use(plugin));
      const { cutoffs, extrapolate } = ownerOf('cutoffs', guests, plugins) ?? context.use(earlyStopping());
      const spareWork = new SpareWork(parts, starts);
      const createPlan = () => plan(parts, starts, guests, spareWork);
      return {
        inertia: ownerOf('inertia', guests, plugins)?.inertia,
        neighbourhood: ownerOf('neighbourhood', guests, plugins)?.neighbourhood,
        cutoffs,
        extrapolate,
        ...hooksFor(createPlan, () => spareWork.run(), context),
      };
    },
  };
}
