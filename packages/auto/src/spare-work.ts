// With the `steady` schedule: what a worker does while the portfolio waits for its slowest point.
import type { Hooks, Search } from '@pso/core';
import { cma } from '@pso/local-search-cma';
import type { Parts } from './parts.js';
import type { Starts } from './starts.js';

/** Up to this many evaluations for each variable, the surrogate makes more of single points than CMA-ES does. */
const MAX_HORIZON_FOR_SURROGATE = 30;
/** With uneven durations, the slowest of a batch takes about this many times as long as the average. */
const SLOWEST_OF_BATCH = 4;
/** A descent by gradients needs about this many batches, one after another, to get anywhere. */
const MIN_ROUNDS = 60;

export class SpareWork {
  private evolution: Hooks | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly starts: Starts,
  ) {}

  /** Whether so many workers share the budget that this work does better than members that wait for whole batches. */
  get suitsAllWorkers(): boolean {
    const { context, profile } = this.parts;
    const { schedule, batchSize, statedLimits } = context;
    const isShortOfRounds =
      batchSize > SLOWEST_OF_BATCH && statedLimits.maxEvaluations < MIN_ROUNDS * SLOWEST_OF_BATCH * batchSize;
    return schedule === 'steady' && isShortOfRounds && profile.horizon > MAX_HORIZON_FOR_SURROGATE && this.hasEvolution;
  }

  private get hasEvolution(): boolean {
    return this.parts.has('cma') && this.parts.has('surrogate');
  }

  /** One worker's part. All calls share one surrogate, and one run of CMA-ES with a model. */
  *run(): Search {
    const { parts } = this;
    const { context, surrogate, profile } = parts;
    while (profile.horizon <= MAX_HORIZON_FOR_SURROGATE) {
      const task = parts.beginModel(surrogate, context.best);
      yield* task.run();
      if (task.spent === 0) break;
    }
    if (this.hasEvolution) {
      this.evolution ??= context.use(cma({ model: true }));
      yield* this.evolution.search!();
    }
    for (;;) yield [this.starts.mutant()];
  }
}
