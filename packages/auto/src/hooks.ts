import type { Candidate, Hooks, PluginContext, Score, Search } from '@pso/core';

// An iteration is long enough for a gain to be likely, so that `stall` means what it does for the swarm.
const MIN_ITERATION = 100;
const ITERATION_PER_VARIABLE = 10;
const MAX_ITERATION = 10_000;
const MIN_BATCHES_PER_ITERATION = 4;

function iterationLength({ box, batchSize }: PluginContext): number {
  const byDimension = Math.min(ITERATION_PER_VARIABLE * box.dimension, MAX_ITERATION);
  return Math.max(MIN_ITERATION, byDimension, MIN_BATCHES_PER_ITERATION * batchSize);
}

/** The plan as a whole method. With the `steady` schedule, further calls keep the workers busy while it waits. */
function asMethod(createPlan: () => Search, spareWork: () => Search): () => Search {
  let isPlanRunning = false;
  return function* () {
    if (isPlanRunning) return yield* spareWork();
    isPlanRunning = true;
    try {
      yield* createPlan();
    } finally {
      isPlanRunning = false;
    }
  };
}

/** The plan as a local search, for a wrapper such as `every`. Each call goes on with it for one iteration. */
function asLocalSearch(createPlan: () => Search, context: PluginContext): () => Search {
  let plan: Search | undefined;
  let batch: readonly Candidate[] | undefined;
  let scores: readonly Score[] = [];
  return function* () {
    plan ??= createPlan();
    for (let spent = 0; spent < iterationLength(context); spent += scores.length) {
      // A call that was closed at a batch leaves it to the next.
      batch ??= plan.next(scores).value ?? undefined;
      if (!batch) return;
      scores = yield batch;
      batch = undefined;
    }
    // The plan moves the swarm itself, when it wants to.
    context.swarm.rest();
  };
}

export function hooksFor(createPlan: () => Search, spareWork: () => Search, context: PluginContext): Hooks {
  return {
    search: asMethod(createPlan, spareWork),
    iterationLength: () => iterationLength(context),
    localSearch: asLocalSearch(createPlan, context),
  };
}
