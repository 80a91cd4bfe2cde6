import { addScaled, dot, LinearModel, scale, type TrustRegionStep } from '@pso/numerics';
import { clamp, type Bounds } from '../input/parameters.js';
import { lengthOf, type Vector } from '../vectors.js';

/** The reciprocal of a shorter column's length may overflow. */
const LEAST_LENGTH = 1e-305;

/** A step, and where it ends. */
export interface Move extends TrustRegionStep {
  point: Vector;
}

/** How the curve changes with one parameter. */
export interface Column {
  /** The parameter's index in a point. */
  index: number;
  /** The derivative in each row, times the row's weight. */
  slopes: Float64Array;
  /** A step's length counts the parameter's move times this. It is the length of `slopes` unless that is more. */
  leastScale?: number;
}

/**
 * The misses near a point, as a linear function of some parameters within their bounds. Each column is scaled to the
 * length 1, so that the parameters' units drop out.
 */
export class Linearization {
  /** Whether a parameter is left out because the misses press it against its bound. */
  readonly isBlocked: boolean;
  private readonly columns: (Column & { length: number })[];
  private readonly model: LinearModel;

  constructor(
    private readonly free: readonly Bounds[],
    private readonly point: Vector,
    columns: readonly Column[],
    private readonly misses: Float64Array,
  ) {
    const isBlocked = ({ index, slopes }: Column) => {
      const { lower, upper } = free[index];
      return (point[index] === lower && dot(slopes, misses) < 0) || (point[index] === upper && dot(slopes, misses) > 0);
    };
    const movable = columns.filter((column) => !isBlocked(column));
    this.isBlocked = movable.length < columns.length;
    this.columns = movable
      .map((column) => ({ ...column, length: lengthOf(column.slopes) }))
      .filter(({ length }) => length > LEAST_LENGTH && length < Infinity);
    const jacobian = this.columns.map(({ slopes, length }) => scale(slopes.slice(), -1 / length));
    const scales = Float64Array.from(this.columns, ({ length, leastScale = 0 }) => Math.max(1, leastScale / length));
    this.model = new LinearModel(jacobian, misses, scales);
  }

  /** The best move within about `radius`, which is in the units of the misses. */
  move(radius = Infinity): Move {
    const { free, columns } = this;
    const step = this.model.step(radius, (i, wanted) => {
      const { index, length } = columns[i];
      const room = (wanted < 0 ? free[index].lower : free[index].upper) - this.point[index];
      return Math.sign(wanted) * Math.min(Math.abs(wanted), Math.abs(room) * length);
    });
    const point = [...this.point];
    columns.forEach(({ index, length }, i) => {
      const { lower, upper } = free[index];
      const reached = clamp(point[index] + step.move[i] / length, free[index]);
      // Rounding must not leave a parameter just short of the bound that stopped it.
      point[index] = !step.held.has(i) ? reached : reached - lower < upper - reached ? lower : upper;
    });
    return { ...step, point };
  }

  /** Takes from `slopes` the part that these parameters can make up for, if `best` is their best move. */
  project(slopes: Float64Array, best: Move): Float64Array {
    const length = lengthOf(slopes);
    if (!(length > LEAST_LENGTH)) return slopes;
    // The correction is linear in the misses. Those given to it must dwarf the rounding of the model's own.
    const size = lengthOf(this.misses) || 1;
    const unit = scale(slopes.slice(), 1 / length);
    const correction = this.model.correction(best, scale(unit, size));
    this.columns.forEach((column, i) => addScaled(unit, -correction[i] / column.length, column.slopes));
    return scale(scale(unit, 1 / size), length);
  }
}
