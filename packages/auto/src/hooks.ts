import { Task, withSpareWork, type Hooks, type PluginContext, type Search } from '@pso/core';

// An iteration is long enough for a gain to be likely, so that `stall` means what it does for the swarm.
const MIN_ITERATION = 100;
const ITERATION_PER_VARIABLE = 10;
const MAX_ITERATION = 10_000;
const MIN_BATCHES_PER_ITERATION = 4;

function iterationLength({ box, batchSize }: PluginContext): number {
  const byDimension = Math.min(ITERATION_PER_VARIABLE * box.dimension, MAX_ITERATION);
  return Math.max(MIN_ITERATION, byDimension, MIN_BATCHES_PER_ITERATION * batchSize);
}

/** The plan as a local search, for a wrapper such as `every`. Each call goes on with it for one iteration. */
function asLocalSearch(createPlan: () => Search, context: PluginContext): () => Search {
  let plan: Task | undefined;
  return function* () {
    plan ??= new Task(createPlan(), context.best, context.box);
    yield* plan.run(iterationLength(context));
  };
}

export function hooksFor(createPlan: () => Search, spareWork: () => Search, context: PluginContext): Hooks {
  return {
    search: withSpareWork(createPlan, spareWork),
    iterationLength: () => iterationLength(context),
    localSearch: asLocalSearch(createPlan, context),
  };
}
