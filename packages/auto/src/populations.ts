import type { ScoredPoint, Search } from '@pso/core';
import { cma } from '@pso/local-search-cma';
import { power } from '@pso/numerics';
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

/** The usual population of CMA-ES. */
export const defaultPopulation = (dimension: number) => 4 + Math.floor(3 * Math.log(dimension));

/** Whole runs of CMA-ES: for objectives that are rugged, noisy or not smooth. */
export class Populations {
  private readonly smallest: number;
  private widePopulation = 0;
  private wideGenerations: number;

  constructor(
    private readonly parts: Parts,
    private readonly starts: Starts,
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

  private evolve(start: ScoredPoint, populationSize: number, sigma: number): Search<ScoredPoint> {
    const { dimension } = this.parts.context.box;
    const generations = RUN_LIMIT.generations + RUN_LIMIT.generationsPerVariable * dimension;
    const limit = this.parts.inBatches(populationSize) * generations + RUN_LIMIT.evaluationsPerPair * dimension ** 2;
    return this.parts.begin(cma({ populationSize, sigma }), start).run(limit);
  }
}
