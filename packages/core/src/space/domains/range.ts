import { OptionError } from '../../errors.js';
import { clamp, RealAxis, wholeAxis, type Axis } from '../axis.js';
import { printValue, readPlainNumber, withCondition, type VariableDomain } from '../domain.js';
import type { ChoiceValue, IntegerVariable, RealVariable } from '../types.js';
import { extentOf } from '../warp.js';

/** Every number between two bounds. The other kinds of range narrow that down. */
export class RealDomain implements VariableDomain {
  readonly values = undefined;
  readonly lower: number;
  readonly upper: number;
  readonly step: number;
  readonly isLog: boolean;
  readonly isOrdered = true;
  readonly print = printValue;

  constructor(
    readonly name: string,
    readonly variable: RealVariable | IntegerVariable,
  ) {
    this.lower = variable.lower;
    this.upper = variable.upper;
    this.step = variable.step ?? (variable.type === 'integer' ? 1 : 0);
    this.isLog = !!variable.log;
  }

  get allowed(): string {
    const { type, lower, upper, step } = this.variable;
    const steps = step === undefined ? '' : ` in steps of ${step}`;
    return `${type === 'integer' ? 'an integer' : 'a number'} from ${lower} to ${upper}${steps}`;
  }

  numberOf(value: unknown): number {
    return this.ifWithin(value);
  }

  anyNumberOf(value: unknown): number {
    const onStep = this.numberOf(value);
    return Number.isNaN(onStep) ? this.ifWithin(value) : onStep;
  }

  valueAt(number: number): number {
    return number;
  }

  read(text: string, readNumber = readPlainNumber): number | undefined {
    const number = readNumber(text.trim());
    return Number.isNaN(number) ? undefined : number;
  }

  neighbours(value: ChoiceValue): number[] {
    if (this.step === 0) return [];
    const numbers = [-this.step, this.step].map((step) => this.numberOf(Number(value) + step));
    return numbers.filter((number) => !Number.isNaN(number));
  }

  valuesNear(targets: readonly number[]): number[] {
    return targets.map((target) => this.nearest(clamp(target, this.lower, this.upper)));
  }

  axis(starts: readonly number[], label: string): Axis {
    if (this.upper - this.lower === Infinity && starts.length === 0) {
      throw new OptionError(`${label} has an infinite bound, so the search needs to know its scale.`, {
        code: 'needs-initial',
        advice: 'Add initial, with a typical value within its bounds, or make both bounds finite.',
      });
    }
    return this.axisAround(starts);
  }

  toString(): string {
    const { type, lower, upper, log, step } = this.variable;
    const options = log ? ', { log: true }' : step === undefined ? '' : `, { step: ${step} }`;
    return withCondition(this.variable, `${type}(${lower}, ${upper}${options})`);
  }

  private ifWithin(value: unknown): number {
    const isWithin = typeof value === 'number' && value >= this.lower && value <= this.upper;
    return isWithin && Number.isFinite(value) ? value : NaN;
  }

  /** The value that is nearest to a number within the bounds. */
  protected nearest(number: number): number {
    return number;
  }

  protected axisAround(starts: readonly number[]): Axis {
    return new RealAxis(extentOf(this.lower, this.upper, this.isLog, starts));
  }
}

export class IntegerDomain extends RealDomain {
  override numberOf(value: unknown): number {
    return Number.isInteger(value) ? super.numberOf(value) : NaN;
  }

  protected override nearest(number: number): number {
    return Math.round(number);
  }

  protected override axisAround(starts: readonly number[]): Axis {
    return wholeAxis(this.lower, this.upper, this.isLog, starts);
  }
}
