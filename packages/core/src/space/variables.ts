import { checkAt, option, readOptions, refuse, refuseExtraArguments } from '../check.js';
import { readCondition, readVariable } from './read-variable.js';
import type {
  ChoiceValue,
  ChoiceVariable,
  Condition,
  IntegerVariable,
  RealVariable,
  ValueRange,
  Variable,
} from './types.js';

/** The options of {@link real} and {@link integer}. */
export interface RangeOptions {
  /** Gives each decade equal attention. Default `false`. */
  log?: boolean | undefined;
  /** Allows only the lower bound plus a multiple of this. Default: every value. */
  step?: number | undefined;
}

const check = (variable: unknown, owner: string) => checkAt([], owner, () => readVariable(variable, owner));

function range(type: 'real' | 'integer', lower: number, upper: number, options: unknown): Variable {
  const { log, step } = readOptions(type, options, { log: option.boolean(false), step: option.number(undefined) });
  const variable = check({ type, lower, upper, log }, type);
  // A step that does not suit the range is refused with the space, where the error can name the variable.
  return step === undefined ? variable : ({ ...variable, step } as Variable);
}

/** A real number from `lower` to `upper`. A bound may be infinite if the run has `initial`. */
export function real(lower: number, upper: number, options?: RangeOptions): RealVariable {
  refuseExtraArguments('real', arguments, 3);
  return range('real', lower, upper, options) as RealVariable;
}

/** A whole number from `lower` to `upper`, both included. A bound may be infinite if the run has `initial`. */
export function integer(lower: number, upper: number, options?: RangeOptions): IntegerVariable {
  refuseExtraArguments('integer', arguments, 3);
  return range('integer', lower, upper, options) as IntegerVariable;
}

/** One of `values`, which have no order. */
export function choice<const T extends ChoiceValue>(values: readonly T[]): ChoiceVariable<T> {
  refuseExtraArguments('choice', arguments, 1);
  return check({ type: 'choice', values }, 'choice') as ChoiceVariable<T>;
}

/** One of a series of `values`, such as standard sizes, in which neighbours are alike. */
export function ordered<const T extends ChoiceValue>(values: readonly T[]): ChoiceVariable<T> {
  refuseExtraArguments('ordered', arguments, 1);
  return check({ type: 'choice', values, ordered: true }, 'ordered') as ChoiceVariable<T>;
}

/**
 * A variable that exists only while other choices or integers have certain values, as in
 * `when({ model: 'svm' }, real(0, 1))` or `when({ layers: { min: 2 } }, integer(8, 64))`. Otherwise a point lacks it.
 */
export function when<const V extends Variable | readonly number[]>(
  condition: Readonly<Record<string, ChoiceValue | readonly ChoiceValue[] | ValueRange>>,
  variable: V,
): (V extends Variable ? V : RealVariable) & { readonly when: Condition } {
  refuseExtraArguments('when', arguments, 2);
  const checked = checkAt([], 'when', () => readCondition(condition, 'when: the condition'));
  const inner = (variable as Variable | undefined)?.type ? (variable as Variable) : check(variable, 'when');
  if (inner.when) refuse('when: the variable', inner.when, 'without a condition. Put both conditions in one object');
  return { ...inner, when: checked } as ReturnType<typeof when<V>>;
}
