import { option, OptionError, readOptions, type Hooks, type Plugin } from '@pso/core';
import { Descents } from './descents.js';
import { type Plan } from './episode.js';
import { hooksFor } from './hooks.js';
import { Mix } from './mix.js';
import { withoutRepeats } from './novelty.js';
import { Populations } from './populations.js';
import { schedule, type Arm } from './scheduler.js';
import { Starts } from './starts.js';

const PARTS = ['swarm', 'clus', 'coordinate-search', 'bfgs', 'cma'] as const;

/** The options of {@link auto}. */
export interface AutoOptions {
  /**
   * Plugins of your own. Their local searches compete for the budget with the built-in ones, and their inertia or
   * neighbourhood shapes the swarm. Default none.
   */
  plugins?: readonly Plugin[];
  /** Built-in parts to leave out. Default none. */
  without?: readonly ('swarm' | 'clus' | 'coordinate-search' | 'bfgs' | 'cma')[];
}

function* plan(mix: Mix, starts: Starts, guests: Hooks[]): Plan {
  const { context } = mix;
  const descents = new Descents(mix);
  const populations = new Populations(mix, starts, descents);
  const guestArms = guests.flatMap(({ localSearch }): Arm | [] =>
    localSearch ? { weight: 2, handicap: 10, play: populations.guest(localSearch) } : [],
  );

  // The opening solves what is smooth or separable, and finds out quickly when the objective is neither.
  for (const arm of guestArms) arm.best = yield* arm.play();
  yield* descents.descend(yield* descents.step(context.best), 0.1);
  yield* descents.searchAxes('return');
  starts.remember(context.best);

  const arms: Arm[] = [
    { weight: 4, handicap: 500, play: () => populations.wideCma() },
    { weight: 1.2, handicap: 250, play: () => populations.narrowCma() },
    { weight: 0.4, handicap: 250, play: () => populations.flock() },
    { weight: 4, handicap: 600, isUnranked: true, play: () => descents.resume() },
    { weight: 1.5, handicap: 100, play: () => descents.from(() => starts.anywhere(), 0.1) },
    { weight: 1.2, handicap: 200, play: () => descents.from(() => starts.mutant(), 0.02) },
    { weight: 0.4, handicap: 100, play: () => descents.from(() => starts.blend(), 0.02) },
    ...guestArms,
  ];
  yield* schedule(arms, context, function* (found, isGain) {
    if (isGain) yield* descents.polish();
    starts.remember(isGain ? context.best : found);
  });
}

/** The hook that one guest at most may have. */
function single<Name extends 'inertia' | 'neighbourhood'>(hook: Name, guests: Hooks[], plugins: readonly Plugin[]) {
  const [owner, rival] = plugins.filter((_, i) => guests[i][hook]);
  if (rival) throw new OptionError(`plugins: "${owner.name}" and "${rival.name}" both set the ${hook}. Keep one.`);
  return guests.find((hooks) => hooks[hook])?.[hook];
}

/** A mix of the swarm, CLUS, CMA-ES, BFGS and coordinate search that gives the budget to whichever is paying off. */
export function auto(options?: AutoOptions): Plugin {
  const isPartList = (value: unknown) => Array.isArray(value) && value.every((part) => PARTS.includes(part as never));
  const { plugins, without } = readOptions('auto', options, {
    plugins: option.custom<readonly Plugin[]>([], 'an array of plugins', Array.isArray),
    without: option.custom<readonly string[]>([], `an array with any of ${PARTS.join(', ')}`, isPartList),
  });
  return {
    name: 'auto',
    apiVersion: 1,
    setup(context) {
      const mix = new Mix(context, without);
      const size = mix.has('swarm') ? 4 + Math.min(context.box.dimension, 36) : 1;
      const starts = new Starts(mix);
      context.swarm.restart({ size: mix.inBatches(size) });
      context.swarm.rest();
      const guests = plugins.map((plugin) => context.use(plugin));
      const createPlan = () => withoutRepeats(plan(mix, starts, guests), mix, starts);
      return {
        inertia: single('inertia', guests, plugins),
        neighbourhood: single('neighbourhood', guests, plugins),
        ...hooksFor(createPlan, () => starts.mutant(), context),
      };
    },
  };
}
