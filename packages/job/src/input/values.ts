import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { COMMA_ADVICE, complain, parseNumber, quote, squash } from '@pso/table/text';
import { fieldsOf, itemsOf, readEach, refuse, textEntry, type Entry, type Reader, type Values } from './entry.js';

const adviceOn = (text = '') => (/\d[,\s'’]\d/.test(text) ? COMMA_ADVICE : '');

export function readText(entry: Entry): string {
  return entry.scalar?.text.trim() || refuse(entry, 'a text');
}

export function readNumber(entry: Entry): number {
  const number = parseNumber(entry.scalar?.text ?? '');
  return Number.isFinite(number) ? number : refuse(entry, 'a finite number', adviceOn(entry.scalar?.text));
}

export function readInteger(entry: Entry): number {
  const text = entry.scalar?.text ?? '';
  // 10.000 is ten in some countries and ten thousand in others.
  if (/^\s*-?[1-9]\d{0,2}\.\d{3}\s*$/.test(text)) refuse(entry, 'an integer', 'Write it without the point.');
  const number = parseNumber(text);
  const allowed = Number.isInteger(number) ? `an integer within ±${Number.MAX_SAFE_INTEGER}` : 'an integer';
  return Number.isSafeInteger(number) ? number : refuse(entry, allowed, adviceOn(text));
}

export function readCount(max: number): Reader<number> {
  return (entry) => {
    const count = readInteger(entry);
    return count >= 1 && count <= max ? count : refuse(entry, `from 1 to ${max}`);
  };
}

export function parseBoolean(text = ''): boolean | undefined {
  return /^(true|yes|on)$/i.test(text.trim()) || (/^(false|no|off)$/i.test(text.trim()) ? false : undefined);
}

export function readBoolean(entry: Entry): boolean {
  return parseBoolean(entry.scalar?.text) ?? refuse(entry, 'true or false');
}

/** A switch that may also be given a value. */
export const switchOr =
  <T>(read: Reader<T>): Reader<boolean | T> =>
  (entry) =>
    parseBoolean(entry.scalar?.text) ?? read(entry);

export const oneOf =
  <const T extends string>(...words: T[]): Reader<T> =>
  (entry) =>
    words.find((word) => squash(word) === squash(entry.scalar?.text ?? '')) ??
    refuse(entry, `one of ${words.join(', ')}`);

const UNITS: [RegExp, number][] = [
  [/^(ms|millisecond)s?$/, 1],
  [/^(|s|secs?|seconds?)$/, 1e3],
  [/^(m|mins?|minutes?)$/, 60e3],
  [/^(h|hrs?|hours?)$/, 3600e3],
  [/^(d|days?)$/, 86_400e3],
];

/** Milliseconds, from seconds or from a text such as `500ms` or `1h30m`. */
export function readDuration(entry: Entry): number {
  const text = (entry.scalar?.text ?? '').trim().toLowerCase().slice(0, 100);
  const terms = Number.isNaN(parseNumber(text)) ? text.split(/(?<=[a-z])\s*(?=[\d.])/) : undefined;
  const termMs = (term: string) => {
    const [, amount = '', unit = '?'] = /^([\d.]+)\s*([a-z]+)$/.exec(term) ?? [];
    return parseNumber(amount) * (UNITS.find(([spelling]) => spelling.test(unit))?.[1] ?? NaN);
  };
  const ms = terms ? terms.reduce((sum, term) => sum + termMs(term), 0) : 1e3 * parseNumber(text);
  return ms > 0 && ms < Infinity
    ? ms
    : refuse(entry, 'a time above 0, such as 30 (seconds), 500ms, 10m or 1h30m', adviceOn(text));
}

/** An absolute path. A file written on Windows has backslashes, which other systems would take as part of a name. */
export function readPath(entry: Entry): string {
  const path = readText(entry);
  if (/\p{Cc}/u.test(path)) refuse(entry, 'a path', 'Inside double quotes, write / in place of \\.');
  const isFromFile = entry.scalar?.value !== undefined;
  if (isFromFile && !entry.scalar?.isQuoted && parseBoolean(path)) refuse(entry, 'the name of a file');
  return resolve(entry.folder, (isFromFile ? path.replaceAll('\\', '/') : path).replace(/^~(?=\/)/, homedir));
}

/** Splits at the commas that are outside quotes and brackets. */
export function splitCommas(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(/(?<=^|[,=[{:]\s?)(?:"[^"]*"|'[^']*')|[^]/g)) {
    if (piece === '[' || piece === '{') depth++;
    if (piece === ']' || piece === '}') depth--;
    if (piece === ',' && depth <= 0) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim());
}

export const unquoted = (text: string) => /^(["'])(.*)\1$/s.exec(text)?.[2];

/** A mapping as it is, or a text such as `a=1,b=2` as a mapping. */
export function asMapping(entry: Entry): Entry {
  if (!entry.scalar) return entry;
  const fields = new Map<string, Entry>();
  for (const pair of splitCommas(entry.scalar.text)) {
    const [, name, text] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name)
      complain(
        entry,
        `${quote(pair)} is not of the form name=value. ${/^\d/.test(pair) && fields.size ? COMMA_ADVICE : ''}`.trim(),
      );
    if (fields.has(name.trim())) complain(entry, `${quote(name)} is given twice.`);
    fields.set(name.trim(), textEntry(text.trim(), { ...entry, label: `${entry.label}: ${name.trim()}` }));
  }
  return { label: entry.label, folder: entry.folder, fields };
}

/** Plain data, for a value whose type only its receiver knows, such as a plugin's option. */
export function readData(entry: Entry): unknown {
  if (entry.items) return entry.items.map(readData);
  if (entry.fields) return Object.fromEntries([...entry.fields].map(([name, field]) => [name, readData(field)]));
  const { text, value } = entry.scalar!;
  if (value !== undefined)
    return /^[+-]?\d+,\d+(e[+-]?\d+)?$/i.test(text) ? refuse(entry, 'a number', COMMA_ADVICE) : value;
  if (/^([[{]|(true|false|null)$)/.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      refuse(entry, 'valid JSON');
    }
  }
  return Number.isNaN(parseNumber(text)) ? (unquoted(text) ?? text) : parseNumber(text);
}

/** One number, or several named ones. */
export function integerOr<Readers extends Record<string, Reader<number>>>(
  main: keyof Readers & string,
  readers: Readers,
) {
  return (entry: Entry): Values<Readers> => {
    const isBare = entry.scalar && !entry.scalar.text.includes('=');
    return readEach(isBare ? { [main]: entry } : fieldsOf(asMapping(entry), Object.keys(readers)), readers);
  };
}

export const readPositive = readCount(Number.MAX_SAFE_INTEGER);

/** One value, or a list of them. */
export const listOf =
  <T>(read: Reader<T>): Reader<T[]> =>
  (entry) =>
    itemsOf(entry).map(read);
