import type { Random } from '@pso/core';
import { clamp, type FreeParameter } from '../input/parameters.js';
import type { Problem } from '../problem.js';
import type { Vector } from '../vectors.js';

/** A range is often far too wide, so some values are drawn from this many decades nearest to 0. */
const SMALL_DECADES = 4;
/** A range that is wider than this tells nothing of its parameter's size. */
const HUGE_RANGE = 1e12;
/** Without a range, a value lies within about this many decades of a size that the data suggest. */
const SPREAD_DECADES = 1;
const WIDE_DECADES = 6;
/** Most models are written so that their parameters are positive. */
const POSITIVE_SHARE = 0.75;
/** A screened start is the best of this many random points for each parameter. */
const SCREENED = 10;
const MAX_MUTATIONS = 3;

const isBounded = ({ lower, upper }: FreeParameter) => upper - lower < HUGE_RANGE;

/** Points for descents to start from. */
export class Starts {
  /** The predictors and the response. */
  private readonly columns: Vector[];

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.columns = [...Object.values(problem.rows.columns), problem.rows.observed];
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

  /** A point that owes nothing to earlier descents. Every other one is screened. */
  fresh(): Vector {
    const { problem, random } = this;
    const draw = () => {
      const smallShare = random.next();
      return problem.free.map((parameter) => this.draw(parameter, random.next() < smallShare));
    };
    if (random.next() < 0.5) return draw();
    const solutions = Array.from({ length: SCREENED * problem.free.length }, () => problem.solutionAt(draw()));
    return solutions.reduce((best, solution) => (solution.value < best.value ? solution : best)).point;
  }

  /** A good point with a few parameters drawn again, which mends a fit that has only some of its terms right. */
  mutant(parent: Vector): Vector {
    const { problem, random } = this;
    const point = [...parent];
    for (let count = 1 + random.integer(MAX_MUTATIONS); count > 0; count--) {
      const j = random.integer(point.length);
      point[j] = this.draw(problem.free[j], random.next() < 0.5);
    }
    return point;
  }

  private draw(parameter: FreeParameter, isSmall: boolean): number {
    const { random } = this;
    const { lower, upper, log, guess } = parameter;
    if (log && upper < Infinity) return clamp(Math.exp(random.between(Math.log(lower), Math.log(upper))), parameter);
    if (!isBounded(parameter)) {
      const isNearGuess = guess !== undefined && guess !== 0 && random.next() < 0.5;
      return this.reflected(isNearGuess ? guess * this.spread(SPREAD_DECADES) : this.likelyValue(), parameter);
    }
    const anywhere = random.between(lower, upper);
    if (!isSmall) return anywhere;
    const nearestZero = clamp(0, parameter);
    return nearestZero + (anywhere - nearestZero) * 10 ** -(SMALL_DECADES * random.next() ** 2);
  }

  /** A parameter is usually a level, a position, a width, a rate or a slope in the data's units, or a pure number. */
  private likelyValue(): number {
    const { random, columns } = this;
    const anyOf = <T>(list: readonly T[]) => list[random.integer(list.length)];
    const gapIn = (column: Vector) => Math.abs(anyOf(column) - anyOf(column)) || 1;
    const column = anyOf(columns);
    if (random.next() < 0.25) return anyOf(column);
    const sizes = [1, gapIn(column), 1 / gapIn(column), gapIn(columns.at(-1)!) / gapIn(column)];
    const size = anyOf([...sizes, 10 ** random.between(-WIDE_DECADES, WIDE_DECADES)]);
    return (random.next() < POSITIVE_SHARE ? 1 : -1) * size * this.spread(SPREAD_DECADES / 2);
  }

  private spread(decades: number): number {
    return 10 ** (decades * this.random.normal());
  }

  /** A value that is out of bounds becomes a distance from the bound. */
  private reflected(value: number, parameter: FreeParameter): number {
    const { lower, upper } = parameter;
    if (value > lower && value < upper) return value;
    return clamp(value <= lower ? lower + Math.abs(value) : upper - Math.abs(value), parameter);
  }
}
