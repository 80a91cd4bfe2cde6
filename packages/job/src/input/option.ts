// What a row of a table of options says, and what follows from such a table.
import { calledAs } from '../errors.js';
import type { Entry, Reader } from './entry.js';

/** All that is known of one option. Its key in the table is its key in a file, and in the settings. */
export interface Setting<T = unknown> {
  /** As in `--seed <integer>`. Without one, `usage` tells the manual how the command line gives the option. */
  flag?: string;
  usage?: string;
  /** One line, for `--help` and the manual. Backticks mark code. A key that only a study file has needs none. */
  help?: string;
  /** For `--help` alone, where the manual has a section of them. */
  examples?: string;
  default?: string;
  /** The task that it serves, which heads it in `--help` and in the manual. */
  group?: string;
  /** Whether a second flag adds to the first. Otherwise the last counts, or with `'never'` they must agree. */
  repeats?: true | 'never';
  /** Whether its flags add to what a file gives. Otherwise they overrule it. */
  addsToFile?: true;
  /** Other keys that people reach for, besides the flag's name. */
  aliases?: readonly string[];
  /** Whether a file may also leave it unset with `false`, or with any of `no`, `off` and nothing. `null` always does. */
  unsetBy?: 'false' | 'off';
  /** The part of a study that has this option too. */
  study?: 'problem' | 'method';
  /** It is only for a job that has one of these keys. */
  needs?: { keys: readonly string[]; purpose: string };
  read: Reader<T>;
  /** The library's option that it becomes, such as `swarm.size`. `true` stands for its own key. */
  library?: true | string;
  /** The same for the options of `externalProgram`. */
  externalProgram?: true | string;
  /** Turns what was read into what the library takes, where those differ. */
  convert?(value: T): unknown;
}

export type OptionTable = Record<string, Setting>;

/** What was given for each key. */
export type Fields = Partial<Record<string, Entry>>;

/** The user's own name for each setting, which a message about it begins with. */
export type Labels = Partial<Record<string, string>>;

/** The values of a table's options, as plain data. */
export type Settings<Table extends OptionTable> = { [Key in keyof Table]?: ReturnType<Table[Key]['read']> } & {
  labels: Labels;
};

export type Receiver = 'library' | 'externalProgram';

/** Puts rows under a heading, and gives them what they have in `common`. */
export function group<Rows extends OptionTable>(heading: string, rows: Rows, common?: Partial<Setting>): Rows {
  return Object.fromEntries(
    Object.entries(rows).map(([key, row]) => [key, { ...common, ...row, group: heading }]),
  ) as Rows;
}

export function rowsWhere(table: OptionTable, accepts: (row: Setting, key: string) => boolean): OptionTable {
  return Object.fromEntries(Object.entries(table).filter(([key, row]) => accepts(row, key)));
}

/** As in `--seed`. */
export const flagOf = ({ flag }: Setting) => flag?.split(' ').find((word) => word.startsWith('--'));

/** The keys that lead to an option among those of its receiver. */
export function pathOf(key: string, row: Setting, receiver: Receiver): string[] | undefined {
  const path = row[receiver];
  return path === true ? [key] : path?.split('.');
}

export function readSettings<Table extends OptionTable>(fields: Fields, table: Table): Settings<Table> {
  const labels = Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field?.label]));
  const values = Object.entries(table).flatMap(([key, { read }]) =>
    fields[key] ? [[key, read(fields[key])] as const] : [],
  );
  return { ...Object.fromEntries(values), labels } as Settings<Table>;
}

/** The options that the settings give a receiver as they stand. */
export function passedOn(table: OptionTable, settings: { labels: Labels }, receiver: Receiver): object {
  const options: Record<string, unknown> = {};
  for (const [key, row] of Object.entries(table)) {
    const [name, part] = pathOf(key, row, receiver) ?? [];
    const given = (settings as Record<string, unknown>)[key];
    if (!name || given === undefined) continue;
    const value = row.convert ? calledAs(settings.labels[key] ?? key, () => row.convert!(given)) : given;
    options[name] = part ? { ...(options[name] as object), [part]: value } : value;
  }
  return options;
}
