import { createTally, type Tally } from '@pso/core';
import { collectFront, type CollectOptions, type FrontCollector, type FrontPoint } from '@pso/pareto';
import type { Course, FoundFront } from '../run/messages.js';

/** An evaluation or a journal's entry, with only the fields that a point of a front has. */
export function pointOf({ x, values, constraints, equalities, info }: FrontPoint<unknown>): FrontPoint<unknown> {
  return {
    x,
    values,
    ...(constraints && { constraints }),
    ...(equalities && { equalities }),
    ...(info !== undefined && { info }),
  };
}

/** Follows a run's front in the main thread, so that there is a result even if the run's thread never gives one. */
export class FrontKeeper {
  private readonly collector: FrontCollector<FrontPoint<unknown>>;
  /** It finds the nearest miss. */
  private readonly tally: Tally<FrontPoint<unknown>>;

  constructor(private readonly options: CollectOptions) {
    this.collector = collectFront(options);
    this.tally = createTally({ goals: options.goals, equalityTolerance: options.equalityTolerance });
  }

  add(point: FrontPoint<unknown>): void {
    if (!this.collector.add(point)) this.tally.add(point);
  }

  result(course: Course): FoundFront {
    const { evaluations, failures, iterations, stopReason, seed, batchSize, parts, known } = course;
    const front = this.collector.front();
    const feasible = front.length > 0;
    const found = {
      front,
      goals: this.options.goals,
      feasible,
      nearestMiss: feasible ? undefined : this.tally.best,
    };
    return { ...found, evaluations, failures, iterations, stopReason, seed, batchSize, parts, known };
  }
}
