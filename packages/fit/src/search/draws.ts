import type { Random } from '@pso/core';
import { clamp as clampBetween, power } from '@pso/numerics';
import type { RowPair } from '../formula/scaled-draw.js';
import { clamp, isBounded, reflected, type FreeParameter } from '../input/parameters.js';
import type { Problem } from '../problem.js';
import { orderOf, type Vector } from '../vectors.js';

/** This share of a formula's points take their sizes from it. The rest keep the starts varied. */
const SCALED_SHARE = 0.85;
/** A range is often far too wide, so some values are drawn from this many decades nearest to 0. */
const SMALL_DECADES = 4;
/** Without a range, a value lies within about this many decades of a size that the data suggest. */
const SPREAD_DECADES = 1;
/** Other sizes lie within this many decades of 1. The second reaches the constants of physics in SI units. */
const WIDE_DECADES = [6, 30];
/** Most models are written so that their parameters are positive. */
const POSITIVE_SHARE = 0.75;
/** Without a range, this share of the values are a number of the data. */
const DATUM_SHARE = 0.25;
/** In this share of a function's points, one value is another times a predictor, as b is in exp(b − c · year). */
const COUPLED_SHARE = 0.25;

/** Random values for the parameters, of sizes that suit the ranges, the data and the formula. */
export class Draws {
  private readonly predictors: Vector[];
  /** The predictors and the response. */
  private readonly columns: Vector[];
  /** The rows in the order of the first of those. */
  private readonly order: number[];

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.predictors = Object.values(problem.rows.columns);
    this.columns = [...this.predictors, problem.rows.observed];
    this.order = orderOf(this.columns[0]);
  }

  anywhere(misses?: Float64Array): Vector {
    const blank = this.problem.free.map(() => NaN);
    return this.complete(blank, misses);
  }

  /** `point` with a value for each NaN. A peak or a step is likelier to be put at rows that have large `misses`. */
  complete(point: Vector, misses?: Float64Array): Vector {
    const { problem, random } = this;
    const { structure, free } = problem;
    const smallShare = random.next();
    const isScaled = structure !== undefined && random.next() < SCALED_SHARE;
    const drawn = point.map((value, j) => {
      if (!Number.isNaN(value)) return value;
      const isDescribed = isBounded(free[j]) || free[j].guess !== undefined;
      return isScaled && !(isDescribed && this.isHeads()) ? NaN : this.draw(free[j], random.next() < smallShare);
    });
    if (isScaled) return structure.complete(drawn, this.rowPair(misses), random);
    return random.next() < COUPLED_SHARE ? this.coupled(drawn, point) : drawn;
  }

  private coupled(drawn: Vector, given: Vector): Vector {
    const { problem, random, columns } = this;
    const j = random.integer(drawn.length);
    if (!Number.isNaN(given[j]) || isBounded(problem.free[j])) return drawn;
    const product = this.anyOf(drawn) * this.anyOf(columns[0]);
    return drawn.with(j, reflected(this.isHeads() ? product : -product, problem.free[j]));
  }

  /** Half of the pairs are any two rows. The others are near, for the sake of features that are narrow. */
  private rowPair(misses?: Float64Array): RowPair {
    const { random, order, predictors, problem } = this;
    const first = misses && this.isHeads() ? this.placeBy(misses) : random.integer(order.length);
    const reach = Math.round(power(order.length, random.next()));
    const near = clampBetween(first + (this.isHeads() ? reach : -reach), 0, order.length - 1);
    const other = this.isHeads() ? near : random.integer(order.length);
    const second = other === first ? (first + 1) % order.length : other;
    const rowAt = (place: number) => predictors.map((column) => column[order[place]]);
    return {
      predictors: [rowAt(first), rowAt(second)],
      observed: problem.targets[order[first]],
      distance: Math.abs(second - first) || 1,
    };
  }

  /** A place in `order`, with a chance in proportion to the square of its row's miss. */
  private placeBy(misses: Float64Array): number {
    const { order } = this;
    let rest = this.random.next() * misses.reduce((total, miss) => total + miss * miss, 0);
    for (let place = 0; place < order.length - 1; place++) {
      rest -= misses[order[place]] ** 2;
      if (rest < 0) return place;
    }
    return order.length - 1;
  }

  private draw(parameter: FreeParameter, isSmall: boolean): number {
    const { random } = this;
    const { lower, upper, log, guess } = parameter;
    if (log && upper < Infinity) return clamp(Math.exp(random.between(Math.log(lower), Math.log(upper))), parameter);
    if (!isBounded(parameter)) {
      return reflected(guess && this.isHeads() ? guess * this.spread(SPREAD_DECADES) : this.likelyValue(), parameter);
    }
    const anywhere = random.between(lower, upper);
    if (!isSmall) return anywhere;
    const nearestZero = clamp(0, parameter);
    return nearestZero + (anywhere - nearestZero) * power(10, -(SMALL_DECADES * random.next() ** 2));
  }

  /** A parameter is usually a level, a position, a width, a rate or a slope in the data's units, or a pure number. */
  private likelyValue(): number {
    const { random, columns } = this;
    const gapIn = (column: Vector) => Math.abs(this.anyOf(column) - this.anyOf(column)) || 1;
    const column = this.anyOf(columns);
    if (random.next() < DATUM_SHARE) return this.anyOf(column);
    const sizes = [1, gapIn(column), 1 / gapIn(column), gapIn(columns.at(-1)!) / gapIn(column)];
    const wide = WIDE_DECADES.map((decades) => power(10, random.between(-decades, decades)));
    const size = this.anyOf([...sizes, this.anyOf(wide)]);
    return (random.next() < POSITIVE_SHARE ? 1 : -1) * size * this.spread(SPREAD_DECADES / 2);
  }

  private spread(decades: number): number {
    return power(10, decades * this.random.normal());
  }

  private isHeads(): boolean {
    return this.random.next() < 1 / 2;
  }

  private anyOf<T>(list: readonly T[]): T {
    return list[this.random.integer(list.length)];
  }
}
