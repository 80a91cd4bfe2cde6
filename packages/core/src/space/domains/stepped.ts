import { refuse } from '../../check.js';
import { MAX_INTEGER, STEP_TOLERANCE } from '../../limits.js';
import { clamp, wholeAxis, type Axis } from '../axis.js';
import type { IntegerVariable, RealVariable } from '../types.js';
import { RealDomain } from './range.js';

/** Digits that a double always holds. */
const SAFE_DIGITS_BELOW = 1e15;
/** However large the rounding, a range holds no step that it falls short of by more than this share. */
const MAX_SHORTFALL = 0.25;

/** The power of ten of a number's last digit, as it is written: −2 for 0.25. */
function lastDigit(number: number): number {
  const [mantissa, exponent] = Math.abs(number).toExponential().split('e');
  return Number(exponent) - mantissa.slice('0.'.length).length;
}

/** Evenly spaced values. Each is a whole count of steps from `origin`, and that count is its coordinate. */
export class SteppedDomain extends RealDomain {
  private readonly origin: number;
  private readonly firstCount: number;
  private readonly lastCount: number;
  private readonly finestDigit: number;
  private readonly finestUnit: number;

  constructor(name: string, variable: RealVariable | IntegerVariable) {
    super(name, variable);
    const { lower, upper, step } = this;
    this.origin = Math.abs(lower / step) <= MAX_INTEGER ? lower : 0;
    this.firstCount = this.origin === lower ? 0 : Math.ceil(this.stepsTo(lower));
    this.lastCount = Math.floor(this.stepsTo(upper) + Math.min(this.slackAt(upper), MAX_SHORTFALL));
    this.finestDigit = Math.min(lastDigit(this.origin), lastDigit(step));
    this.finestUnit = Number(`1e${this.finestDigit}`);
  }

  override numberOf(value: unknown): number {
    if (typeof value !== 'number') return NaN;
    const count = this.countNear(value);
    const isOnStep = Math.abs(this.stepsTo(value) - count) <= this.slackAt(value);
    return isOnStep && count >= this.firstCount && count <= this.lastCount ? this.numberAfter(count) : NaN;
  }

  override axis(starts: readonly number[], label: string): Axis {
    const axis = super.axis(starts, label);
    const isCountable = Math.max(-axis.lower, axis.upper) <= MAX_INTEGER + 1;
    return isCountable ? axis : refuse(`${label}: step`, this.step, 'wide enough for at most 1e15 steps');
  }

  protected override nearest(number: number): number {
    return this.numberAfter(clamp(this.countNear(number), this.firstCount, this.lastCount));
  }

  protected override axisAround(starts: readonly number[]): Axis {
    const startCounts = starts.map((start) => this.countNear(start));
    const counts = wholeAxis(this.firstCount, this.lastCount, false, startCounts);
    return {
      kind: 'integer',
      scale: counts.scale,
      count: counts.count,
      lower: counts.lower,
      upper: counts.upper,
      numberAt: (coordinate) => this.numberAfter(counts.numberAt(coordinate)),
      coordinateOf: (number) => counts.coordinateOf(this.countNear(number), true),
      reaches: (number) => counts.reaches(this.countNear(number)),
    };
  }

  private stepsTo(number: number): number {
    return (number - this.origin) / this.step;
  }

  private countNear(number: number): number {
    return Math.round(this.stepsTo(number));
  }

  /** In steps. Far from the origin, the division's rounding outgrows the fixed tolerance. */
  private slackAt(number: number): number {
    return STEP_TOLERANCE + (Number.EPSILON * (Math.abs(number) + Math.abs(this.origin))) / this.step;
  }

  /** It drops the digits that only rounding made, such as the 4 in 0.30000000000000004. */
  private numberAfter(count: number): number {
    const sum = this.origin + count * this.step;
    const digits = Math.round(sum / this.finestUnit);
    const isShort = Math.abs(digits) < SAFE_DIGITS_BELOW;
    return clamp(isShort ? Number(`${digits}e${this.finestDigit}`) : sum, this.lower, this.upper);
  }
}
