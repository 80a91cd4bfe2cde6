import type { Score, ScoredPoint, Search, Task } from '@pso/core';
import { cma } from '@pso/local-search-cma';
import { Averaging } from './averaging.js';
import { FIRST_STEP, type Descents } from './descents.js';
import type { Findings } from './opening.js';
import type { Parts } from './parts.js';
import { defaultPopulation } from './populations.js';
import type { Tactic } from './standings.js';
import type { Starts } from './starts.js';
import { unscored, type Turn } from './scores.js';

/** Up to this many evaluations a variable, there is no room for the large populations that rugged objectives need. */
const MAX_SMALL_BUDGET = 300;
/** With more variables than this, a model is slow to fit and saves little. */
const MAX_DIMENSION = 40;
/** Up to these budgets, for each variable and in all, the surrogate explores better than CMA-ES does. */
const MAX_TINY_PER_VARIABLE = 30;
const MAX_TINY = 150;
/** What is kept for the end: a share of the budget, and for a descent at most so many of its iterations. */
const AVERAGING_SHARE = 0.25;
const DESCENT_SHARE = 0.15;
const DESCENT_ITERATIONS = 10;
/** Noise averages out over a population of this many times the usual size. */
const NOISY_POPULATION = 2;
/** The first step size of CMA-ES over the whole box, as a fraction of each range. */
const WIDE_SIGMA = 0.2;
/** A later run starts at least this fraction of each range from the walls. */
const START_MARGIN = 0.1;
/** An error above this share of a descent's gain has stopped it short. */
const LIMITING_ERROR = 1e-4;
/** CMA-ES then goes on with the step size at which the value rises by no more than this many errors. */
const CLEAR_RISE = 10;
const SIGMA_SHRINKAGE = 2.5;
const MIN_SIGMA = 1e-6;

export function isSmallBudget(parts: Parts): boolean {
  const { evaluations, box } = parts.context;
  return box.dimension <= MAX_DIMENSION && evaluations + parts.remaining() <= MAX_SMALL_BUDGET * box.dimension;
}

export function isTinyBudget({ hasSurrogate, budget, context }: Parts): boolean {
  return hasSurrogate && budget <= Math.min(MAX_TINY_PER_VARIABLE * context.box.dimension, MAX_TINY);
}

/** What follows the opening when evaluations are few: a search with a model, and then a last refinement. */
export class SmallBudget {
  private readonly averaging: Averaging;
  private runs = 0;
  /** The search that explored last. */
  private explorer: Task | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly starts: Starts,
    private readonly descents: Descents,
  ) {
    this.averaging = new Averaging(parts.context);
  }

  /** Whether there are more evaluations left than the closing needs. */
  readonly hasTime = (): boolean => {
    const { parts, descents } = this;
    const remaining = parts.remaining();
    const budget = parts.context.evaluations + remaining;
    if (this.isNoisy()) return remaining > AVERAGING_SHARE * budget;
    return remaining > Math.min(DESCENT_SHARE * budget, DESCENT_ITERATIONS * descents.iterationCost);
  };

  tactics(): Tactic[] {
    const { descents, starts } = this;
    const explore = { weight: 4, handicap: 0, play: () => this.explore() };
    if (this.isNoisy() && this.parts.has('cma')) return [explore];
    return [
      explore,
      { weight: 4, handicap: 20, isUnranked: true, play: () => descents.resume() },
      { weight: 2, handicap: 20, play: () => descents.restart(() => starts.anywhere()) },
    ];
  }

  /** Goes on from where imprecision stopped the first descent, with steps just long enough to rise above the error. */
  *refine({ isRough, descentGain }: Findings): Search {
    const { precision, best } = this.parts.context;
    const error = precision.errorAt(best.value);
    if (isRough || !precision.isImprecise || !this.hasTime() || !(error > LIMITING_ERROR * descentGain)) return;
    const sigma = yield* this.findSigma(1, ([{ value }]) => value - best.value <= CLEAR_RISE * error);
    yield* this.exploreWith(this.beginCma(best, sigma));
  }

  /** Spends the last evaluations on the best point. */
  *close(): Search {
    if (this.isNoisy()) yield* this.averaging.sample();
    else {
      yield* this.descents.descendFromBest(FIRST_STEP.close);
      yield* this.descents.resume();
    }
    if (this.explorer) yield* this.explorer.run();
  }

  private isNoisy(): boolean {
    return this.parts.context.precision.kind === 'noisy';
  }

  private *explore(): Turn {
    const { parts } = this;
    const { context } = parts;
    if (isTinyBudget(parts)) return yield* this.exploreWith(parts.joinSurrogate());
    if (context.schedule === 'steady' && parts.hasModelCma) return yield* this.exploreWith(parts.joinCma());
    if (this.runs++ > 0)
      return yield* this.exploreWith(this.beginCma(unscored(this.starts.anywhere(START_MARGIN)), WIDE_SIGMA));
    // Where the best point lies in a pit within a plateau, samples that land on the plateau tell nothing.
    const isOffPlateau = ([a, b]: readonly Score[]) =>
      a.value !== b.value || a.value === context.best.value || a.violation > 0;
    const sigma = yield* this.findSigma(2, isOffPlateau);
    return yield* this.exploreWith(this.beginCma(context.best, sigma));
  }

  /** Shrinks the step size until `count` samples around the best point pass a test. */
  private *findSigma(count: number, passes: (scores: readonly Score[]) => boolean): Search<number> {
    const { point } = this.parts.context.best;
    let sigma = WIDE_SIGMA;
    while (sigma > MIN_SIGMA && !passes(yield Array.from({ length: count }, () => this.starts.near(point, sigma)))) {
      sigma /= SIGMA_SHRINKAGE;
    }
    return sigma;
  }

  private beginCma(start: ScoredPoint, sigma: number): Task {
    const { parts } = this;
    const populationSize = (this.isNoisy() ? NOISY_POPULATION : 1) * defaultPopulation(start.point.length);
    const task = parts.begin(cma({ model: parts.hasModelCma, sigma, populationSize }), start);
    task.onBatch = (batch, scores) => this.averaging.add(batch, scores);
    return task;
  }

  private exploreWith(task: Task): Turn {
    this.explorer = task;
    return task.run(Infinity, this.hasTime);
  }
}
