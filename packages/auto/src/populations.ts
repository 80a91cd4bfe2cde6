import type { Hooks, ScoredPoint } from '@pso/core';
import { clus } from '@pso/local-search-clus';
import { cma } from '@pso/local-search-cma';
import type { Descents } from './descents.js';
import { Leg, type Episode } from './episode.js';
import type { Mix } from './mix.js';
import type { Starts } from './starts.js';

const unscored = (point: readonly number[]): ScoredPoint => ({
  point,
  value: Infinity,
  violation: Infinity,
  constraints: [],
  equalities: [],
});

/** The tactics that move many points together: for objectives that are rugged, noisy or not smooth. */
export class Populations {
  private readonly smallest: number;
  private widePopulation = 0;
  /** How many generations a wide run is expected to take. */
  private wideGenerations: number;

  constructor(
    private readonly mix: Mix,
    private readonly starts: Starts,
    private readonly descents: Descents,
  ) {
    const { dimension } = mix.context.box;
    this.smallest = 4 + Math.floor(3 * Math.log(dimension));
    this.wideGenerations = 50 + 10 * dimension;
  }

  /** CMA-ES over the whole box, with a population that grows as far as the budget can see through. */
  *wideCma(): Episode {
    const { mix, smallest } = this;
    const { best, evaluations } = mix.context;
    const affordable = (0.8 * mix.remaining()) / this.wideGenerations;
    const wanted = 2.5 * this.widePopulation || Math.min(4 * smallest, affordable / 2);
    const size = (this.widePopulation = Math.round(Math.max(smallest, Math.min(wanted, affordable, 400 * smallest))));
    const found = yield* this.evolve(affordable < smallest ? best : unscored(this.starts.anywhere(0.25)), size, 0.2);
    this.wideGenerations = (this.wideGenerations + (mix.context.evaluations - evaluations) / mix.inBatches(size)) / 2;
    return found;
  }

  /** CMA-ES with a small step, from the best point or from anywhere. */
  narrowCma(): Episode {
    const { random, best } = this.mix.context;
    const sigma = 0.1 * 0.03 ** random.next();
    const size = Math.round(this.smallest * 3 ** (random.next() ** 2));
    return this.evolve(unscored(random.next() < 0.3 ? best.point : this.starts.anywhere()), size, sigma);
  }

  /** A fresh swarm with CLUS, for as long as it gains on the best point. */
  *flock(): Episode {
    const { mix } = this;
    const { context } = mix;
    const { swarm } = context;
    const collective = clus({ donor: 'same-dimension', maxT: mix.inBatches(40), relativeRadius: 0.1 });
    const { localSearch }: Hooks = mix.has('clus') ? context.use(collective) : {};
    swarm.restart({ size: mix.inBatches(20), maxVelocity: 0.3, boundary: 'reflect' });
    yield* swarm.move();
    for (let idle = 0, first = swarm.leader; idle < 15; idle++) {
      const before = swarm.leader;
      if (mix.has('swarm')) yield* swarm.move();
      if (localSearch) yield* localSearch(swarm.leader);
      const { value, violation } = swarm.leader;
      const gap = value - context.best.value || 1e-3 * (first.value - value);
      if (violation < 0.98 * before.violation || before.value - value > 0.02 * gap) idle = -1;
    }
    return yield* this.descents.descend(swarm.leader, 0.01);
  }

  /** A user's own search gets what core would give it: a move of the swarm, then a call. */
  guest(localSearch: NonNullable<Hooks['localSearch']>): () => Episode {
    const { context } = this.mix;
    const { stretch } = this.descents;
    let leg: Leg | undefined;
    return function* () {
      if (!leg || leg.isDone) {
        yield* context.swarm.move();
        leg = new Leg(localSearch(context.best), context.best, context.box);
      }
      return yield* leg.play(Math.min(stretch, 1 + context.remainingEvaluations / 4));
    };
  }

  // A run that crawls along a curved valley would take the whole budget, so each has a limit.
  private evolve(start: ScoredPoint, populationSize: number, sigma: number): Episode {
    const { dimension } = this.mix.context.box;
    const limit = this.mix.inBatches(populationSize) * (200 + 20 * dimension) + 100 * dimension ** 2;
    return this.mix.begin(cma({ populationSize, sigma }), start).play(limit);
  }
}
