import { compareScores, option, readOptions, refuseExtraArguments } from '@pso/core';
import type { Hooks, Plugin, PluginContext, Search } from '@pso/core';
import { power } from '@pso/numerics';
import { AssistedStrategy } from './assisted.js';
import { defaultPopulation } from './parameters.js';
import { DiagonalShape, FullShape } from './shape.js';
import { Watch } from './stopping.js';
import { Strategy } from './strategy.js';

/** The options of {@link cma}. */
export interface CmaOptions {
  /** The first step size, as a fraction of each variable's range. Default 0.2. */
  sigma?: number | undefined;
  /** λ, the samples in a generation, rounded up to a multiple of `batchSize`. Default 4 + ⌊3 ln D⌋. */
  populationSize?: number | undefined;
  /** Whether to learn only each variable's scale, at a cost linear in D. Default: above 100 dimensions. */
  diagonal?: boolean | undefined;
  /**
   * Whether each call after the first starts from a random point with twice the population (IPOP), up to 512 times the
   * first. Otherwise every call starts from the point that it is given. Default `true`.
   */
  restarts?: boolean | undefined;
  /**
   * Whether a quadratic model ranks the samples for as long as it fits. That saves most of the evaluations on smooth
   * objectives, for up to a millisecond of computing each. The plugin can then also be the whole method. Default `false`.
   */
  model?: boolean | undefined;
}

const MAX_FULL_DIMENSION = 100;
const MAX_FORCED_DIMENSION = 5000;
const MIN_POPULATION = 4;
const MAX_DOUBLINGS = 9;
/** Limits the memory that a population takes. */
const MAX_COORDINATES = 4e6;

const rules = {
  sigma: option.number(0.2, { above: 0, max: 1 }),
  populationSize: option.integer(undefined, { min: MIN_POPULATION, max: 1e5 }),
  diagonal: option.custom<boolean, undefined>(undefined, 'true or false', (value) => typeof value === 'boolean'),
  restarts: option.boolean(true),
  model: option.boolean(false),
};

type Settings = ReturnType<typeof readOptions<typeof rules>>;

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

function* evolveAssisted(strategy: AssistedStrategy, batchSize: number): Search {
  while (!strategy.isSpent) {
    const samples = Array.from({ length: batchSize }, () => strategy.ask()).filter((sample) => sample !== undefined);
    const scores = yield samples.map(({ point }) => point);
    samples.forEach((sample, k) => strategy.tell(sample, scores[k]));
  }
}

/** The runs of one `cma` plugin within an optimization. */
class Runs {
  private count = 0;

  constructor(
    private readonly settings: Settings,
    private readonly context: PluginContext,
  ) {}

  /** The next run. Its population is rounded up to a multiple of `batchSize`. */
  begin(start: readonly number[]): Strategy {
    const { sigma, populationSize, diagonal, restarts } = this.settings;
    const { box, random, batchSize } = this.context;
    const { dimension, lower, upper } = box;
    const doublings = restarts ? Math.min(this.count++, MAX_DOUBLINGS) : 0;
    const wanted = (populationSize ?? defaultPopulation(dimension)) * power(2, doublings);
    const affordable = Math.max(MIN_POPULATION, MAX_COORDINATES / dimension);
    const lambda = batchSize * Math.ceil(Math.min(wanted, affordable) / batchSize);
    const mean = doublings ? lower.map((bound, j) => random.between(bound, upper[j])) : start;
    const isDiagonal = diagonal ?? dimension > MAX_FULL_DIMENSION;
    return new Strategy(
      box,
      mean,
      sigma,
      lambda,
      isDiagonal ? new DiagonalShape(dimension) : FullShape.identity(dimension),
    );
  }
}

function assistedHooks(runs: Runs, context: PluginContext): Hooks {
  const begin = (start: readonly number[]) => new AssistedStrategy(runs.begin(start), context);
  let shared: AssistedStrategy | undefined;
  return {
    localSearch: (start) => evolveAssisted(begin(start.point), context.batchSize),
    // With the steady schedule each call is one worker's, and all calls work on the same run.
    *search() {
      const batchSize = context.schedule === 'steady' ? 1 : context.batchSize;
      for (;;) {
        if (!shared || shared.isSpent) shared = begin(context.best.point);
        yield* evolveAssisted(shared, batchSize);
      }
    },
  };
}

/** Active CMA-ES, for ill-conditioned, rugged or non-smooth objectives. Each call is one run, until it stops paying. */
export function cma(options?: CmaOptions): Plugin {
  refuseExtraArguments('cma', arguments, 1);
  const settings = readOptions('cma', options, rules);
  return {
    name: 'cma',
    apiVersion: 1,
    setup(context) {
      const { dimension } = context.box;
      if (settings.diagonal === false) {
        option.integer(dimension, { max: MAX_FORCED_DIMENSION })(dimension, 'with diagonal: false, the dimension');
      }
      const runs = new Runs(settings, context);
      if (settings.model) return assistedHooks(runs, context);
      return { localSearch: (start) => evolve(runs.begin(start.point), context) };
    },
  };
}
