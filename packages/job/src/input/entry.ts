import { OptionError, suggest } from '@pso/core';
import { quote, squash } from '@pso/table/text';

export type Scalar = string | number | boolean | null;

/** Something that the user gave, by a flag or in a file. It has exactly one of `scalar`, `items` and `fields`. */
export interface Entry {
  /** Names it in a message: `--seed`, or `job.yaml, line 3: seed`. */
  label: string;
  /** The folder that a path in it is relative to. */
  folder: string;
  /** `text` is as it was typed, and `value` is what YAML makes of it. A flag has no `value`. */
  scalar?: { text: string; value?: Scalar; isQuoted?: boolean };
  items?: Entry[];
  fields?: Map<string, Entry>;
}

export const textEntry = (text: string, { label, folder }: Pick<Entry, 'label' | 'folder'>): Entry => ({
  label,
  folder,
  scalar: { text },
});

export function refuse(entry: Entry, allowed: string, advice = ''): never {
  const { scalar, items } = entry;
  const given = scalar
    ? scalar.text
      ? quote(scalar.text)
      : 'empty'
    : items
      ? `a list of ${items.length}`
      : 'a mapping';
  throw new OptionError(`${entry.label} must be ${allowed}, but is ${given}. ${advice}`.trim());
}

/** "Did you mean …?", or else the known names after `lead`. */
export function advise(name: string, known: readonly string[], lead: string): string {
  const nearest = suggest(name, known);
  return nearest ? `Did you mean "${nearest}"?` : `${lead} ${known.join(', ')}.`;
}

export const isEmpty = (entry: Entry) => entry.scalar?.value === null;

/** The items of a list. One value by itself is a list of one. */
export const itemsOf = (entry: Entry): Entry[] => entry.items ?? (isEmpty(entry) ? [] : [entry]);

/** The fields of a mapping, under their proper names. `aliases` maps other spellings to those. */
export function fieldsOf<Key extends string>(
  entry: Entry,
  keys: readonly Key[],
  aliases: Record<string, NoInfer<Key>> = {},
): Partial<Record<Key, Entry>> {
  const spellings = [...keys.map((key) => [key, key] as const), ...Object.entries(aliases)];
  const properKeys = new Map(spellings.map(([spelling, key]) => [squash(spelling), key]));
  const found: Partial<Record<Key, Entry>> = {};
  for (const [name, field] of entry.fields ?? refuse(entry, `a mapping with keys such as ${keys[0]}`)) {
    const key = properKeys.get(squash(name));
    if (!key) throw new OptionError(`${field.label} is not a known key. ${advise(name, keys, 'The keys are')}`);
    if (found[key]) throw new OptionError(`${field.label} repeats ${found[key].label}. Keep one of them.`);
    found[key] = field;
  }
  return found;
}

export type Reader<T> = (entry: Entry) => T;
export type Values<Readers extends Record<string, Reader<unknown>>> = {
  [Key in keyof Readers]?: ReturnType<Readers[Key]>;
};

/** Reads each of `fields` that has a reader. */
export function readEach<Readers extends Record<string, Reader<unknown>>>(
  fields: Partial<Record<string, Entry>>,
  readers: Readers,
): Values<Readers> {
  const values: Record<string, unknown> = {};
  for (const [key, read] of Object.entries(readers)) if (fields[key]) values[key] = read(fields[key]);
  return values as Values<Readers>;
}
