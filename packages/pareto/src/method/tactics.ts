import { Task, type Plugin, type PluginContext, type Score, type ScoredPoint, type Search } from '@pso/core';
import { bfgs } from '@pso/local-search-bfgs';
import { cma } from '@pso/local-search-cma';
import { coordinateSearch } from '@pso/local-search-interp';
import type { Vector } from '../goals.js';
import type { Population } from './population.js';
import type { Tactic, Turn } from './shares.js';
import type { Variation } from './variation.js';

/** Tuned on pairs of BBOB functions, and on ZDT, DTLZ and WFG. */
const SHARES = {
  variation: { claim: 6, worth: 1 },
  descent: { claim: 1, worth: 10 },
  axes: { claim: 1, worth: 10 },
  evolution: { claim: 3, worth: 3 },
  guest: { claim: 2, worth: 10 },
};
/** CMA-ES needs a budget of this many evaluations for each variable to be of use. */
const MIN_BUDGET_PER_VARIABLE_FOR_CMA = 400;
/** It has this many samples, and this many more for each e-fold of the variables. */
const LARGE_POPULATION = { base: 12, perLogarithm: 9 };
/** After the first for each objective, this share of the searches aims at an end of the front. */
const END_SHARE = 0.3;
/** No objective has less weight than this, so that a search does not give all of it up for a trifle. */
const LEAST_WEIGHT = 0.01;
/** A descent is dropped when a turn gains less than this share of what its best did. */
const FADED = 0.01;

interface SearchSettings extends Pick<Tactic, 'claim' | 'worth'> {
  readonly plugin: Plugin;
  /** Whether it starts from a random point, and not from the front. */
  readonly isFresh?: boolean;
  /** Whether it is left once its gains have faded. Other searches go on until they end. */
  readonly isDescent?: boolean;
}

/** Runs a local search on one weighted sum after another. */
class WeightedTactic implements Tactic {
  readonly claim: number;
  readonly worth: number;
  private task: Task | undefined;
  /** Of the present turn. */
  private gain = 0;
  private searchCount = 0;
  private bestTurn = 0;

  constructor(
    private readonly settings: SearchSettings,
    private readonly population: Population,
    private readonly context: PluginContext,
  ) {
    this.claim = settings.claim;
    this.worth = settings.worth;
  }

  *play(limit: number): Search<Turn> {
    this.population.settle();
    if (!this.task || this.task.isDone) this.task = this.begin();
    const { task } = this;
    const before = task.spent;
    this.gain = 0;
    yield* task.run(limit);
    const { gain } = this;
    this.bestTurn = Math.max(this.bestTurn, gain);
    if (this.settings.isDescent && gain < FADED * this.bestTurn) task.close();
    return { spent: task.spent - before, gain };
  }

  close(): void {
    this.task?.close();
  }

  private begin(): Task {
    const { population, context, settings } = this;
    const weights = this.nextWeights();
    const best = population.least(weights);
    const unscored = { value: Infinity, violation: Infinity, constraints: [], equalities: [] };
    const start: ScoredPoint = settings.isFresh ? { ...unscored, point: population.anywhere() } : best;
    const { localSearch } = context.use(settings.plugin, {
      objective: ({ values }) => values!.reduce((sum, value, k) => sum + weights[k] * value, 0),
      best,
      drawPoint: () => population.parent(),
    });
    const task = new Task(localSearch!(start), start, context.box);
    task.onBatch = (_, scores) => this.credit(scores);
    this.bestTurn = 0;
    return task;
  }

  private credit(scores: readonly Score[]): void {
    const { population } = this;
    // The points of one batch lie close together, so their gains do not add up.
    this.gain += scores.reduce((most, score) => Math.max(most, population.gainOf(score)), 0);
    population.settle();
  }

  /** Equal weights first, then each end of the front, and then any. */
  private nextWeights(): Vector {
    const { population } = this;
    const { random, objectiveCount } = this.context;
    const { weights } = population.scale;
    if (!population.hasFront) return new Array<number>(objectiveCount).fill(1);
    const order = this.searchCount++;
    if (order === 0) return weights;
    const towards = (end: number) => weights.map((weight, k) => weight * (k === end ? 1 : LEAST_WEIGHT));
    if (order <= objectiveCount) return towards(order - 1);
    if (random.next() < END_SHARE) return towards(random.integer(objectiveCount));
    return population.randomPlace().map((share, k) => weights[k] * (1 - share + LEAST_WEIGHT));
  }
}

/** The descent and the small moves come first. */
export function tacticsOf(
  context: PluginContext,
  population: Population,
  variation: Variation,
  guests: readonly Plugin[],
  budget: number,
): Tactic[] {
  const { box, batchSize } = context;
  const populationSize = Math.round(LARGE_POPULATION.base + LARGE_POPULATION.perLogarithm * Math.log(box.dimension));
  const searches: SearchSettings[] = [
    { ...SHARES.descent, plugin: bfgs(), isDescent: true },
    ...guests.map((plugin) => ({ ...SHARES.guest, plugin })),
    { ...SHARES.axes, plugin: coordinateSearch({ rest: 0 }) },
  ];
  if (budget > MIN_BUDGET_PER_VARIABLE_FOR_CMA * box.dimension) {
    searches.push({ ...SHARES.evolution, plugin: cma({ populationSize }), isFresh: true });
  }
  const [descent, ...others] = searches.map((settings) => new WeightedTactic(settings, population, context));
  return [descent, { ...SHARES.variation, play: (limit) => variation.run(limit, batchSize) }, ...others];
}
