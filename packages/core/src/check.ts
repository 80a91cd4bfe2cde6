import { show } from './describe.js';
import { OptionError } from './errors.js';

/** Checks one option and returns its value, or its default for `undefined`. `label` names it in the error. */
export type Rule<T> = (value: unknown, label: string) => T;

/** The values that a numeric option may take. */
export interface NumberLimits {
  /** The smallest allowed value. */
  min?: number;
  /** The value must be greater than this. */
  above?: number;
  /** The largest allowed value. */
  max?: number;
}

export function refuse(label: string, value: unknown, allowed: string): never {
  throw new OptionError(`${label} must be ${allowed}, but is ${show(value)}.`, { code: 'invalid-value' });
}

/** Runs the check of one option, and tells an {@link OptionError} from it where that option is and what it is called. */
export function checkAt<T>(path: readonly (string | number)[], label: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (error instanceof OptionError) locate(error, path, label);
    throw error;
  }
}

/** An error that is located already is about a part of this option. */
export function locate(error: OptionError, path: readonly (string | number)[], label: string): OptionError {
  if (!error.path && error.message.startsWith(label)) error.label = label;
  error.path = [...path, ...(error.path ?? [])];
  return error;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whatever `accepts` lets through. `allowed` completes the sentence "It must be …". */
function custom<T, D = T>(fallback: D, allowed: string, accepts: (value: unknown) => boolean): Rule<T | D> {
  return (value, label) =>
    value === undefined ? fallback : accepts(value) ? (value as T) : refuse(label, value, allowed);
}

function numeric(noun: string, isKind: (value: unknown) => boolean) {
  return <D extends number | undefined>(fallback: D, { min, above, max }: NumberLimits = {}): Rule<number | D> => {
    const limits = Object.entries({ 'at least': min, above, 'at most': max })
      .filter(([, limit]) => limit !== undefined)
      .map(([word, limit]) => `, ${word} ${limit}`);
    const isWithin = (value: number) => !(value < min! || value <= above! || value > max!);
    return custom<number, D>(fallback, noun + limits.join(''), (value) => isKind(value) && isWithin(value as number));
  };
}

/** The rules that {@link readOptions} takes. The first argument of each is the default. */
export const option = {
  /** A finite number. */
  number: numeric('a finite number', Number.isFinite),
  /** A safe integer. */
  integer: numeric('an integer', Number.isSafeInteger),
  /** `true` or `false`. */
  boolean: (fallback: boolean): Rule<boolean> =>
    custom(fallback, 'true or false', (value) => typeof value === 'boolean'),
  /** One of a few strings. */
  oneOf: <const T extends string>(fallback: NoInfer<T>, values: readonly T[]): Rule<T> =>
    custom(fallback, `one of ${values.map((value) => show(value)).join(', ')}`, (value) => values.includes(value as T)),
  /** Any test of your own. */
  custom,
};

export function required<T>(rule: Rule<T | undefined>): Rule<T> {
  return (value, label) => rule(value ?? null, label)!;
}

function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0]++;
    for (let j = 1; j <= b.length; j++) {
      const substitution = diagonal + Number(a[i] !== b[j - 1]);
      diagonal = row[j];
      row[j] = Math.min(substitution, diagonal + 1, row[j - 1] + 1);
    }
  }
  return row[b.length];
}

/** The known name that `name` is most likely a misspelling or an abbreviation of, if any is close. */
export function suggest(name: string, known: readonly string[]): string | undefined {
  const normalise = (text: string) => text.slice(0, 64).toLowerCase().replace(/[-_ ]/g, '');
  const typed = normalise(name);
  let nearest: string | undefined;
  let limit = Math.min(typed.length, Math.max(2, typed.length / 3) + 1);
  for (const candidate of known) {
    const whole = normalise(candidate);
    const isShortened = typed.length > 3 && whole.startsWith(typed.replace(/s$/, ''));
    const distance = Math.min(editDistance(typed, whole), isShortened ? 2 : Infinity);
    if (distance < limit) [nearest, limit] = [candidate, distance];
  }
  return nearest;
}

export function refuseUnknown(owner: string, options: Record<string, unknown>, names: readonly string[]): void {
  for (const name of Object.keys(options)) {
    if (names.includes(name) || options[name] === undefined) continue;
    const nearest = suggest(name, names);
    const advice = nearest ? `Did you mean "${nearest}"?` : `It takes ${names.join(', ') || 'none'}.`;
    const error = new OptionError(`${owner}: unknown option ${show(name)}.`, { code: 'unknown-option', advice });
    throw locate(error, [], owner);
  }
}

/**
 * Checks an options object against one rule per option, and returns a copy with the defaults filled in.
 * Throws an {@link OptionError} that names `owner`, the option, its value and what is allowed.
 */
export function readOptions<Rules extends Record<string, Rule<unknown>>>(
  owner: string,
  given: unknown,
  rules: Rules,
): { [Name in keyof Rules]: ReturnType<Rules[Name]> } {
  const options = given === undefined ? {} : given;
  if (!isRecord(options)) refuse(`${owner}: the options`, given, 'an object');
  const names = Object.keys(rules);
  refuseUnknown(owner, options, names);
  const values: Record<string, unknown> = {};
  for (const name of names) {
    const label = `${owner}: ${name}`;
    values[name] = checkAt([name], label, () => rules[name](options[name], label));
  }
  return values as { [Name in keyof Rules]: ReturnType<Rules[Name]> };
}

/**
 * Throws an {@link OptionError} if a function that takes `count` arguments was given more, which would otherwise be
 * ignored without a word. Call it as `refuseExtraArguments('mine', arguments, 1)`.
 */
export function refuseExtraArguments(owner: string, given: ArrayLike<unknown>, count: number): void {
  const values = Array.from(given);
  // `Array.from(list, factory)` passes each item's index too, and `list.map(factory)` also the list.
  const [item, index, list] = values;
  const isIndex = typeof index === 'number' && Number.isInteger(index) && index >= 0;
  if (isIndex && (values.length === 2 || (Array.isArray(list) && Object.is(list[index], item)))) return;
  const extra = values.findIndex((value, position) => position >= count && value !== undefined);
  if (extra < 0) return;
  const limit = count === 1 ? '1 argument' : `${count} arguments`;
  throw new OptionError(`${owner} takes ${limit}, but was also given ${show(values[extra])}.`);
}
