import { bestOf, isBetter, Task, type PluginContext, type ScoredPoint, type Search } from '@pso/core';
import { cma } from '@pso/local-search-cma';
import { clamp, power } from '@pso/numerics';
import { Exchange } from './exchange.js';
import { jumpAlongAxes } from './jumps.js';
import { latticeDescent } from './lattice.js';
import type { Parts } from './parts.js';
import { descendAlongReals, POINTS_PER_LINE_SEARCH } from './reals.js';
import { Refiner } from './refiner.js';
import { isConstrained } from './scores.js';
import type { Starts } from './starts.js';

/** The first step of a descent, as a fraction of each range, by how near the start is thought to be to an optimum. */
export const FIRST_STEP = { far: 0.1, near: 0.02, close: 0.01, almostThere: 1e-3 };
/** Two points are in the same place if no variable differs by more than this fraction of its range. */
export const NEARBY = 0.003;
/** The most times that a descent alternates between the real variables and the others. */
const MAX_ROUNDS = 10;
// BFGS needs iterations in proportion to the dimension, up to the size at which its memory is limited.
const BASE_ITERATIONS = 15;
const ITERATIONS_PER_VARIABLE = 6;
const MAX_COUNTED_VARIABLES = 100;
const SHORT_TURNS_PER_ITERATION = 10;
/** A descent that others have passed is judged by this many of its latest iterations. */
const PATIENCE = { shareOfBudget: 0.1, min: 2, max: 12 };
/** How many long turns a descent from a new start gets at most. */
const TURNS_TO_CATCH_UP = 4;
/** A trailing descent has found the best point's basin again once it is within this share of its first distance. */
const SAME_BASIN = 0.03;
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
/** A small start is this many decades below the ranges, at most. */
const SMALL_DECADES = 5;

/** The searches that go downhill from a point: for objectives that are smooth, at least in each basin. */
export class Descents {
  /** The evaluations of one BFGS iteration, roughly. */
  readonly iterationCost: number;
  /** The evaluations that a descent needs to get far, and those that it gets at a time beside other members. */
  readonly longTurn: number;
  readonly shortTurn: number;
  /** The descents of the best point: along the reals, along the others, and along those with the reals following. */
  readonly reals: Refiner;
  readonly lattice: Refiner;
  readonly following: Refiner;
  private readonly restartEnds: number[] = [];
  private readonly context: PluginContext;
  private readonly hasFineIntegers: boolean;

  constructor(private readonly parts: Parts) {
    this.context = parts.context;
    const { dimension, kinds, lower, upper } = this.context.box;
    this.hasFineIntegers = kinds.some((kind, j) => kind === 'integer' && upper[j] - lower[j] >= MIN_FINE_VALUES);
    const iterations = BASE_ITERATIONS + ITERATIONS_PER_VARIABLE * Math.min(dimension, MAX_COUNTED_VARIABLES);
    this.iterationCost = parts.inBatches(dimension) + parts.inBatches(POINTS_PER_LINE_SEARCH);
    this.longTurn = this.iterationCost * iterations;
    this.shortTurn = parts.inBatches(1 + dimension / SHORT_TURNS_PER_ITERATION);
    const patientIterations = clamp(PATIENCE.shareOfBudget * parts.profile.horizon, PATIENCE.min, PATIENCE.max);
    const patience = Math.ceil((patientIterations * (dimension + POINTS_PER_LINE_SEARCH)) / this.shortTurn);
    const differOnlyInReals = (a: ScoredPoint, b: ScoredPoint) =>
      kinds.every((kind, j) => kind === 'real' || Math.round(a.point[j]) === Math.round(b.point[j]));
    this.reals = new Refiner(
      parts.context,
      (best) => this.beginAlongReals(best, this.firstStepFrom(best)),
      patience,
      differOnlyInReals,
    );
    this.lattice = new Refiner(parts.context, (best) => parts.taskOf(this.alongLattice(best), best), 0);
    this.following = new Refiner(
      parts.context,
      (best) => this.beginWithRealsFollowing(best),
      FOLLOWING_ITERATIONS * dimension,
    );
  }

  /** Along the real variables and along the others, in turn, while both pay. */
  *descend(start: ScoredPoint, firstStep: number): Search<ScoredPoint> {
    let here = start;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const task = yield* this.alongReals(here, firstStep);
      here = task.isDone ? yield* this.alongLattice(task.best) : task.best;
      if (here === task.best) break;
    }
    return here;
  }

  /** Moves of one integer or choice, and then of several where constraints may be what stops those. */
  *alongLattice(start: ScoredPoint): Search<ScoredPoint> {
    const { context } = this;
    const stepsFrom = (from: ScoredPoint) => new Task(latticeDescent(from, context), from, context.box);
    const steps = stepsFrom(start);
    let end = yield* steps.run(this.longTurn);
    // Steps along the axes crawl through a slanted valley, which integers with many values can have.
    if (!steps.isDone && !isConstrained(end) && this.hasFineIntegers) {
      const evolution = this.parts.begin(cma({ sigma: FIRST_STEP.close }), end);
      end = yield* stepsFrom(yield* evolution.run(TURNS_FOR_VALLEY * this.longTurn)).run(this.longTurn);
    }
    if (!isConstrained(end)) return end;
    return yield* new Task(new Exchange(end, context).run(), end, context.box).run(this.longTurn);
  }

  /** A descent from the best of one batch of points. */
  *from(draw: () => number[], firstStep: number): Search<ScoredPoint> {
    return yield* this.descend(yield* this.bestOfBatch(draw), firstStep);
  }

  /** A descent from far away, which also tells whether the objective has few optima. */
  *restart(draw: () => number[]): Search<ScoredPoint> {
    const record = this.context.best;
    const start = yield* this.bestOfBatch(draw);
    if (this.parts.profile.isLeastSquares(record)) return yield* this.descend(start, FIRST_STEP.far);
    const end = yield* this.descend(this.parts.profile.hasFewOptima ? yield* this.jump(start) : start, FIRST_STEP.far);
    if (this.restartEnds.length < COMPARED_RESTARTS) {
      const tolerance = Math.min(SAME_BY_VALUE * Math.abs(end.value), SAME_BY_GAIN * (start.value - end.value));
      this.parts.profile.hasFewOptima ||= [record.value, ...this.restartEnds].some(
        (value) => Math.abs(value - end.value) < tolerance,
      );
      this.restartEnds.push(end.value);
    }
    if (!this.parts.profile.hasFewOptima) return end;
    const freed = yield* this.jump(end);
    const hasEscaped = isBetter(freed, end) && this.parts.distance(freed, end) > NEARBY;
    return hasEscaped ? yield* this.descend(freed, FIRST_STEP.near) : end;
  }

  /** A descent from values far smaller than their ranges, which an even draw seldom gives. */
  fromSmallValues(starts: Starts): Search<ScoredPoint> {
    const share = power(10, -SMALL_DECADES * this.context.random.next());
    return this.from(() => starts.small(share), share * FIRST_STEP.far);
  }

  /** The nearer a new best point is to where the last descent was, the nearer it probably is to an optimum. */
  private firstStepFrom(best: ScoredPoint): number {
    const last = this.reals.task?.best;
    return last ? clamp(this.parts.distance(last, best), FIRST_STEP.almostThere, FIRST_STEP.far) : FIRST_STEP.far;
  }

  /** Moves of integers and choices, each judged only after the real variables have followed it. */
  private beginWithRealsFollowing(start: ScoredPoint): Task {
    const follow = (moved: ScoredPoint) =>
      this.beginAlongReals(moved, FIRST_STEP.far).run(FOLLOWING_ITERATIONS * this.iterationCost);
    return this.parts.taskOf(new Exchange(start, this.context, follow).run(), start);
  }

  private *bestOfBatch(draw: () => number[]): Search<ScoredPoint> {
    const batch = Array.from({ length: this.context.batchSize }, draw);
    return bestOf(batch, yield batch, this.context.box);
  }

  private beginAlongReals(start: ScoredPoint, firstStep: number): Task {
    return this.parts.taskOf(descendAlongReals(start, firstStep, this.parts), start);
  }

  /** It is given up in the basin of the best point. If it passes that point, it goes on as the best point's descent. */
  private *alongReals(start: ScoredPoint, firstStep: number): Search<Task> {
    const { parts } = this;
    const record = this.context.best;
    const task = this.beginAlongReals(start, firstStep);
    // A gradient is of no use without the evaluations to follow it.
    if (parts.profile.remaining <= this.context.box.dimension) return task;
    const basin = SAME_BASIN * parts.distance(start, record);
    const isElsewhere = () => !isBetter(record, task.best) || parts.distance(task.best, record) >= basin;
    yield* task.run(TURNS_TO_CATCH_UP * this.longTurn, isElsewhere);
    if (isBetter(task.best, record)) this.reals.adopt(task);
    return task;
  }

  private jump(start: ScoredPoint): Search<ScoredPoint> {
    return jumpAlongAxes(start, this.context);
  }
}
