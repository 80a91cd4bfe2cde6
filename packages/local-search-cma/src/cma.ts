import { compareScores, option, readOptions, type Plugin, type PluginContext, type Search } from '@pso/core';
import { defaultPopulation } from './parameters.js';
import { DiagonalShape, FullShape } from './shape.js';
import { Watch } from './stopping.js';
import { Strategy } from './strategy.js';

/** The options of {@link cma}. */
export interface CmaOptions {
  /** The first step size, as a fraction of each variable's range. Default 0.2. */
  sigma?: number;
  /** λ, the samples in a generation, rounded up to a multiple of `batchSize`. Default 4 + ⌊3 ln D⌋. */
  populationSize?: number;
  /** Whether to learn only each variable's scale, at a cost linear in D. Default: above 100 dimensions. */
  diagonal?: boolean;
  /**
   * Whether each call after the first starts from a random point with twice the population (IPOP), up to 512 times the
   * first. Otherwise every call starts from the point that it is given. Default `true`.
   */
  restarts?: boolean;
}

const MAX_FULL_DIMENSION = 100;
const MAX_DOUBLINGS = 9;
/** Limits the memory that a population takes. */
const MAX_COORDINATES = 4e6;

function* evolve(strategy: Strategy, context: PluginContext): Search {
  const watch = new Watch(context.box.dimension, strategy.points.length);
  const ranking = strategy.points.map((_, k) => k);
  for (;;) {
    strategy.sample(context.random);
    const scores = yield strategy.points;
    ranking.sort((a, b) => compareScores(scores[a], scores[b]));
    if (!strategy.update(ranking)) return;
    if (watch.isSpent(scores[ranking[0]], scores[ranking[ranking.length >> 1]], context.best)) return;
  }
}

/** Active CMA-ES, for ill-conditioned, rugged or non-smooth objectives. Each call is one run, until it stops paying. */
export function cma(options?: CmaOptions): Plugin {
  const { sigma, populationSize, diagonal, restarts } = readOptions('cma', options, {
    sigma: option.number(0.2, { above: 0, max: 1 }),
    populationSize: option.integer(undefined, { min: 4, max: 1e5 }),
    diagonal: option.custom<boolean, undefined>(undefined, 'true or false', (value) => typeof value === 'boolean'),
    restarts: option.boolean(true),
  });
  return {
    name: 'cma',
    apiVersion: 1,
    setup(context) {
      const { box, random, batchSize } = context;
      const { dimension, lower, upper } = box;
      if (diagonal === false)
        option.integer(dimension, { max: 5000 })(dimension, 'with diagonal: false, the dimension');
      const Shape = (diagonal ?? dimension > MAX_FULL_DIMENSION) ? DiagonalShape : FullShape;
      let calls = 0;
      return {
        localSearch(start) {
          const doublings = restarts ? Math.min(calls++, MAX_DOUBLINGS) : 0;
          const wanted = (populationSize ?? defaultPopulation(dimension)) * 2 ** doublings;
          const lambda = batchSize * Math.ceil(Math.min(wanted, Math.max(4, MAX_COORDINATES / dimension)) / batchSize);
          const mean = doublings ? lower.map((bound, j) => random.between(bound, upper[j])) : start.point;
          return evolve(new Strategy(box, mean, sigma, lambda, new Shape(dimension)), context);
        },
      };
    },
  };
}
