import type { Hooks, ScoredPoint, Search } from '@pso/core';
import { clus } from '@pso/local-search-clus';
import { cma } from '@pso/local-search-cma';
import { power } from '@pso/numerics';
import { FIRST_STEP, type Descents } from './descents.js';
import type { Parts } from './parts.js';
import type { Starts } from './starts.js';
import { unscored } from './scores.js';

/** CMA-ES over the whole box. Sizes are multiples of the default population, and lengths fractions of each range. */
const WIDE = { sigma: 0.2, margin: 0.25, firstSize: 4, growth: 2.5, maxSize: 400, shareOfRest: 0.8 };
/** How many generations a wide run is first expected to take. */
const WIDE_GENERATIONS = { base: 50, perVariable: 10 };
/** CMA-ES with a small step, drawn evenly in the logarithm between two lengths. */
const NARROW = { maxSigma: 0.1, minSigma: 0.003, maxSize: 3, chanceFromBest: 0.3 };
/** A run that crawls along a curved valley would take the whole budget, so each has a limit. */
const RUN_LIMIT = { generations: 200, generationsPerVariable: 20, evaluationsPerPair: 100 };
/** The swarm is quicker than the paper's, since it must cross the box within one turn. */
const SWARM = { size: 20, maxVelocity: 0.3, clusTrials: 40, clusRadius: 0.1 };
/** The swarm's turn ends after this many moves that each close less than this share of its gap to the best point. */
const SWARM_PATIENCE = 15;
const SWARM_MIN_GAIN = 0.02;
/** A swarm that leads the run takes this share of its gain so far as its gap. */
const GAP_WHEN_LEADING = 1e-3;

/** The usual population of CMA-ES. */
export const defaultPopulation = (dimension: number) => 4 + Math.floor(3 * Math.log(dimension));

/** The searches that move many points together: for objectives that are rugged, noisy or not smooth. */
export class Populations {
  private readonly smallest: number;
  private widePopulation = 0;
  private wideGenerations: number;

  constructor(
    private readonly parts: Parts,
    private readonly starts: Starts,
    private readonly descents: Descents,
  ) {
    const { dimension } = parts.context.box;
    this.smallest = defaultPopulation(dimension);
    this.wideGenerations = WIDE_GENERATIONS.base + WIDE_GENERATIONS.perVariable * dimension;
  }

  /** CMA-ES over the whole box, with a population that grows as far as the budget can see through. */
  *wideCma(): Search<ScoredPoint> {
    const { parts, smallest } = this;
    const { best, evaluations } = parts.context;
    const affordable = (WIDE.shareOfRest * parts.profile.remaining) / this.wideGenerations;
    const wanted = WIDE.growth * this.widePopulation || Math.min(WIDE.firstSize * smallest, affordable / 2);
    const size = Math.round(Math.max(smallest, Math.min(wanted, affordable, WIDE.maxSize * smallest)));
    this.widePopulation = size;
    const start = affordable < smallest ? best : unscored(this.starts.anywhere(WIDE.margin));
    const found = yield* this.evolve(start, size, WIDE.sigma);
    const generations = (parts.context.evaluations - evaluations) / parts.inBatches(size);
    this.wideGenerations = (this.wideGenerations + generations) / 2;
    return found;
  }

  /** CMA-ES with a small step, from the best point or from anywhere. */
  narrowCma(): Search<ScoredPoint> {
    const { random, best } = this.parts.context;
    const sigma = NARROW.maxSigma * power(NARROW.minSigma / NARROW.maxSigma, random.next());
    const size = Math.round(this.smallest * power(NARROW.maxSize, random.next() ** 2));
    const start = random.next() < NARROW.chanceFromBest ? best.point : this.starts.anywhere();
    return this.evolve(unscored(start), size, sigma);
  }

  /** A fresh swarm with CLUS, for as long as it gains on the best point. */
  *freshSwarm(): Search<ScoredPoint> {
    const { parts } = this;
    const { context } = parts;
    const { swarm } = context;
    const maxT = parts.inBatches(SWARM.clusTrials);
    const collective = clus({ donor: 'same-dimension', maxT, relativeRadius: SWARM.clusRadius });
    const { localSearch }: Hooks = parts.has('clus') ? context.use(collective) : {};
    parts.restartSwarm({ size: parts.inBatches(SWARM.size), maxVelocity: SWARM.maxVelocity, boundary: 'reflect' });
    yield* swarm.move();
    const first = swarm.leader;
    for (let idleMoves = 0; idleMoves < SWARM_PATIENCE;) {
      const before = swarm.leader;
      if (parts.has('swarm')) yield* swarm.move();
      if (localSearch) yield* localSearch(swarm.leader);
      const { value, violation } = swarm.leader;
      const gap = value - context.best.value || GAP_WHEN_LEADING * (first.value - value);
      const hasGained =
        violation < (1 - SWARM_MIN_GAIN) * before.violation || before.value - value > SWARM_MIN_GAIN * gap;
      idleMoves = hasGained ? 0 : idleMoves + 1;
    }
    return yield* this.descents.descend(swarm.leader, FIRST_STEP.close);
  }

  private evolve(start: ScoredPoint, populationSize: number, sigma: number): Search<ScoredPoint> {
    const { dimension } = this.parts.context.box;
    const generations = RUN_LIMIT.generations + RUN_LIMIT.generationsPerVariable * dimension;
    const limit = this.parts.inBatches(populationSize) * generations + RUN_LIMIT.evaluationsPerPair * dimension ** 2;
    return this.parts.begin(cma({ populationSize, sigma }), start).run(limit);
  }
}
