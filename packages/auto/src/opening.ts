import type { ScoredPoint, Search } from '@pso/core';
import { coordinateSearch } from '@pso/local-search-interp';
import { FIRST_STEP, type Descents } from './descents.js';
import type { Parts } from './parts.js';
import type { Rivals } from './rivals.js';
import type { Starts } from './starts.js';
import { isConstrained } from './scores.js';

/** With real variables the surrogate only picks where to descend from, so it gets this share at most. */
const SURROGATE_SHARE = 1 / 3;
const SURROGATE_PER_VARIABLE = 3;
/** Past this many evaluations the surrogate has had to forget too many to stay ahead. */
const MAX_SURROGATE_OPENING = 200;
/** The first this many values, which are spread over the box, tell how much the objective varies. */
const SPREAD_SAMPLES = 10;
/** Searching every axis takes about this many evaluations a variable, and is not begun with fewer left. */
const AXIS_SEARCH_COST = 25;
/** Where that search follows a descent, it can spend long for little, so it gets at most this share of what is left. */
const LATE_AXIS_SHARE = 1 / 3;
/** Above this share of the objective's variation, noise lets CMA-ES get further than a descent does. */
const MAX_NOISE_FOR_DESCENT = 1e-5;
/** With more variables than this, CMA-ES is so slow that a descent pays even on a noisy objective. */
const MAX_DIMENSION_TO_SKIP_DESCENT = 30;
/** The first descent is checked for ruggedness this many times, after about one iteration each. */
const RUGGEDNESS_CHECKS = 4;
const ITERATIONS_PER_CHECK = 1.2;
/** The mean squared distance of two random points in a variable, roughly, in fractions of its range. */
const TYPICAL_SQUARE_DISTANCE = 0.1;
/** A move whose mean square is smaller than this was only the probe of a gradient. */
const MIN_SQUARE_MOVE = 1e-10;
/** A basin is a mere dimple if its curvature, carried across the box, would give this many times the real variation. */
const DIMPLE_RATIO = 50;

/** What the opening found out. */
export interface Findings {
  /** Whether the objective is too rugged or too noisy for a descent to get far. */
  isRough: boolean;
  /** How much the first descent gained. */
  descentGain: number;
}

/** Until how many evaluations the surrogate leads the search. The fewer real variables, the longer. */
export function surrogateOpening({ hasSurrogate, realShare, budget, context }: Parts): number {
  if (!hasSurrogate) return 0;
  if (realShare === 1) return Math.min(SURROGATE_SHARE * budget, SURROGATE_PER_VARIABLE * context.box.dimension + 1);
  return Math.min((1 - realShare * (1 - SURROGATE_SHARE)) * budget, MAX_SURROGATE_OPENING);
}

/** The start of a run. It solves what is smooth or separable, and finds out quickly when the objective is neither. */
export class Opening {
  private readonly firstValues: number[] = [];

  constructor(
    private readonly parts: Parts,
    private readonly starts: Starts,
    private readonly descents: Descents,
    private readonly rivals: Rivals,
  ) {}

  /** Looks over the whole box for a point to start from. */
  *survey(): Search {
    const { parts } = this;
    const { context } = parts;
    // A run that has departed from its journal has done this. Skipping it also lets the next resumption replay.
    if (context.iteration > 0 && parts.realShare === 1) return;
    // A guess is worth a descent of its own, when that is as cheap as it is with residuals.
    if (parts.isLeastSquares(context.best)) yield* this.descents.descend(context.best, FIRST_STEP.far);
    const task = parts.hasSurrogate ? parts.joinSurrogate() : parts.taskOf(this.centreAndSwarm());
    task.onBatch = (batch, scores) => {
      this.rivals.note(batch, scores);
      const values = scores.map(({ value }) => value).filter(Number.isFinite);
      this.firstValues.push(...values.slice(0, SPREAD_SAMPLES - this.firstValues.length));
    };
    const end = surrogateOpening(parts) * (1 - this.rivals.allowance / parts.budget);
    yield* task.run(Infinity, () => !parts.hasSurrogate || context.evaluations < end);
    yield* this.rivals.tuneAll();
  }

  /** Searches the axes and descends, as far as the objective's precision allows. With `mayPause`, not into a dimple. */
  *exploit(mayPause: boolean): Search<Findings> {
    const { parts, descents } = this;
    const { context } = parts;
    const { dimension } = context.box;
    yield* descents.alongLattice(context.best);
    if (parts.isLeastSquares(context.best)) {
      yield* descents.descendFromBest(FIRST_STEP.far);
      return { isRough: false, descentGain: Infinity };
    }
    if (context.precision.kind === 'unknown') yield* context.measurePrecision(context.best);
    const variation = this.variation();
    const noise = context.precision.kind === 'noisy' ? context.precision.errorAt(context.best.value) : 0;
    const isNoisy = noise > MAX_NOISE_FOR_DESCENT * variation;
    if (isNoisy && dimension <= MAX_DIMENSION_TO_SKIP_DESCENT) return { isRough: true, descentGain: 0 };

    // The axis search cannot follow a constraint, and crawls along an unbounded axis, so a descent then goes first.
    const hasConstraints = isConstrained(context.best);
    const isDescentFirst = hasConstraints || context.box.scales.includes('unbounded');
    if (!isNoisy && !isDescentFirst) yield* this.searchAxes();
    const start = context.best;
    const isRough = yield* this.firstDescent(mayPause && !hasConstraints ? variation : Infinity);
    const descentGain = start.value - context.best.value;
    if (!isNoisy && isDescentFirst) {
      yield* this.leaveSaddle(start);
      yield* this.searchAxes(LATE_AXIS_SHARE * parts.remaining());
      yield* descents.descendFromBest(FIRST_STEP.close);
    }
    return { isRough, descentGain };
  }

  /** In place of the whole opening: just enough to tell the user how precise the objective is. */
  *measureAtCentre(): Search {
    const { context } = this.parts;
    if (!this.parts.hasSurrogate) yield [this.starts.centre()];
    else yield* this.parts.joinSurrogate().run(1);
    yield* context.measurePrecision(context.best);
  }

  /** A descent that has not left its start may be on a saddle, as it is at the centre of a symmetric problem. */
  private *leaveSaddle(start: ScoredPoint): Search {
    const { parts, starts } = this;
    const { best } = parts.context;
    if (parts.realShare === 0 || parts.meanSquareDistance(start, best) > MIN_SQUARE_MOVE) return;
    yield* this.descents.from(() => starts.near(best.point, FIRST_STEP.far), FIRST_STEP.far);
  }

  private *searchAxes(limit = Infinity): Search {
    const { parts } = this;
    const { best, box } = parts.context;
    if (parts.remaining() <= AXIS_SEARCH_COST * box.dimension) return;
    yield* parts.begin(coordinateSearch({ whenCoupled: 'return' }), best).run(limit);
  }

  private *centreAndSwarm(): Search {
    const { batchSize } = this.parts.context;
    yield [this.starts.centre(), ...Array.from({ length: batchSize - 1 }, () => this.starts.anywhere())];
    if (this.parts.has('swarm')) yield* this.parts.moveSwarm();
  }

  /** How far a typical point lies above the best, or `Infinity` if that is not known. */
  private variation(): number {
    const sorted = this.firstValues.toSorted((a, b) => a - b);
    const rise = sorted[sorted.length >> 1] - this.parts.context.best.value;
    return rise > 0 ? rise : Infinity;
  }

  /** Returns whether it was paused, because its steps show a curvature far beyond the objective's `variation`. */
  private *firstDescent(variation: number): Search<boolean> {
    const { parts, descents } = this;
    const task = descents.beginLeading();
    for (let check = 0; check < RUGGEDNESS_CHECKS; check++) {
      const before = task.best;
      const after = yield* task.run(ITERATIONS_PER_CHECK * descents.iterationCost);
      const squareMove = parts.meanSquareDistance(before, after);
      const impliedVariation = ((before.value - after.value) / squareMove) * TYPICAL_SQUARE_DISTANCE;
      if (squareMove > MIN_SQUARE_MOVE && impliedVariation > DIMPLE_RATIO * variation) return true;
    }
    yield* descents.untilItCrawls(task);
    const stepped = task.isDone ? yield* descents.alongLattice(task.best) : task.best;
    if (stepped !== task.best) yield* descents.descend(stepped, FIRST_STEP.far);
    return false;
  }
}
