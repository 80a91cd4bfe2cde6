import { isBetter, option, readOptions, refuseExtraArguments, type Plugin, type Rank } from '@pso/core';

/** Every particle's informants. */
type Links = number[][];

/** A topology that depends only on the swarm's size, which a restart may change. */
function lattice(name: string, offsetsFor: (size: number) => number[]): Plugin {
  return {
    name,
    apiVersion: 1,
    setup({ swarm }) {
      let links: Links = [];
      return {
        neighbourhood(particle) {
          const { size } = swarm;
          if (links.length !== size) {
            const offsets = new Set(offsetsFor(size).flatMap((offset) => [offset % size, (size - offset) % size]));
            offsets.delete(0);
            links = Array.from({ length: size }, (_, i) => Array.from(offsets, (offset) => (i + offset) % size));
          }
          return links[particle];
        },
      };
    },
  };
}

/** The options of {@link ring}. */
export interface RingOptions {
  /** How many particles on each side inform a particle, up to 100. Default 1. */
  radius?: number | undefined;
}

/** The particles stand in a circle, and each hears from its nearest neighbours. News spreads slowest this way. */
export function ring(options?: RingOptions): Plugin {
  refuseExtraArguments('ring', arguments, 1);
  const { radius } = readOptions('ring', options, { radius: option.integer(1, { min: 1, max: 100 }) });
  return lattice('ring', (size) => Array.from({ length: Math.min(radius, size) }, (_, i) => i + 1));
}

/**
 * The particles fill a grid of about √size columns, and each hears from those above, below and beside it. Each row
 * runs on into the next and the last into the first, so that a swarm of any size leaves no gap.
 */
export function vonNeumann(options?: Record<string, never>): Plugin {
  refuseExtraArguments('vonNeumann', arguments, 1);
  readOptions('vonNeumann', options, {});
  return lattice('von-neumann', (size) => [1, Math.round(Math.sqrt(size))]);
}

/** The options of {@link randomInformants}. */
export interface RandomInformantsOptions {
  /** How many particles each one informs, drawn with replacement, up to 100. Default 3. */
  count?: number | undefined;
}

/** Each particle informs a few random others. The links are drawn anew after an iteration without a better leader. */
export function randomInformants(options?: RandomInformantsOptions): Plugin {
  refuseExtraArguments('randomInformants', arguments, 1);
  const { count } = readOptions('randomInformants', options, { count: option.integer(3, { min: 1, max: 100 }) });
  return {
    name: 'random-informants',
    apiVersion: 1,
    setup(context) {
      const { swarm, random } = context;
      let links: Links = [];
      let iteration = -1;
      let previous: Rank | undefined;

      function relink(): void {
        links = Array.from({ length: swarm.size }, () => []);
        for (let informant = 0; informant < links.length; informant++) {
          for (let k = 0; k < count; k++) links[random.integer(links.length)].push(informant);
        }
      }

      return {
        neighbourhood(particle) {
          if (iteration !== context.iteration || links.length !== swarm.size) {
            const { leader } = swarm;
            if (!previous || !isBetter(leader, previous) || links.length !== swarm.size) relink();
            [iteration, previous] = [context.iteration, leader];
          }
          return links[particle];
        },
      };
    },
  };
}
