import { bestOf, isBetter, Task, type PluginContext, type ScoredPoint, type Search } from '@pso/core';
import { bfgs } from '@pso/local-search-bfgs';
import { cma } from '@pso/local-search-cma';
import { coordinateSearch } from '@pso/local-search-interp';
import { levenbergMarquardt } from '@pso/local-search-lm';
import { Exchange } from './exchange.js';
import { jumpAlongAxes } from './jumps.js';
import { latticeDescent } from './lattice.js';
import type { Parts } from './parts.js';
import { isConstrained, type Turn } from './scores.js';

/** The first step of a descent, as a fraction of each range, by how near the start is thought to be to an optimum. */
export const FIRST_STEP = { far: 0.1, near: 0.02, close: 0.01, almostThere: 1e-3 };
/** Two points are in the same place if no variable differs by more than this fraction of its range. */
const NEARBY = 0.003;
/** The most times that a descent alternates between the real variables and the others. */
const MAX_ROUNDS = 10;
const POINTS_PER_LINE_SEARCH = 4;
// BFGS needs iterations in proportion to the dimension, up to the size at which its memory is limited.
const BASE_ITERATIONS = 15;
const ITERATIONS_PER_VARIABLE = 6;
const MAX_COUNTED_VARIABLES = 100;
/** How many turns' worth of evaluations a descent gets in one go, when it trails the best point and when it leads. */
const TURNS_TO_CATCH_UP = 4;
const TURNS_IN_THE_LEAD = 3;
/** A trailing descent has found the best point's basin again once it is within this share of its first distance. */
const SAME_BASIN = 0.03;
/** A descent crawls if, over this many iterations, it stays in place and gains this share of what it did before. */
const CRAWL_WINDOW = 6;
const CRAWL_GAIN = 0.3;
/** The most of the remaining budget that one sweep of the axes may take. */
const SWEEP_SHARE = 0.05;
/** Two descents have ended at the same value if they differ by less than these shares of it and of the descent's gain. */
const SAME_BY_VALUE = 1e-4;
const SAME_BY_GAIN = 1e-6;
/** Among more descents than this, two end alike even on a rugged objective. */
const COMPARED_RESTARTS = 5;

/** The real variables get this many iterations to follow a move of the others. */
const FOLLOWING_ITERATIONS = 4;
/** With an integer of this many values, CMA-ES gets this many turns to take over from steps that crawl. */
const MIN_FINE_VALUES = 100;
const TURNS_FOR_VALLEY = 10;

/** The tactics that go downhill from a point: for objectives that are smooth, at least in each basin. */
export class Descents {
  /** The evaluations of one BFGS iteration, roughly. */
  readonly iterationCost: number;
  /** The evaluations that a descent gets at a time. */
  readonly turnLength: number;
  /** Whether two of the first descents from far apart have ended at the same value. */
  hasFewOptima = false;
  private readonly restartEnds: number[] = [];
  private readonly context: PluginContext;
  /** The last descent that led the run, which may have more to give. */
  private leading: Task | undefined;
  private following: Task | undefined;
  private readonly hasFineIntegers: boolean;

  constructor(private readonly parts: Parts) {
    this.context = parts.context;
    const { dimension, kinds, lower, upper } = this.context.box;
    this.hasFineIntegers = kinds.some((kind, j) => kind === 'integer' && upper[j] - lower[j] >= MIN_FINE_VALUES);
    const iterations = BASE_ITERATIONS + ITERATIONS_PER_VARIABLE * Math.min(dimension, MAX_COUNTED_VARIABLES);
    this.iterationCost = parts.inBatches(dimension) + parts.inBatches(POINTS_PER_LINE_SEARCH);
    this.turnLength = this.iterationCost * iterations;
  }

  /** Sets up a descent from the best point, for the caller to run. */
  beginLeading(): Task {
    this.leading = this.beginAlongReals(this.context.best, FIRST_STEP.far);
    return this.leading;
  }

  /** Along the real variables and along the others, in turn, while both pay. `heldAxis` is a choice to leave alone. */
  *descend(start: ScoredPoint, firstStep: number, heldAxis?: number): Search<ScoredPoint> {
    let here = start;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const task = yield* this.alongReals(here, firstStep);
      here = task.isDone ? yield* this.alongLattice(task.best, heldAxis) : task.best;
      if (here === task.best) break;
    }
    return here;
  }

  /** Moves of one integer or choice, and then of several where constraints may be what stops those. */
  *alongLattice(start: ScoredPoint, heldAxis?: number): Search<ScoredPoint> {
    const { context } = this;
    const stepsFrom = (from: ScoredPoint) => new Task(latticeDescent(from, context, heldAxis), from, context.box);
    const steps = stepsFrom(start);
    let end = yield* steps.run(this.turnLength);
    // Steps along the axes crawl through a slanted valley, which integers with many values can have.
    if (!steps.isDone && heldAxis === undefined && !isConstrained(end) && this.hasFineIntegers) {
      const evolution = this.parts.begin(cma({ sigma: FIRST_STEP.close }), end);
      end = yield* stepsFrom(yield* evolution.run(TURNS_FOR_VALLEY * this.turnLength)).run(this.turnLength);
    }
    if (!isConstrained(end) || heldAxis !== undefined) return end;
    return yield* new Task(new Exchange(end, context).run(), end, context.box).run(this.turnLength);
  }

  /** Moves of the best point's integers and choices, each judged only after the real variables have followed it. */
  *withRealsFollowing(): Turn {
    const { context } = this;
    const { best } = context;
    const { kinds } = context.box;
    const isElsewhere = ({ point }: ScoredPoint) =>
      kinds.some((kind, j) => kind !== 'real' && Math.round(point[j]) !== Math.round(best.point[j]));
    if (!this.following || (isBetter(best, this.following.best) && isElsewhere(this.following.best))) {
      const follow = (moved: ScoredPoint) =>
        this.beginAlongReals(moved, FIRST_STEP.far).run(FOLLOWING_ITERATIONS * this.iterationCost);
      this.following = new Task(new Exchange(best, context, follow).run(), best, context.box);
    }
    return this.following.isDone ? undefined : yield* this.following.run(this.turnLength);
  }

  /** A descent from the best of one batch of points. */
  *from(draw: () => number[], firstStep: number): Turn {
    return yield* this.descend(yield* this.bestOfBatch(draw), firstStep);
  }

  /** A descent from far away, which also tells whether the objective has few optima. */
  *restart(draw: () => number[]): Turn {
    const record = this.context.best;
    const start = yield* this.bestOfBatch(draw);
    if (this.parts.isLeastSquares(record)) return yield* this.descend(start, FIRST_STEP.far);
    const end = yield* this.descend(this.hasFewOptima ? yield* this.jump(start) : start, FIRST_STEP.far);
    if (this.restartEnds.length < COMPARED_RESTARTS) {
      const tolerance = Math.min(SAME_BY_VALUE * Math.abs(end.value), SAME_BY_GAIN * (start.value - end.value));
      this.hasFewOptima ||= [record.value, ...this.restartEnds].some(
        (value) => Math.abs(value - end.value) < tolerance,
      );
      this.restartEnds.push(end.value);
    }
    if (!this.hasFewOptima) return end;
    const freed = yield* this.jump(end);
    const hasEscaped = isBetter(freed, end) && this.parts.distance(freed, end) > NEARBY;
    return hasEscaped ? yield* this.descend(freed, FIRST_STEP.near) : end;
  }

  /** Goes on with the descent that holds the best point, if it was paused. */
  *resume(): Turn {
    return this.isUnderWay() ? yield* this.leading!.run(this.turnLength) : undefined;
  }

  /** Gives the best point a descent, unless it has come from one. */
  *descendFromBest(firstStep: number): Search {
    const { best } = this.context;
    if (!this.leading || isBetter(best, this.leading.best)) yield* this.descend(best, firstStep);
  }

  /** Gives a new best point a descent and a look along the axes, unless a descent is still at work on it. */
  *polish(): Search {
    yield* this.descendFromBest(FIRST_STEP.almostThere);
    if (this.isUnderWay() || this.parts.isLeastSquares(this.context.best)) return;
    const { parts } = this;
    const { best } = this.context;
    const found = yield* parts.begin(coordinateSearch(), best).run(SWEEP_SHARE * parts.remaining());
    if (parts.distance(found, best) > NEARBY) yield* this.descend(found, FIRST_STEP.close);
  }

  /** A descent that converges gains less and less, and one that follows a valley moves. One that does neither waits. */
  *untilItCrawls(task: Task): Search {
    const window = CRAWL_WINDOW * this.iterationCost;
    let lastGain = Infinity;
    for (let spent = 0; !task.isDone && spent < TURNS_IN_THE_LEAD * this.turnLength; spent += window) {
      const before = task.best;
      const after = yield* task.run(window);
      const gain = Math.abs(before.value - after.value);
      if (gain >= CRAWL_GAIN * lastGain && this.parts.distance(after, before) < NEARBY) return;
      lastGain = gain;
    }
  }

  private *bestOfBatch(draw: () => number[]): Search<ScoredPoint> {
    const batch = Array.from({ length: this.context.batchSize }, draw);
    return bestOf(batch, yield batch, this.context.box);
  }

  private beginAlongReals(start: ScoredPoint, firstStep: number): Task {
    const { parts } = this;
    if (!parts.isLeastSquares(start)) return parts.begin(bfgs({ firstStep }), start);
    function* leastSquares(): Search {
      const end = yield* parts.begin(levenbergMarquardt({ firstStep }), start).run();
      // Levenberg–Marquardt stops at a constraint, and BFGS can follow it.
      if (isConstrained(end)) yield* parts.begin(bfgs({ firstStep }), end).run();
    }
    return new Task(leastSquares(), start, this.context.box);
  }

  private *alongReals(start: ScoredPoint, firstStep: number): Search<Task> {
    const { parts } = this;
    const record = this.context.best;
    const task = this.beginAlongReals(start, firstStep);
    // A gradient is of no use without the evaluations to follow it.
    if (parts.remaining() <= this.context.box.dimension) return task;
    if (isBetter(record, start)) {
      const basin = SAME_BASIN * parts.distance(start, record);
      const isElsewhere = () => !isBetter(record, task.best) || parts.distance(task.best, record) >= basin;
      yield* task.run(TURNS_TO_CATCH_UP * this.turnLength, isElsewhere);
    } else yield* this.untilItCrawls(task);
    if (isBetter(task.best, record)) this.leading = task;
    return task;
  }

  private jump(start: ScoredPoint): Search<ScoredPoint> {
    return jumpAlongAxes(start, this.context);
  }

  private isUnderWay(): boolean {
    const { leading } = this;
    return !!leading && !leading.isDone && this.parts.distance(leading.best, this.context.best) < NEARBY;
  }
}
