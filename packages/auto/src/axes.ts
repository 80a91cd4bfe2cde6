import type { ScoredPoint, Search } from '@pso/core';
import { coordinateSearch } from '@pso/local-search-interp';
import { NEARBY } from './descents.js';
import type { Parts } from './parts.js';
import { isConstrained } from './scores.js';

/** The most of the remaining budget that a later sweep may take. */
const SWEEP_SHARE = 0.05;
/** The evaluations for each variable that a budget needs for the first search to pay, and for later sweeps. */
const LEAST_HORIZON = { first: 25, later: 200 };

/** Searches the whole range of one variable at a time, once from each place that the best point moves to. */
export class Axes {
  private searched: ScoredPoint | undefined;

  constructor(private readonly parts: Parts) {}

  /** Whether it should go before the descents. It cannot follow a constraint, and crawls along an unbounded axis. */
  get mayLead(): boolean {
    const { best, box } = this.parts.context;
    return !this.searched && !isConstrained(best) && !box.scales.includes('unbounded');
  }

  get leastHorizon(): number {
    return this.searched ? LEAST_HORIZON.later : LEAST_HORIZON.first;
  }

  get hasNewPlace(): boolean {
    const { parts, searched } = this;
    return !searched || parts.distance(searched, parts.context.best) > NEARBY;
  }

  /** The first search solves an objective whose variables do not interact, and gives up on others. */
  *turn(): Search {
    const { parts } = this;
    const isFirst = !this.searched;
    const { context } = parts;
    // Its test of whether the variables interact must rise above the objective's error.
    if (context.precision.kind === 'unknown') yield* context.measurePrecision(context.best);
    if (parts.profile.isNoisy) return;
    const search = parts.begin(coordinateSearch(isFirst ? { whenCoupled: 'return' } : {}), context.best);
    this.searched = yield* search.run(isFirst ? Infinity : SWEEP_SHARE * parts.profile.remaining);
  }
}
