import type { Random } from '@pso/core';
import { power } from '@pso/numerics';
import { clamp, isBounded, type FreeParameter } from '../input/parameters.js';
import type { Problem } from '../problem.js';
import { indicesWhere, type Vector } from '../vectors.js';
import { linearParameters, withLinearSolved } from './linear-terms.js';

/** A range is often far too wide, so some values are drawn from this many decades nearest to 0. */
const SMALL_DECADES = 4;
/** Without a range, a value lies within about this many decades of a size that the data suggest. */
const SPREAD_DECADES = 1;
const WIDE_DECADES = 6;
/** Most models are written so that their parameters are positive. */
const POSITIVE_SHARE = 0.75;
const SCREENED_SHARE = 0.75;
const SMALL_MUTATION_SHARE = 0.5;
/** Without a range, these shares of the values lie near the guess, and of the others are a number of the data. */
const NEAR_GUESS_SHARE = 0.5;
const DATUM_SHARE = 0.25;
const MAX_CANDIDATES = 24;
const MAX_MUTATIONS = 3;
/** This share of the mutants changes only parameters that cannot be solved for. */
const NONLINEAR_SHARE = 0.75;

/** Points for descents to start from. */
export class Starts {
  /** The predictors and the response. */
  private readonly columns: Vector[];
  private readonly linear: number[];
  private readonly nonlinear: number[];

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.columns = [...Object.values(problem.rows.columns), problem.rows.observed];
    this.linear = linearParameters(problem, () => this.anywhere());
    this.nonlinear = indicesWhere(problem.free, (_, j) => !this.linear.includes(j));
  }

  /** Each parameter's guess, or the middle of its range, or else a value near 1. */
  first(): Vector {
    return this.problem.free.map((parameter) => {
      const { lower, upper, log, guess } = parameter;
      if (guess !== undefined) return guess;
      if (!isBounded(parameter)) return this.reflected(1, parameter);
      return log ? Math.sqrt(lower) * Math.sqrt(upper) : lower / 2 + upper / 2;
    });
  }

  /** A point that owes nothing to earlier descents. */
  fresh(): Vector {
    return this.screened(() => this.anywhere());
  }

  /** A good point with a few parameters drawn again, which mends a fit that has only some of its terms right. */
  mutant(parent: Vector): Vector {
    const { problem, random, nonlinear } = this;
    const pool = nonlinear.length > 0 && random.next() < NONLINEAR_SHARE ? nonlinear : [...parent.keys()];
    const chosen = Array.from({ length: 1 + random.integer(MAX_MUTATIONS) }, () => pool[random.integer(pool.length)]);
    return this.screened(() =>
      parent.map((value, j) =>
        chosen.includes(j) ? this.draw(problem.free[j], random.next() < SMALL_MUTATION_SHARE) : value,
      ),
    );
  }

  /** Where a twin of `point` would be: with one nonlinear parameter's sign changed, or with two of them swapped. */
  relabellings(point: Vector): Vector[] {
    const { problem, linear, nonlinear } = this;
    const flips = nonlinear.map((j) => point.with(j, -point[j]));
    const swaps = nonlinear.flatMap((j, i) =>
      nonlinear.slice(0, i).map((k) => point.with(j, point[k]).with(k, point[j])),
    );
    return [...flips, ...swaps]
      .filter((changed) => changed.every((value, j) => clamp(value, problem.free[j]) === value))
      .map((changed) => problem.solutionAt(withLinearSolved(problem, changed, linear)))
      .sort((a, b) => a.value - b.value || 0)
      .slice(0, point.length)
      .map((solution) => solution.point);
  }

  /** Mostly the best of several candidates with their linear parameters solved. The rest keep the starts varied. */
  private screened(candidate: () => Vector): Vector {
    const { problem, random, linear } = this;
    if (random.next() > SCREENED_SHARE) return candidate();
    const count = 1 + random.integer(MAX_CANDIDATES);
    const solutions = Array.from({ length: count }, () =>
      problem.solutionAt(withLinearSolved(problem, candidate(), linear)),
    );
    const { point } = solutions.reduce((best, solution) => (solution.value < best.value ? solution : best));
    // Solving again from nearby removes the rounding of the first, long move.
    return withLinearSolved(problem, point, linear);
  }

  private anywhere(): Vector {
    const smallShare = this.random.next();
    return this.problem.free.map((parameter) => this.draw(parameter, this.random.next() < smallShare));
  }

  private draw(parameter: FreeParameter, isSmall: boolean): number {
    const { random } = this;
    const { lower, upper, log, guess } = parameter;
    if (log && upper < Infinity) return clamp(Math.exp(random.between(Math.log(lower), Math.log(upper))), parameter);
    if (!isBounded(parameter)) {
      const isNearGuess = guess !== undefined && guess !== 0 && random.next() < NEAR_GUESS_SHARE;
      return this.reflected(isNearGuess ? guess * this.spread(SPREAD_DECADES) : this.likelyValue(), parameter);
    }
    const anywhere = random.between(lower, upper);
    if (!isSmall) return anywhere;
    const nearestZero = clamp(0, parameter);
    return nearestZero + (anywhere - nearestZero) * power(10, -(SMALL_DECADES * random.next() ** 2));
  }

  /** A parameter is usually a level, a position, a width, a rate or a slope in the data's units, or a pure number. */
  private likelyValue(): number {
    const { random, columns } = this;
    const anyOf = <T>(list: readonly T[]) => list[random.integer(list.length)];
    const gapIn = (column: Vector) => Math.abs(anyOf(column) - anyOf(column)) || 1;
    const column = anyOf(columns);
    if (random.next() < DATUM_SHARE) return anyOf(column);
    const sizes = [1, gapIn(column), 1 / gapIn(column), gapIn(columns.at(-1)!) / gapIn(column)];
    const size = anyOf([...sizes, power(10, random.between(-WIDE_DECADES, WIDE_DECADES))]);
    return (random.next() < POSITIVE_SHARE ? 1 : -1) * size * this.spread(SPREAD_DECADES / 2);
  }

  private spread(decades: number): number {
    return power(10, decades * this.random.normal());
  }

  /** A value that is out of bounds becomes a distance from the bound. */
  private reflected(value: number, parameter: FreeParameter): number {
    const { lower, upper } = parameter;
    if (value > lower && value < upper) return value;
    return clamp(value <= lower ? lower + Math.abs(value) : upper - Math.abs(value), parameter);
  }
}
