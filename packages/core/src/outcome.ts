// The one place that knows an outcome's fields. Evaluators and journals carry them through the functions below.
import { isRecord } from './check.js';
import { LISTS as LIMITS, type Values, type WithNames } from './constraints.js';
import { show } from './describe.js';
import { infoField, infoToJson, type JsonValue } from './info.js';
import type { Stepwise } from './steps/data.js';

/** What an objective returns when it has more to say than a value. */
export interface ConstrainedValue {
  /** The number to minimize or maximize. */
  value: number;
  /** Each is met when it is at most 0. */
  constraints?: readonly number[];
  /** Each is met when it is within `equalityTolerance` of 0. */
  equalities?: readonly number[];
  /** Other outputs to keep with the evaluation: JSON data of up to 65,536 characters. The search ignores them. */
  info?: unknown;
  /** What a generator has yielded. The run adds it, and so does `followSteps`. */
  stepwise?: Stepwise;
}

/** What an objective returns for least squares. Its value is the sum of the squares of the residuals. */
export interface Residuals extends Omit<ConstrainedValue, 'value'> {
  /** The differences between a model and its data. Return the same number of them each time. */
  residuals: readonly number[] | Float64Array | Float32Array;
  /** It may be left out. Beside another value than their sum of squares, the residuals are ignored. */
  value?: number;
}

export type { Values };

/** What an objective with several goals returns. */
export interface SeveralValues<V = Values> extends Omit<ConstrainedValue, 'value'> {
  /** A number for each goal. */
  values: V;
}

/** Whatever an objective with several goals may return. NaN, as a number or as the `value`, is a failure. */
export type SeveralOutcome<V = Values> = SeveralValues<V> | Outcome;

/** What an objective returns, with its value. */
export type Outcome = number | ConstrainedValue;

/** A value or residuals, with any constraints in a list. */
export type AnyOutcome = Outcome | Residuals;

/** Whatever an objective with one goal may return. */
export type GivenOutcome = WithNames<AnyOutcome>;

/** An outcome with its value, and with only the fields that count. */
export interface Fields extends WithNames<ConstrainedValue> {
  residuals?: readonly number[];
  /** They count only in a run with several objectives, where there may be no `value`. */
  values?: Values;
}

/** An outcome as it was read from JSON. If its constraints had names, it is a `WithNames<DecodedOutcome>`. */
export interface DecodedOutcome {
  /** What the objective returned as its value. It is absent if it returned only `values`. */
  value?: number;
  /** The values for several objectives, if it returned any. */
  values?: number[] | Record<string, number>;
  /** The constraints, if the objective returned any. */
  constraints?: number[];
  /** The equalities, if the objective returned any. */
  equalities?: number[];
  /** The residuals, if the objective returned any. */
  residuals?: number[];
  /** The info, if the objective returned any. */
  info?: JsonValue;
  /** Its course, if it worked in steps. */
  stepwise?: Stepwise;
}

/** The fields that hold a list of numbers. */
const LISTS = [...LIMITS, 'residuals'] as const;
/** A value is the residuals' sum of squares if it differs by less than this share, as another order of adding may. */
const SAME_SUM = 1e-9;
/** How the keys begin that can only be meant for each of `LIMITS`. */
const STEMS = [/^constrain/i, /^equalit/i];
/** The key under which an encoded outcome says that the objective returned none. */
const MISTAKE = '$mistake';

export const SHAPE =
  'Return a number, or { value, constraints, equalities } with arrays of numbers, or with numbers under names.';

const AWAIT_ADVICE = 'Use minimizeAsync, maximizeAsync or paretoFrontAsync, or await it before tell.';

/** Why what an objective returned is no outcome. */
export interface Mistake {
  /** What it returned, for a message. */
  shown: string;
  /** How to mend it. */
  advice: string;
  /** The `code` of the error that it causes. */
  code: string;
}

function isNumberList(list: unknown): boolean {
  // Unlike `every`, `findIndex` does not skip holes.
  return Array.isArray(list) && list.findIndex((item) => typeof item !== 'number') < 0;
}

function isResidualList(list: unknown): list is Residuals['residuals'] {
  const isTyped = ArrayBuffer.isView(list) && typeof (list as Float64Array)[0] === 'number';
  return isTyped || (isNumberList(list) && (list as number[]).length > 0);
}

export function areValues(values: unknown): values is Values {
  return isNumberList(isRecord(values) && !ArrayBuffer.isView(values) ? Object.values(values) : values);
}

/** A Map or a promise has no keys, and would pass for a record of no constraints. */
const areLimits = (limits: unknown) =>
  Array.isArray(limits)
    ? isNumberList(limits)
    : Object.prototype.toString.call(limits) === '[object Object]' && areValues(limits);

/** An objective may have an output of that name that means something else. */
export const stepwiseOf = ({ stepwise }: { stepwise?: unknown }) =>
  isRecord(stepwise) && isNumberList(stepwise.values) ? (stepwise as unknown as Stepwise) : undefined;

function sumOfSquares(residuals: Residuals['residuals']): number {
  let sum = 0;
  for (let i = 0; i < residuals.length; i++) sum += residuals[i] * residuals[i];
  return sum;
}

/** The fields of an outcome that has no mistake. It shares its arrays and its info with `outcome`. */
export function fieldsOf(outcome: Exclude<GivenOutcome, number>): Fields {
  const { value, values, constraints, equalities, residuals, info } = outcome as Partial<Residuals & SeveralValues>;
  const stepwise = stepwiseOf(outcome);
  if (residuals === undefined || !isResidualList(residuals)) {
    return { value: value!, values, constraints, equalities, info, stepwise };
  }
  const sum = sumOfSquares(residuals);
  const isTheirSum = value === undefined || Math.abs(value - sum) <= SAME_SUM * sum;
  const list = Array.isArray(residuals) ? (residuals as readonly number[]) : Array.from(residuals);
  return {
    value: value ?? sum,
    values,
    constraints,
    equalities,
    residuals: isTheirSum ? list : undefined,
    info,
    stepwise,
  };
}

/** The field that `key` is a misspelling of, if any. Ignoring such a key would drop constraints without a word. */
function intendedField(key: string): string | undefined {
  return LIMITS.find((name, i) => key !== name && STEMS[i].test(key));
}

/** How to mend an object's constraints and equalities, if they need it. `shape` is the advice for a wrong type. */
export function adviceOnLimits(returned: Record<string, unknown>, shape: string): string | undefined {
  if (!LIMITS.every((name) => returned[name] === undefined || areLimits(returned[name]))) return shape;
  for (const key in returned) {
    const intended = intendedField(key);
    if (intended) return `Rename "${key}" to "${intended}".`;
  }
  return undefined;
}

function adviceOn(returned: unknown): string | undefined {
  if (returned === undefined) return 'Is a return statement missing?';
  if (typeof returned === 'string' || typeof returned === 'bigint') return 'Convert it with Number().';
  if (!isRecord(returned)) return SHAPE;
  if (typeof returned.then === 'function' || Symbol.asyncIterator in returned) return AWAIT_ADVICE;
  const isLeastSquares = returned.value === undefined && returned.residuals !== undefined;
  if (isLeastSquares && !isResidualList(returned.residuals)) return 'Its residuals must be an array of numbers.';
  const isSeveral = returned.value === undefined && returned.values !== undefined;
  if (isSeveral && !areValues(returned.values)) return 'Its values must be an array or a record of numbers.';
  if (!isLeastSquares && !isSeveral && typeof returned.value !== 'number') return SHAPE;
  return adviceOnLimits(returned, SHAPE);
}

/** Stands for what is no outcome, so that the run that gets it stops with this advice. */
export const asMistake = (shown: string, advice: string) =>
  ({ value: NaN, [MISTAKE]: { shown, advice, code: 'no-outcome' } }) as Outcome;

/** What is wrong with what an objective returned, or `undefined` when it is an outcome. */
export function mistakeIn(returned: unknown): Mistake | undefined {
  if (typeof returned === 'number') return undefined;
  if (isRecord(returned) && isRecord(returned[MISTAKE])) return returned[MISTAKE] as unknown as Mistake;
  const advice = adviceOn(returned);
  if (advice === undefined) return undefined;
  return { shown: show(returned), advice, code: advice === AWAIT_ADVICE ? 'returned-promise' : 'no-outcome' };
}

/** What is wrong with what an objective returned in a run with one goal. */
export function mistakeForOneGoal(returned: unknown): Mistake | undefined {
  const mistake = mistakeIn(returned);
  if (mistake || typeof returned === 'number') return mistake;
  const { value, residuals } = returned as Partial<Residuals>;
  if (value !== undefined || residuals !== undefined) return undefined;
  const advice = 'Return one value, or use @pso/pareto for several objectives.';
  return { shown: show(returned), advice, code: 'several-values' };
}

/** An outcome with its own fields and no others, and with `values` in place of a value if given. It shares its lists. */
export function plainOutcome(outcome: GivenOutcome, values?: Values): Outcome {
  if (typeof outcome === 'number') return outcome;
  const fields = fieldsOf(outcome);
  const plain = (values ? { values } : { value: fields.value }) as Fields;
  for (const name of LISTS) if (fields[name]) Object.assign(plain, { [name]: fields[name] });
  if (fields.stepwise) plain.stepwise = fields.stepwise;
  return { ...plain, ...infoField(infoToJson(outcome.info)) } as Outcome;
}

/** JSON has no NaN or infinities, and `JSON.stringify` drops the sign of zero. */
function encodeNumber(number: number): string {
  if (Object.is(number, -0)) return '-0.0';
  return Number.isFinite(number) ? String(number) : `"${number}"`;
}

function encodeValues(values: Values): string {
  if (Array.isArray(values)) return `[${values.map(encodeNumber).join()}]`;
  const members = Object.entries(values).map(([name, value]) => `${JSON.stringify(name)}:${encodeNumber(value)}`);
  return `{${members.join()}}`;
}

/**
 * Writes what an objective returned as the text of a JSON object, to store it or to send it to a run. Every number
 * keeps its last bit. If it is no outcome, the run that gets it stops with the same advice as if it had been at hand.
 */
export function encodeOutcome(returned: unknown): string {
  const mistake = mistakeIn(returned);
  if (mistake) return JSON.stringify({ value: 'NaN', [MISTAKE]: mistake });
  const outcome = fieldsOf(typeof returned === 'number' ? { value: returned } : (returned as ConstrainedValue));
  const members = outcome.value === undefined ? [] : [`"value":${encodeNumber(outcome.value)}`];
  if (areValues(outcome.values)) members.push(`"values":${encodeValues(outcome.values)}`);
  for (const name of LISTS) {
    const list = outcome[name];
    if (list) members.push(`"${name}":${encodeValues(list)}`);
  }
  if (outcome.stepwise) {
    const { values, stoppedEarly, error } = outcome.stepwise;
    const rest = JSON.stringify({ stoppedEarly, error }).slice(1, -1);
    members.push(`"stepwise":{"values":${encodeValues(values)}${rest && `,${rest}`}}`);
  }
  const info = infoToJson(outcome.info);
  if (info !== undefined) members.push(`"info":${info}`);
  return `{${members.join()}}`;
}

const readNotFinite = (text: string) => (/^(NaN|-?Infinity)$/.test(text) ? Number(text) : undefined);

/**
 * Reads the outcome in a parsed JSON object, such as {@link encodeOutcome} writes, and passes over other keys. It
 * returns `undefined` if a field has the wrong type. `readText` reads a number that was written as a string. By
 * default it takes `"NaN"`, `"Infinity"` and `"-Infinity"`.
 */
export function decodeOutcome(
  json: unknown,
  readText: (text: string) => number | undefined = readNotFinite,
): DecodedOutcome | undefined {
  if (!isRecord(json)) return undefined;
  const readNumber = (item: unknown) => (typeof item === 'string' ? readText(item) : item);
  const readList = (list: unknown) => Array.isArray(list) && list.map(readNumber);
  const given = { value: readNumber(json.value), residuals: readList(json.residuals) };
  const readValues = (numbers: unknown) =>
    isRecord(numbers)
      ? Object.fromEntries(Object.entries(numbers).map(([name, item]) => [name, readNumber(item)]))
      : readList(numbers);
  const values = readValues(json.values);
  const hasOthers = isResidualList(given.residuals) || areValues(values);
  if (given.value === undefined ? !hasOthers : typeof given.value !== 'number') return undefined;
  const { value, residuals } = fieldsOf(given as Residuals);
  const outcome: Record<string, unknown> = value === undefined ? {} : { value };
  if (areValues(values)) outcome.values = values;
  for (const name of LIMITS) {
    if (json[name] === undefined || json[name] === null) continue;
    outcome[name] = readValues(json[name]);
    if (!areValues(outcome[name])) return undefined;
  }
  if (residuals) outcome.residuals = residuals;
  const stepwise = isRecord(json.stepwise) && { ...json.stepwise, values: readList(json.stepwise.values) };
  if (stepwiseOf({ stepwise })) outcome.stepwise = stepwise;
  // Mistakes stay, so that the run can point them out.
  for (const key in json) if (key === 'info' || key === MISTAKE || intendedField(key)) outcome[key] = json[key];
  return outcome;
}
