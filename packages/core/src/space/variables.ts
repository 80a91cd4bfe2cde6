import { isRecord, option, readOptions, refuse, refuseExtraArguments } from '../check.js';
import { MAX_BOUND } from '../limits.js';

/** A real variable, made by {@link real}. */
export interface RealVariable {
  /** The kind of variable. */
  readonly type: 'real';
  /** The smallest value. */
  readonly lower: number;
  /** The largest value. */
  readonly upper: number;
  /** Whether it is searched on a logarithmic scale. */
  readonly log: boolean;
}

/** A whole-number variable, made by {@link integer}. */
export interface IntegerVariable {
  /** The kind of variable. */
  readonly type: 'integer';
  /** The smallest value. */
  readonly lower: number;
  /** The largest value. */
  readonly upper: number;
}

/** What a choice may hold: values that survive a journal, a worker and JSON. */
export type ChoiceValue = string | number | boolean | null;

/** One of a list of values, made by {@link choice}. */
export interface ChoiceVariable<T extends ChoiceValue = ChoiceValue> {
  /** The kind of variable. */
  readonly type: 'choice';
  /** The values to choose from. */
  readonly values: readonly T[];
}

/** Any variable. It is plain data. */
export type Variable = RealVariable | IntegerVariable | ChoiceVariable;

/** A list of `[lower, upper]` pairs or numeric variables (x is an array), or a record of variables (x is an object). */
export type Space =
  | readonly (readonly number[] | RealVariable | IntegerVariable)[]
  | { readonly [name: string]: readonly number[] | Variable };

/** The type of one variable's value. */
export type ValueOf<V> = V extends ChoiceVariable<infer T> ? T : number;

/** The type of the objective's argument, and of `result.x`, in the space `S`. */
export type PointOf<S extends Space> = S extends readonly unknown[]
  ? number[]
  : { -readonly [Name in keyof S]: ValueOf<S[Name]> };

const isBound = (value: unknown): value is number => typeof value === 'number' && Math.abs(value) <= MAX_BOUND;
const isWhole = (value: number) => Number.isInteger(value) && Math.abs(value) <= 1e15;
const isChoiceValue = (value: unknown) =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** Checks a variable or a pair, and returns a copy of it as a variable. */
export function readVariable(given: unknown, label: string): Variable {
  const isPair = Array.isArray(given) && given.length === 2;
  const { type, lower, upper, log, values }: Record<string, unknown> = isPair
    ? { type: 'real', lower: given[0] as unknown, upper: given[1] as unknown }
    : isRecord(given)
      ? given
      : {};
  if (type === 'choice') {
    const list: unknown[] = Array.isArray(values) ? Array.from(values) : [];
    if (!list.length || !list.every(isChoiceValue) || new Set(list).size < list.length) {
      refuse(`${label}: the values`, values, 'an array of one or more distinct strings, numbers, booleans or null');
    }
    return { type, values: list as ChoiceValue[] };
  }
  if (type !== 'real' && type !== 'integer') refuse(label, given, '[lower, upper], real(), integer() or choice()');
  const refuseBounds: (allowed: string) => never = (allowed) => refuse(`${label}: the bounds`, [lower, upper], allowed);
  if (!isBound(lower) || !isBound(upper)) refuseBounds(`finite numbers within ±${MAX_BOUND}`);
  if (lower > upper) refuseBounds('in order, lower then upper');
  if (log !== undefined && typeof log !== 'boolean') refuse(`${label}: log`, log, 'true or false');
  if (type === 'integer') {
    if (log) refuse(`${label}: log`, log, 'left out for an integer');
    return isWhole(lower) && isWhole(upper) ? { type, lower, upper } : refuseBounds('integers within ±1e15');
  }
  if (log && lower <= 0) refuseBounds('above 0 on a log scale');
  return { type, lower, upper, log: !!log };
}

/** A real number from `lower` to `upper`. With `log: true` (default `false`), each decade gets equal attention. */
export function real(lower: number, upper: number, options?: { log?: boolean }): RealVariable {
  refuseExtraArguments('real', arguments, 3);
  const { log } = readOptions('real', options, { log: option.boolean(false) });
  return readVariable({ type: 'real', lower, upper, log }, 'real') as RealVariable;
}

/** A whole number from `lower` to `upper`, both included. */
export function integer(lower: number, upper: number): IntegerVariable {
  refuseExtraArguments('integer', arguments, 2);
  return readVariable({ type: 'integer', lower, upper }, 'integer') as IntegerVariable;
}

/** One of `values`. The search treats neighbours in the list as similar. */
export function choice<const T extends ChoiceValue>(values: readonly T[]): ChoiceVariable<T> {
  refuseExtraArguments('choice', arguments, 1);
  return readVariable({ type: 'choice', values }, 'choice') as ChoiceVariable<T>;
}
