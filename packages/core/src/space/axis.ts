// One variable as a coordinate of the box. A variable's "number" is its value, or for a choice its index.
import { refuse } from '../check.js';
import { OptionError } from '../errors.js';
import { MAX_INTEGER } from '../limits.js';
import type { Box } from './box.js';
import { STEP_TOLERANCE } from './read-variable.js';
import type { Variable } from './types.js';
import { extentOf, type Extent, type Warp } from './warp.js';

export const clamp = (value: number, lower: number, upper: number) =>
  value < lower ? lower : value > upper ? upper : value;

export interface Axis {
  readonly kind: Box['kinds'][number];
  readonly scale: Box['scales'][number];
  /** How many values it has: 1 if it is fixed. */
  readonly count: number;
  /** The ends of its coordinate. */
  readonly lower: number;
  readonly upper: number;
  numberAt(coordinate: number): number;
  /** The coordinate of one of its numbers. `isKept` makes sure that `numberAt` gives it back to the last bit. */
  coordinateOf(number: number, isKept: boolean): number;
  /** The number of its own that `given` stands for, if any. */
  match(given: number): number | undefined;
}

class RealAxis implements Axis {
  readonly kind = 'real';
  readonly scale: Axis['scale'];
  readonly count: number;
  readonly lower: number;
  readonly upper: number;
  /** The numbers that a warp and its inverse would not give back exactly. */
  private readonly kept: Map<number, number> | undefined;

  constructor(private readonly extent: Extent) {
    this.scale = extent.warp?.scale ?? 'linear';
    this.kept = extent.warp && new Map();
    this.lower = this.coordinateOf(extent.lower, true);
    this.upper = this.coordinateOf(extent.upper, true);
    this.count = this.lower < this.upper ? Infinity : 1;
  }

  numberAt(coordinate: number): number {
    const { lower, upper, warp } = this.extent;
    return clamp(warp ? (this.kept!.get(coordinate) ?? warp.toNumber(coordinate)) : coordinate, lower, upper);
  }

  coordinateOf(number: number, isKept: boolean): number {
    const { lower, upper, warp } = this.extent;
    const within = clamp(number, lower, upper);
    if (!warp) return within;
    const coordinate = warp.toCoordinate(within);
    if (isKept) this.kept!.set(coordinate, within);
    return coordinate;
  }

  match(given: number): number | undefined {
    return given >= this.extent.lower && given <= this.extent.upper ? given : undefined;
  }
}

/** Whole numbers that are their own coordinates. Half a step beyond each end gives the ends cells like the others'. */
class WholeAxis implements Axis {
  readonly scale: Axis['scale'] = 'linear';
  readonly count: number;
  lower: number;
  upper: number;

  constructor(
    readonly kind: Axis['kind'],
    protected readonly first: number,
    protected readonly last: number,
  ) {
    this.count = last - first + 1;
    this.lower = first - 0.5;
    this.upper = last + 0.5;
  }

  numberAt(coordinate: number): number {
    // Adding 0 turns a rounded −0 into 0.
    return clamp(Math.round(coordinate) + 0, this.first, this.last);
  }

  coordinateOf(number: number): number {
    return clamp(number, this.first, this.last);
  }

  match(given: number): number | undefined {
    return Number.isInteger(given) && given >= this.first && given <= this.last ? given : undefined;
  }
}

/** Each value of a warped integer has at least this many whole coordinates, so that one of them is surely its own. */
const MIN_CELL = 2;

/** Whole numbers along a warp. It is magnified, so that a plugin which rounds the coordinate reaches every one. */
class WarpedWholeAxis extends WholeAxis {
  override readonly scale: Axis['scale'];
  private readonly zoom: number;

  constructor(
    first: number,
    last: number,
    private readonly warp: Warp,
  ) {
    super('integer', first, last);
    this.scale = warp.scale;
    const [from, to] = [first - 0.5, last + 0.5].map((end) => warp.toCoordinate(end));
    const narrowest = Math.min(warp.toCoordinate(first + 0.5) - from, to - warp.toCoordinate(last - 0.5));
    this.zoom = Math.min(MIN_CELL / narrowest, MAX_INTEGER / Math.max(Math.abs(from), Math.abs(to)));
    this.lower = Math.round(this.zoom * from) - 0.5;
    this.upper = Math.round(this.zoom * to) + 0.5;
  }

  override numberAt(coordinate: number): number {
    return super.numberAt(this.warp.toNumber(Math.round(coordinate) / this.zoom));
  }

  override coordinateOf(number: number): number {
    return Math.round(this.zoom * this.warp.toCoordinate(super.coordinateOf(number)));
  }

  /** Very far out on an unbounded axis, there are more whole numbers than coordinates. */
  override match(given: number): number | undefined {
    return this.numberAt(this.coordinateOf(given)) === given ? given : undefined;
  }
}

function wholeAxis(first: number, last: number, isLog: boolean, starts: readonly number[]): Axis {
  const { lower, upper, warp } = extentOf(first, last, isLog, starts);
  if (!warp || first === last) return new WholeAxis('integer', first, last);
  return new WarpedWholeAxis(Math.max(lower, -MAX_INTEGER), Math.min(upper, MAX_INTEGER), warp);
}

/** Digits that a double always holds. */
const SAFE_DIGITS = 15;

/** The power of ten of a number's last digit, as it is written: −2 for 0.25. */
function lastDigit(number: number): number {
  const [mantissa, exponent] = Math.abs(number).toExponential().split('e');
  return Number(exponent) - mantissa.slice('0.'.length).length;
}

/** Evenly spaced values. The coordinate is that of the whole number of steps from `origin`. */
function steppedAxis(lower: number, upper: number, step: number, starts: readonly number[], label: string): Axis {
  const origin = Math.abs(lower / step) <= MAX_INTEGER ? lower : 0;
  const stepsTo = (number: number) => (number - origin) / step;
  // Far from the origin, the division's rounding outgrows the fixed tolerance.
  const slack = (number: number) => STEP_TOLERANCE + (Number.EPSILON * (Math.abs(number) + Math.abs(origin))) / step;
  const first = origin === lower ? 0 : Math.ceil(stepsTo(lower));
  const last = Math.floor(stepsTo(upper) + Math.min(slack(upper), 0.25));
  const startSteps = starts.map((start) => Math.round(stepsTo(start)));
  const steps = wholeAxis(first, last, false, startSteps);
  const isCountable = Math.max(-steps.lower, steps.upper) <= MAX_INTEGER + 1;
  if (!isCountable) refuse(`${label}: step`, step, 'wide enough for at most 1e15 steps');

  const finestDigit = Math.min(lastDigit(origin), lastDigit(step));
  /** It drops the digits that only rounding made, such as the 4 in 0.30000000000000004. */
  function valueAt(count: number): number {
    const sum = origin + count * step;
    const digits = Math.round(sum / 10 ** finestDigit);
    const isShort = Math.abs(digits) < 10 ** SAFE_DIGITS;
    return clamp(isShort ? Number(`${digits}e${finestDigit}`) : sum, lower, upper);
  }

  return {
    kind: 'integer',
    scale: steps.scale,
    count: steps.count,
    lower: steps.lower,
    upper: steps.upper,
    numberAt: (coordinate) => valueAt(steps.numberAt(coordinate)),
    coordinateOf: (number) => steps.coordinateOf(Math.round(stepsTo(number)), true),
    match(given) {
      const count = Math.round(stepsTo(given));
      const isOnGrid = Math.abs(stepsTo(given) - count) <= slack(given) && steps.match(count) !== undefined;
      return isOnGrid ? valueAt(count) : undefined;
    },
  };
}

/** `starts` are the variable's values in `initial`, from which an unbounded one takes its scale. */
export function axisOf(variable: Variable, starts: readonly number[], label: string): Axis {
  if (variable.type === 'choice') {
    return new WholeAxis(variable.ordered ? 'integer' : 'choice', 0, variable.values.length - 1);
  }
  const { type, lower, upper, log = false, step } = variable;
  if (upper - lower === Infinity && starts.length === 0) {
    throw new OptionError(
      `${label} has an infinite bound, so the search needs to know its scale. ` +
        'Add initial, with a typical value within its bounds, or make both bounds finite.',
    );
  }
  if (step !== undefined) return steppedAxis(lower, upper, step, starts, label);
  return type === 'integer' ? wholeAxis(lower, upper, log, starts) : new RealAxis(extentOf(lower, upper, log, starts));
}
