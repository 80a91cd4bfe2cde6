import { messageOf } from './describe.js';

/** Data that JSON can hold. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** A value's type once it has been through JSON. */
export type AsJson<T> = T extends JsonValue
  ? T
  : T extends ArrayLike<infer Item>
    ? AsJson<Item>[]
    : T extends object
      ? { -readonly [Key in keyof T]: AsJson<T[Key]> }
      : JsonValue;

/** The type of `result.info`, for an objective that returns `Returned`. */
export type InfoOf<Returned> = [Extract<Returned, { info: unknown }>] extends [never]
  ? JsonValue
  : AsJson<NonNullable<Extract<Returned, { info: unknown }>['info']>>;

/** The most characters that an outcome's `info` may have as JSON. */
const MAX_INFO_LENGTH = 65_536;
const TOO_LONG = `it has more than ${MAX_INFO_LENGTH} characters as JSON`;

/** A replacer for `JSON.stringify`, which would turn NaN into null and a Map into {} without a word. */
function createReplacer(): (key: string, item: unknown) => unknown {
  let items = 0;
  return (_, item) => {
    // Each item takes a character at least, so huge data is refused before all of it is written.
    if (++items > MAX_INFO_LENGTH) throw new Error(TOO_LONG);
    if (typeof item === 'bigint' || (typeof item === 'number' && !Number.isFinite(item))) return String(item);
    if (typeof item === 'function' || typeof item === 'symbol') throw new Error(`a ${typeof item} is not JSON data`);
    if (typeof item !== 'object' || item === null || Array.isArray(item)) return item;
    if (ArrayBuffer.isView(item) && 'length' in item) {
      return Array.prototype.slice.call(item, 0, MAX_INFO_LENGTH) as unknown;
    }
    const kind = Object.prototype.toString.call(item).slice('[object '.length, -1);
    if (kind !== 'Object') throw new Error(`a ${kind} is not JSON data`);
    return item;
  };
}

/**
 * An outcome's `info` as JSON. Info that cannot be carried is replaced by the reason, since stopping the run for it
 * would cost a good evaluation.
 */
export function infoToJson(info: unknown): string | undefined {
  if (info === undefined) return undefined;
  try {
    const text = JSON.stringify(info, createReplacer());
    if (text.length > MAX_INFO_LENGTH) throw new Error(TOO_LONG);
    return text;
  } catch (cause) {
    const [reason] = messageOf(cause).split('\n');
    return JSON.stringify({ error: `The info was left out: ${reason}.` });
  }
}

/** The `info` field of a result or an event, as a fresh copy. */
export function infoField(json: string | undefined): { info?: JsonValue } {
  return json === undefined ? {} : { info: JSON.parse(json) as JsonValue };
}
