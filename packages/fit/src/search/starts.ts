import type { Random } from '@pso/core';
import { clamp, isBounded, reflected } from '../input/parameters.js';
import type { Problem } from '../problem.js';
import { indicesWhere, median, type Vector } from '../vectors.js';
import { Draws } from './draws.js';
import { solveLinear, type Projection } from './projection.js';

/** This share of the starts are the best of several candidates. The rest keep the starts varied. */
const SCREENED_SHARE = 0.75;
/** The most candidates, by the number of nonlinear parameters. */
const CANDIDATES = { base: 8, perParameter: 8 };
/** A long search has many optima, as a frequency does. Then candidates are cheaper than descents, so their number grows. */
const EFFORT = { doubling: 50, most: 4 };
/** This share of a fresh start's candidates vary the best one before them. */
const VARIED_SHARE = 0.6;
const MAX_MUTATIONS = 3;
/** This share of the mutations change parameters that stand side by side. */
const RUN_SHARE = 0.5;
/** Under a robust loss, this share of the starts are fitted to a few random rows, which may hold no outlier. */
const SUBSET = { share: 0.5, rowsPerParameter: 3 };

/** Points for descents to start from, with their linear parameters solved. */
export class Starts {
  private readonly draws: Draws;
  private readonly nonlinear: number[];
  private readonly weights: Float64Array;
  private screenings = 0;
  /** How far each row is from the median response. */
  private readonly deviations: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    const { free, linear, targets, robust } = problem;
    this.draws = new Draws(problem, random);
    this.nonlinear = indicesWhere(free, (_, j) => !linear.includes(j));
    this.weights = problem.weightsAt(robust?.pilot ?? targets);
    this.deviations = problem.missesOf(targets.slice().fill(median(targets)), this.weights);
  }

  /** How many times as many candidates the next start gets as the first did. */
  get effort(): number {
    return Math.min(1 + this.screenings / EFFORT.doubling, EFFORT.most);
  }

  /** Each parameter's guess, or the middle of its range, or else a value near 1. */
  first(): Vector {
    const point = this.problem.free.map((parameter) => {
      const { lower, upper, log, guess } = parameter;
      if (guess !== undefined) return guess;
      if (!isBounded(parameter)) return reflected(1, parameter);
      return log ? Math.sqrt(lower) * Math.sqrt(upper) : lower / 2 + upper / 2;
    });
    return this.solved(point).point;
  }

  /** A point that owes nothing to earlier descents. Its later candidates vary the best one, to place term after term. */
  fresh(): Vector {
    const anywhere = () => this.draws.anywhere(this.deviations);
    return this.screened((best) => (best && this.random.next() < VARIED_SHARE ? this.varied(best) : anywhere()));
  }

  /** A good point with a few parameters drawn again, which mends a fit that has only some of its terms right. */
  mutant(parent: Vector): Vector {
    const blanked = this.blanked(parent);
    const misses = this.problem.missesOf(this.problem.predict(parent), this.weights);
    return this.screened(() => this.draws.complete(blanked, misses));
  }

  /** Where a twin of `point` would be: with the sign of one or two nonlinear parameters changed, or with two swapped. */
  relabellings(point: Vector): Vector[] {
    const { problem, nonlinear } = this;
    const pairs = nonlinear.flatMap((j, i) => nonlinear.slice(0, i).map((k) => [j, k]));
    const flips = nonlinear.map((j) => point.with(j, -point[j]));
    const doubleFlips = pairs.map(([j, k]) => point.with(j, -point[j]).with(k, -point[k]));
    const swaps = pairs.map(([j, k]) => point.with(j, point[k]).with(k, point[j]));
    return [...flips, ...swaps, ...doubleFlips]
      .filter((changed) => changed.every((value, j) => clamp(value, problem.free[j]) === value))
      .map((changed) => this.solved(changed))
      .sort((a, b) => a.value - b.value || 0)
      .slice(0, point.length)
      .map((solution) => solution.point);
  }

  private varied({ point, curve }: Projection): Vector {
    return this.draws.complete(this.blanked(point), this.problem.missesOf(curve, this.weights));
  }

  /** `point` with NaN for a few nonlinear parameters. They are often declared side by side if they share a term. */
  private blanked(point: Vector): Vector {
    const { random, nonlinear } = this;
    const anyPlace = () => random.integer(nonlinear.length || 1);
    const first = anyPlace();
    const isRun = random.next() < RUN_SHARE;
    const count = 1 + random.integer(MAX_MUTATIONS);
    const chosen = Array.from({ length: count }, (_, k) => nonlinear[isRun ? first + k : anyPlace()]);
    return point.map((value, j) => (chosen.includes(j) ? NaN : value));
  }

  private solved(point: Vector, weights = this.weights): Projection {
    return solveLinear(this.problem, point, this.problem.linear, weights);
  }

  /** The best of some candidates. Each is made in sight of the best so far, unless the model has failed at all. */
  private screened(candidate: (best?: Projection) => Vector): Vector {
    const { problem, random, nonlinear } = this;
    this.screenings++;
    const most = Math.round(this.effort * (CANDIDATES.base + CANDIDATES.perParameter * nonlinear.length));
    const count = random.next() < SCREENED_SHARE ? 1 + random.integer(most) : 1;
    const isOnSubsets = problem.robust !== undefined && random.next() < SUBSET.share;
    const solveNext = (best?: Projection) =>
      this.solved(candidate(best), isOnSubsets ? this.subsetWeights() : this.weights);
    let best = solveNext();
    for (let tried = 1; tried < count; tried++) {
      const next = solveNext(best.value < Infinity ? best : undefined);
      if (next.value < best.value) best = next;
    }
    return best.point;
  }

  private subsetWeights(): Float64Array {
    const { problem, random, weights } = this;
    const share = (SUBSET.rowsPerParameter * problem.free.length) / weights.length;
    return weights.map((weight) => (random.next() < Math.min(share, 1 / 2) ? weight : 0));
  }
}
