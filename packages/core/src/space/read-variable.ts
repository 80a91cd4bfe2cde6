// Checks one variable on its own. What depends on the others is checked in `conditions.ts`.
import { isRecord, option, readOptions, refuse } from '../check.js';
import { MAX_BOUND, MAX_INTEGER, STEP_TOLERANCE } from '../limits.js';
import type { VariableDomain } from './domain.js';
import { ListDomain } from './domains/list.js';
import { IntegerDomain, RealDomain } from './domains/range.js';
import { SteppedDomain } from './domains/stepped.js';
import type { ChoiceValue, ChoiceVariable, Condition, IntegerVariable, RealVariable, Variable } from './types.js';

type Fields = Record<string, unknown>;

const isBound = (value: unknown): value is number =>
  typeof value === 'number' && (Math.abs(value) <= MAX_BOUND || Math.abs(value) === Infinity);
const isWholeBound = (value: number) =>
  Math.abs(value) === Infinity || (Number.isInteger(value) && Math.abs(value) <= MAX_INTEGER);
const isChoiceValue = (value: unknown) =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

function readValues(values: unknown, label: string): ChoiceValue[] {
  const list: unknown[] = Array.isArray(values) ? Array.from(values) : [];
  if (!list.length || !list.every(isChoiceValue) || new Set(list).size < list.length) {
    refuse(label, values, 'an array of one or more distinct strings, numbers, booleans or null');
  }
  return list as ChoiceValue[];
}

function readChoice(fields: Fields, label: string): ChoiceVariable {
  const values = readValues(fields.values, `${label}: the values`);
  const ordered = option.boolean(false)(fields.ordered, `${label}: ordered`);
  return { type: 'choice', values, ...(ordered && { ordered }) };
}

function readStep(step: unknown, { type, lower, upper, log }: RealVariable | IntegerVariable, label: string): number {
  const rule = type === 'integer' ? option.integer(1, { min: 1 }) : option.number(1, { above: 0 });
  const size = rule(step, label);
  if (log) refuse(label, step, 'left out on a log scale');
  const isTooWide = lower < upper && (upper - lower) / size < 1 - STEP_TOLERANCE;
  return isTooWide ? refuse(label, step, `no wider than the range from ${lower} to ${upper}`) : size;
}

function readRange(type: 'real' | 'integer', fields: Fields, label: string): RealVariable | IntegerVariable {
  const { lower, upper, step } = fields;
  const refuseBounds: (allowed: string) => never = (allowed) => refuse(`${label}: the bounds`, [lower, upper], allowed);
  if (!isBound(lower) || !isBound(upper)) refuseBounds(`finite numbers within ±${MAX_BOUND}, or infinite`);
  if (lower > upper || lower === Infinity || upper === -Infinity) refuseBounds('in order, lower then upper');
  if (type === 'integer' && ![lower, upper].every(isWholeBound)) refuseBounds('integers within ±1e15, or infinite');
  const log = fields.log !== undefined && option.boolean(false)(fields.log, `${label}: log`);
  if (log && lower <= 0) refuseBounds('above 0 on a log scale');
  const variable = type === 'real' || log ? { type, lower, upper, log } : { type, lower, upper };
  return step === undefined ? variable : { ...variable, step: readStep(step, variable, `${label}: step`) };
}

function readAllowed(allowed: unknown, label: string): Condition[string] {
  if (!isRecord(allowed)) return readValues(Array.isArray(allowed) ? allowed : [allowed], label);
  const { min, max } = readOptions(label, allowed, { min: option.number(undefined), max: option.number(undefined) });
  if (min === undefined && max === undefined) refuse(label, allowed, 'a value, a list of values, or { min, max }');
  return { ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
}

export function readCondition(given: unknown, label: string): Condition {
  const entries = isRecord(given) ? Object.entries(given) : [];
  if (entries.length === 0) refuse(label, given, "an object such as { model: 'svm' }");
  return Object.fromEntries(entries.map(([name, allowed]) => [name, readAllowed(allowed, `${label} on ${name}`)]));
}

/** Checks a variable or a pair, and returns a copy of it as a variable. */
export function readVariable(given: unknown, label: string): Variable {
  if (Array.isArray(given) && given.length === 2) return readRange('real', { lower: given[0], upper: given[1] }, label);
  const fields = isRecord(given) ? given : {};
  const { type, when } = fields;
  if (type !== 'real' && type !== 'integer' && type !== 'choice') {
    refuse(label, given, '[lower, upper], real(), integer() or choice()');
  }
  const variable = type === 'choice' ? readChoice(fields, label) : readRange(type, fields, label);
  return when === undefined ? variable : { ...variable, when: readCondition(when, `${label}: the condition`) };
}

export function domainOf(name: string, variable: Variable): VariableDomain {
  if (variable.type === 'choice') return new ListDomain(name, variable);
  if (variable.step !== undefined) return new SteppedDomain(name, variable);
  return variable.type === 'integer' ? new IntegerDomain(name, variable) : new RealDomain(name, variable);
}
