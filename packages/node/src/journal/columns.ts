import { option, refuseExtraArguments } from '@pso/core';
import type { ChoiceValue, Goals, JsonValue, Values } from '@pso/core';
import { isObject } from '../support.js';
import { areGoals } from './header.js';
import type { JournalEntry } from './record.js';

/** The first this many keys of `info` get a column each. Any others share the column `info`. */
const MAX_INFO_COLUMNS = 200;
/** More residuals than this get no columns. They would bury the others, and outgrow a spreadsheet. */
const MAX_RESIDUAL_COLUMNS = 200;
/** What one item of each list is called. These lists come first. */
const ITEM_NAMES: Record<string, string> = { constraints: 'constraint', equalities: 'equality', residuals: 'residual' };

/** The fields that have columns of another kind, though they may be lists. */
const NOT_LISTS = ['x', 'values', 'info'];

/** The columns that each kind of table has before its variables, and after its lists. */
const OWN_COLUMNS = {
  journal: { first: ['id', 'iteration'], last: ['error'] },
  sheet: { first: ['id'], last: [] },
  front: { first: [], last: [] },
} as const;

type Cell = ChoiceValue | undefined;

/** A journal's entry, or a point of a front. */
export interface TableEntry extends Partial<Omit<JournalEntry, 'x' | 'values'>> {
  x: unknown;
  values?: Values;
}

/** What a table is of. */
export interface TableShape {
  /** The variables' names, or the length of an array. */
  variables: readonly string[] | number;
  goals: Goals | undefined;
  kind: keyof typeof OWN_COLUMNS;
}

/** What tables call the objectives: by their names, or else `f1`, `f2` and so on. */
export function objectiveNames(goals: Goals): string[] {
  refuseExtraArguments('objectiveNames', arguments, 1);
  option.custom(
    {},
    'a list or a record of two or more directions',
    areGoals,
  )(goals ?? null, 'objectiveNames: the goals');
  return Array.isArray(goals) ? goals.map((_, k) => `f${k + 1}`) : Object.keys(goals);
}

/** If one of the names is taken, all get the prefix. */
function apartFrom(taken: readonly string[], prefix: string, names: readonly string[]): readonly string[] {
  const others = new Set(taken);
  return names.some((name) => others.has(name)) ? names.map((name) => prefix + name) : names;
}

const numbered = (prefix: string, length: number) => Array.from({ length }, (_, i) => `${prefix}${i}`);
const toCell = (value: JsonValue | undefined): Cell => (typeof value === 'object' ? JSON.stringify(value) : value);

/** What follows an item's name in its heading: `0` in `constraint0`, or `.gain` in `constraint.gain`. */
function suffixOf(list: string, key: string): string {
  const [, owner, place] = /^(\w+)\[(\d+)\]$/.exec(key) ?? [];
  return owner === list ? place : `.${key}`;
}

/** The lists of numbers in an entry's outcome, by their names. Each has its numbers by their headings' suffixes. */
function listsOf(entry: TableEntry): Map<string, Map<string, number>> {
  const isListed = ([key, field]: [string, unknown]) =>
    Object.hasOwn(ITEM_NAMES, key) ? !!field : !NOT_LISTS.includes(key) && Array.isArray(field);
  const lists = Object.entries(entry).filter(isListed) as [string, Values][];
  const bySuffix = (list: string, numbers: Values) =>
    new Map(
      Object.entries(numbers).map(([key, number]) => [Array.isArray(numbers) ? key : suffixOf(list, key), number]),
    );
  return new Map(lists.map(([list, numbers]) => [list, bySuffix(list, numbers)]));
}

/** The columns of a journal or a front as a table. It must see every entry before it gives any row. */
export class Columns {
  private readonly suffixes = new Map(Object.keys(ITEM_NAMES).map((name) => [name, new Set<string>()]));
  /** The headings of the lists' items that an evaluation with a value has. */
  private readonly ofValid = new Set<string>();
  private readonly infoKeys = new Set<string>();
  private hasOtherInfo = false;
  private hasStopped = false;
  private shown: [name: string, suffixes: string[]][] | undefined;

  constructor(private readonly shape: TableShape) {}

  makeRoomFor(entry: TableEntry): void {
    const { suffixes, infoKeys } = this;
    for (const [name, list] of listsOf(entry)) {
      if (!suffixes.has(name)) suffixes.set(name, new Set());
      for (const suffix of list.keys()) {
        suffixes.get(name)!.add(suffix);
        if (entry.state !== 'failed') this.ofValid.add(name + suffix);
      }
    }
    if (isObject(entry.info)) {
      for (const key of Object.keys(entry.info)) if (infoKeys.size < MAX_INFO_COLUMNS) infoKeys.add(key);
    }
    this.hasStopped ||= this.shape.kind === 'journal' && entry.state === 'stopped';
    this.hasOtherInfo ||= this.otherInfo(entry) !== undefined;
  }

  names(): string[] {
    const { variables, goals, kind } = this.shape;
    const { first: before, last } = OWN_COLUMNS[kind];
    const after = [
      ...this.shownLists().flatMap(([name, suffixes]) => suffixes.map((suffix) => (ITEM_NAMES[name] ?? name) + suffix)),
      ...last,
      ...(this.hasStopped ? ['stoppedAtStep'] : []),
      ...[...this.infoKeys].map((key) => `info.${key}`),
      ...(this.hasOtherInfo ? ['info'] : []),
    ];
    const coordinates = typeof variables === 'number' ? numbered('x', variables) : [];
    const objectives = goals
      ? apartFrom([...before, ...coordinates, ...after], 'values.', objectiveNames(goals))
      : ['value'];
    const point =
      typeof variables === 'number' ? coordinates : apartFrom([...before, ...objectives, ...after], 'x.', variables);
    return [...before, ...point, ...objectives, ...after];
  }

  cells(entry: TableEntry): Cell[] {
    const { variables, kind } = this.shape;
    const { first, last } = OWN_COLUMNS[kind];
    const { x, info } = entry;
    const lists = listsOf(entry);
    const infoFields = new Map(isObject(info) ? Object.entries(info) : []);
    return [
      ...first.map((field) => entry[field]),
      ...(typeof variables === 'number' ? (x as number[]) : variables.map((name) => (x as Record<string, Cell>)[name])),
      ...this.valuesOf(entry),
      ...this.shownLists().flatMap(([name, suffixes]) => suffixes.map((suffix) => lists.get(name)?.get(suffix))),
      ...last.map((field) => entry[field]),
      ...(this.hasStopped ? [entry.state === 'stopped' ? entry.stepwise!.values.length : undefined] : []),
      ...[...this.infoKeys].map((key) => toCell(infoFields.get(key))),
      ...(this.hasOtherInfo ? [toCell(this.otherInfo(entry))] : []),
    ];
  }

  /** A failure may have one `value` for all objectives. */
  private valuesOf({ value, values }: TableEntry): Cell[] {
    const { goals } = this.shape;
    if (!goals) return [value];
    const byKey = values as Record<string, number> | undefined;
    return Object.keys(goals).map((key, k) => byKey?.[Array.isArray(values) ? k : key] ?? value);
  }

  private shownLists(): [name: string, suffixes: string[]][] {
    return (this.shown ??= this.listsToShow());
  }

  private listsToShow(): [name: string, suffixes: string[]][] {
    const lists = [...this.suffixes].filter(([name, { size }]) => name !== 'residuals' || size <= MAX_RESIDUAL_COLUMNS);
    return lists.map(([name, suffixes]) => {
      // A failure that lacks the named constraints has its limits in other places.
      const hasNames = [...suffixes].some((suffix) => suffix.startsWith('.'));
      return [
        name,
        [...suffixes].filter((suffix) => !hasNames || suffix.startsWith('.') || this.ofValid.has(name + suffix)),
      ];
    });
  }

  /** What an entry's `info` holds besides the keys that have a column. */
  private otherInfo({ info }: TableEntry): JsonValue | undefined {
    if (!isObject(info)) return info;
    const others = Object.entries(info).filter(([key]) => !this.infoKeys.has(key));
    return others.length > 0 ? Object.fromEntries(others) : undefined;
  }
}
