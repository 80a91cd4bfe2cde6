import type { Random } from '@pso/core';
import { clamp, isBounded, reflected } from '../input/parameters.js';
import type { Problem, Solution } from '../problem.js';
import { indicesWhere, median, type Vector } from '../vectors.js';
import { Draws } from './draws.js';
import { solveLinear } from './projection.js';

/** This share of the starts are the best of several candidates. The rest keep the starts varied. */
const SCREENED_SHARE = 0.75;
const MAX_CANDIDATES = 24;
const MAX_MUTATIONS = 3;
/** Under a robust loss, this share of the starts are fitted to a few random rows, which may hold no outlier. */
const SUBSET = { share: 0.5, rowsPerParameter: 3 };

/** Points for descents to start from. */
export class Starts {
  private readonly draws: Draws;
  private readonly nonlinear: number[];
  private readonly weights: Float64Array;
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

  /** A point that owes nothing to earlier descents. */
  fresh(): Vector {
    return this.screened(() => this.draws.anywhere(this.deviations));
  }

  /** A good point with a few parameters drawn again, which mends a fit that has only some of its terms right. */
  mutant(parent: Vector): Vector {
    const { problem, random, nonlinear } = this;
    const count = 1 + random.integer(MAX_MUTATIONS);
    const chosen = Array.from({ length: count }, () => nonlinear[random.integer(nonlinear.length || 1)]);
    const blanked = parent.map((value, j) => (chosen.includes(j) ? NaN : value));
    const misses = problem.missesOf(problem.predict(parent), this.weights);
    return this.screened(() => this.draws.complete(blanked, misses));
  }

  /**
   * Where a twin of `best` would be: with one nonlinear parameter's sign changed, with two of them swapped, or with a
   * phase in its first turn.
   */
  relabellings(best: Solution): Vector[] {
    const { problem, nonlinear } = this;
    const { point } = best;
    const solveAll = (points: Vector[]) =>
      points
        .filter((changed) => changed.every((value, j) => clamp(value, problem.free[j]) === value))
        .map((changed) => this.solved(changed));
    const flips = nonlinear.map((j) => point.with(j, -point[j]));
    const swaps = nonlinear.flatMap((j, i) =>
      nonlinear.slice(0, i).map((k) => point.with(j, point[k]).with(k, point[j])),
    );
    const turns = nonlinear.flatMap((j) => {
      const phase = point[j] - Math.PI * Math.floor(point[j] / Math.PI);
      return [phase, phase + Math.PI].filter((value) => value !== point[j]).map((value) => point.with(j, value));
    });
    const likeliest = solveAll([...flips, ...swaps]).sort((a, b) => a.value - b.value || 0);
    const turned = solveAll(turns).filter((turn) => !problem.isClearlyBetter(best, turn));
    return [...likeliest.slice(0, point.length), ...turned].map((solution) => solution.point);
  }

  private solved(point: Vector, weights = this.weights): Solution {
    return solveLinear(this.problem, point, this.problem.linear, weights);
  }

  private screened(candidate: () => Vector): Vector {
    const { problem, random } = this;
    const count = random.next() < SCREENED_SHARE ? 1 + random.integer(MAX_CANDIDATES) : 1;
    const isOnSubsets = problem.robust !== undefined && random.next() < SUBSET.share;
    const solutions = Array.from({ length: count }, () =>
      this.solved(candidate(), isOnSubsets ? this.subsetWeights() : this.weights),
    );
    return solutions.reduce((best, solution) => (solution.value < best.value ? solution : best)).point;
  }

  private subsetWeights(): Float64Array {
    const { problem, random, weights } = this;
    const share = (SUBSET.rowsPerParameter * problem.free.length) / weights.length;
    return weights.map((weight) => (random.next() < Math.min(share, 1 / 2) ? weight : 0));
  }
}
