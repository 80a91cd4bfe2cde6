import type { ChoiceValue, JsonValue, SpaceDescription } from '@pso/core';
import { isObject } from '../support.js';
import type { JournalEntry } from './record.js';

/** The first this many keys of `info` get a column each. Any others share the column `info`. */
const MAX_INFO_COLUMNS = 200;
/** More residuals than this get no columns. They would bury the others, and outgrow a spreadsheet. */
const MAX_RESIDUAL_COLUMNS = 200;
/** What one item of each list is called. These lists come first. */
const ITEM_NAMES: Record<string, string> = { constraints: 'constraint', equalities: 'equality', residuals: 'residual' };

type Cell = ChoiceValue | undefined;

const numbered = (prefix: string, length: number) => Array.from({ length }, (_, i) => `${prefix}${i}`);
const toCell = (value: JsonValue | undefined): Cell => (typeof value === 'object' ? JSON.stringify(value) : value);

/** The lists of numbers in an entry's outcome, by their names. */
function listsOf(entry: JournalEntry): Map<string, number[]> {
  const lists = Object.entries(entry).filter(([key, field]) => key !== 'x' && key !== 'info' && Array.isArray(field));
  return new Map(lists as [string, number[]][]);
}

/** The columns of a journal as a table. It must see every entry before it gives any row. */
export class Columns {
  private readonly listLengths = new Map(Object.keys(ITEM_NAMES).map((name) => [name, 0]));
  private readonly infoKeys = new Set<string>();
  private hasOtherInfo = false;

  constructor(private readonly space: SpaceDescription) {}

  makeRoomFor(entry: JournalEntry): void {
    const { listLengths, infoKeys } = this;
    for (const [name, list] of listsOf(entry)) listLengths.set(name, Math.max(listLengths.get(name) ?? 0, list.length));
    if (isObject(entry.info)) {
      for (const key of Object.keys(entry.info)) if (infoKeys.size < MAX_INFO_COLUMNS) infoKeys.add(key);
    }
    this.hasOtherInfo ||= this.otherInfo(entry) !== undefined;
  }

  names(): string[] {
    const { names, variables } = this.space;
    const before = ['id', 'iteration'];
    const after = [
      'value',
      ...this.shownLists().flatMap(([name, length]) => numbered(ITEM_NAMES[name] ?? name, length)),
      'error',
      ...[...this.infoKeys].map((key) => `info.${key}`),
      ...(this.hasOtherInfo ? ['info'] : []),
    ];
    const taken = new Set([...before, ...after]);
    const prefix = names?.some((name) => taken.has(name)) ? 'x.' : '';
    return [...before, ...(names?.map((name) => prefix + name) ?? numbered('x', variables.length)), ...after];
  }

  cells(entry: JournalEntry): Cell[] {
    const { id, iteration, x, value, error, info } = entry;
    const lists = listsOf(entry);
    const infoFields = new Map(isObject(info) ? Object.entries(info) : []);
    return [
      id,
      iteration,
      ...(Array.isArray(x) ? x : this.space.names!.map((name) => x[name])),
      value,
      ...this.shownLists().flatMap(([name, length]) => Array.from({ length }, (_, i) => lists.get(name)?.[i])),
      error,
      ...[...this.infoKeys].map((key) => toCell(infoFields.get(key))),
      ...(this.hasOtherInfo ? [toCell(this.otherInfo(entry))] : []),
    ];
  }

  private shownLists(): [name: string, length: number][] {
    return [...this.listLengths].filter(([name, length]) => name !== 'residuals' || length <= MAX_RESIDUAL_COLUMNS);
  }

  /** What an entry's `info` holds besides the keys that have a column. */
  private otherInfo({ info }: JournalEntry): JsonValue | undefined {
    if (!isObject(info)) return info;
    const others = Object.entries(info).filter(([key]) => !this.infoKeys.has(key));
    return others.length > 0 ? Object.fromEntries(others) : undefined;
  }
}
