import { withSpareWork, type Hooks, type Plugin, type PluginContext, type Search } from '@pso/core';
import { SurrogateOpening } from './opening.js';
import { Population } from './population.js';
import { share } from './shares.js';
import { tacticsOf } from './tactics.js';
import { Variation } from './variation.js';

/** The surrogate takes milliseconds for a point, which only pays where evaluations are this few. */
const MAX_BUDGET_FOR_SURROGATE = 3000;
const MAX_DIMENSION_FOR_SURROGATE = 30;
/** Without it, the search opens with the centre and random points, this many in all. */
const FIRST_POINTS = 10;
/** From here on there are only small moves, which spread along the front what the searches have found. */
const CLOSING_PROGRESS = 0.8;
/** An iteration is long enough for a gain to be likely, but a small budget still has this many. */
const ITERATION = { evaluations: 100, batches: 4, leastCount: 20 };

function iterationLength({ batchSize }: PluginContext, budget: number): number {
  const usual = Math.max(ITERATION.evaluations, ITERATION.batches * batchSize);
  return Math.max(batchSize, Math.min(usual, Math.ceil(budget / ITERATION.leastCount)));
}

/** The method that needs no tuning: searches on weighted sums lead the front, and small moves fill it in. */
export function defaultMethod(context: PluginContext, guests: readonly Plugin[], usesSurrogate?: boolean): Hooks {
  const { box, batchSize } = context;
  context.skipRepeats();
  const budget = context.evaluations + context.remainingEvaluations;
  const suitsSurrogate = budget <= MAX_BUDGET_FOR_SURROGATE && box.dimension <= MAX_DIMENSION_FOR_SURROGATE;
  const opening = (usesSurrogate ?? suitsSurrogate) ? new SurrogateOpening(context, budget) : undefined;
  const population = new Population(context);
  const variation = new Variation(context, population);

  function* plan(): Search {
    if (opening) yield* opening.run();
    if (context.evaluations < FIRST_POINTS) {
      const centre = box.lower.map((lower, j) => lower / 2 + box.upper[j] / 2);
      const count = batchSize * Math.ceil(FIRST_POINTS / batchSize);
      yield [centre, ...Array.from({ length: count - 1 }, () => population.anywhere())];
    }
    const isOpen = () => context.progress < CLOSING_PROGRESS || !population.hasFront;
    yield* share(tacticsOf(context, population, variation, guests, budget), context, isOpen);
    yield* variation.run(Infinity, context.schedule === 'steady' ? 1 : batchSize);
  }

  function* spareWork(): Search {
    if (opening) yield* opening.run();
    yield* variation.run(Infinity, 1);
  }

  return {
    observe: (evaluated) => population.observe(evaluated),
    iterationLength: () => iterationLength(context, budget),
    search: withSpareWork(plan, spareWork),
  };
}
