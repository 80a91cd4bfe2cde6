// The derivatives of a model that is a function, which must be measured.
import { addScaled, power } from '@pso/numerics';
import type { FreeParameter } from './input/parameters.js';
import { lengthOf, type Vector } from './vectors.js';

/** The steps to try, as powers of ten of the parameter's size. The last ones are for a parameter that is nearly 0. */
const STEP_DECADES = [
  ...[-5, -4, -6, -3, -7, -2, -8, -1, -9, -10, -11, -12, -13],
  ...[0, 2, 4, 6, 8, 10, 12, 14, 17, 20, 25, -17, -21, -25, -29],
];
/** Each difference is compared with one this much shorter, which tells its error. */
const SHORTER = 0.37;
/** No other step is tried once the error is below this share. */
const ACCURATE = 1e-9;
/** A slope with an error above this share is no slope: the model is flat there, or jumps. */
const USELESS = 0.1;

type Curve = (point: Vector) => Float64Array;

/** The derivative of a curve by one parameter. */
export interface Slope {
  /** All 0 where the parameter has no effect. */
  column: Float64Array;
  /** The step that gave it, or 0 if none was taken. */
  step: number;
  /** Its error, as a share of its length. */
  error: number;
}

/** Finite differences of second order, which stay within the bounds. */
export class Differences {
  constructor(
    private readonly curve: Curve,
    private readonly point: Vector,
    private readonly free: readonly FreeParameter[],
    private readonly here = curve(point),
  ) {}

  /** Central if there is room, and else to one side. */
  column(j: number, step: number): Float64Array | undefined {
    const { here, point, curve } = this;
    const { lower, upper } = this.free[j];
    for (const multiples of [
      [1, -1],
      [1, 2],
      [-1, -2],
    ]) {
      const values = multiples.map((multiple) => point[j] + multiple * step);
      if (values.some((value) => value < lower || value > upper || value === point[j])) continue;
      const [a, b] = values.map((value) => value - point[j]);
      const [atA, atB] = values.map((value) => curve(point.with(j, value)));
      // The slope at 0 of the parabola through the three values
      const column = here.map((middle, i) => ((b / a) * (atA[i] - middle) - (a / b) * (atB[i] - middle)) / (b - a));
      if (column.every((slope, i) => Number.isFinite(slope) || !Number.isFinite(here[i]))) return column;
    }
    return undefined;
  }

  /** A step that is too long bends, and one that is too short drowns in the model's own error. This finds one between. */
  slope(j: number, accuracy = ACCURATE): Slope {
    const size = Math.abs(this.point[j]) || 1;
    const rounding = Number.EPSILON * lengthOf(this.here);
    let best: Slope = { column: new Float64Array(this.here.length), step: 0, error: USELESS };
    for (const decade of STEP_DECADES) {
      if (best.error < accuracy) break;
      const step = size * power(10, decade);
      const column = this.column(j, step);
      const check = column && lengthOf(column) > 0 && this.column(j, SHORTER * step);
      if (!column || !check) continue;
      // Two differences can agree by chance where the change is only a few roundings of the curve.
      const error = Math.max(lengthOf(addScaled(check, -1, column)), rounding / step) / lengthOf(column);
      if (error < best.error) best = { column, step, error };
    }
    return best;
  }
}
