import { decodeOutcome, type SearchSpace } from '@pso/core';
import { columnsHeaded, placeOf, unguarded, withoutPlainUnit, type Sheet } from '@pso/table';
import { complain, quote, squash } from '@pso/table/text';

/** What `pso show --csv` writes before the variables. */
const COUNTERS = ['id', 'iteration'];
const LIST_OF_ITEM = new Map([
  ['constraint', 'constraints'],
  ['equality', 'equalities'],
  ['residual', 'residuals'],
]);

/** What each column of a sheet holds, by its index. */
export interface Layout {
  /** By the variable's name, or in order for a list. */
  point: Map<string, number>;
  isList: boolean;
  /** One for each objective. */
  values: number[];
  /** The outcome's lists of numbers, such as `constraints`. */
  lists: Map<string, { column: number; name?: string }[]>;
  id: number | undefined;
  error: number | undefined;
  stoppedAtStep: number | undefined;
  /** By key. The column `info` has the key `undefined`. */
  info: Map<string | undefined, number>;
  /** The headings that mean nothing here. */
  ignored: string[];
}

/** What a table is read for. */
export interface Wanted {
  space: SearchSpace;
  objectives: readonly string[];
  /** The keys of `info` that the run needs. */
  readings: readonly string[];
  /** Whether it holds results to tell. An id may then stand for the variables, and other columns are kept as info. */
  isSheet?: boolean;
}

/** As in `constraint.gain`. */
const NAMED_ITEM = /^(constraints?|equalit(?:y|ies))\s*[.:]\s*(.+)$/is;

/** The outcome's list that a heading such as `constraint0` belongs to. Core knows which lists there are. */
function listOf(heading: string): string | undefined {
  const stem = squash(heading).replace(/\d+$/, '');
  const name = LIST_OF_ITEM.get(stem) ?? stem;
  const outcome = decodeOutcome({ value: 0, [name]: [0] });
  return name !== 'values' && outcome && Object.hasOwn(outcome, name) ? name : undefined;
}

/** An export puts it before every objective if one has the name of another column. */
const OBJECTIVE_PREFIX = 'values.';

/** The headings that an objective's column may have. The one objective of a run is called `value`. */
export const headingsOf = (objective: string) => [objective, OBJECTIVE_PREFIX + objective];

/** Hands out each column of a header once. */
class Header {
  readonly free: Map<number, string>;

  constructor(private readonly sheet: Sheet) {
    this.free = new Map(sheet.header.cells.map((cell) => unguarded(cell).trim()).entries());
  }

  /** The one column with this heading. Letter case and spaces count only where they tell two apart. */
  take(heading: string): number | undefined {
    const headings = this.sheet.header.cells.map((cell, column) => (this.free.has(column) ? cell : ''));
    const [column, second] = columnsHeaded(heading, headings, true);
    if (second !== undefined) this.complain(second, `column ${column + 1} is ${quote(heading)} too. Keep one.`);
    this.free.delete(column);
    return column;
  }

  matching(accepts: (heading: string) => boolean): number[] {
    return [...this.free].filter(([, heading]) => accepts(heading)).map(([column]) => column);
  }

  complain(column: number, message: string): never {
    complain(placeOf(this.sheet, this.sheet.header, column), message);
  }

  lacks(heading: string): never {
    const { name, header } = this.sheet;
    const isMisread = header.cells.some((cell) => cell.includes('\ufffd'));
    const advice = isMisread ? 'Save the file as UTF-8.' : `It has ${header.cells.slice(0, 20).map(quote).join(', ')}.`;
    complain({ label: `${name}, line ${header.line}` }, `the header has no column ${quote(heading)}. ${advice}`);
  }
}

/** An export has its variables between the counters and the value, so they are known even if they are not the run's. */
function exportedNames(header: Header, value: number, space: SearchSpace): string[] | undefined {
  if (!COUNTERS.every((counter, column) => header.free.get(column) === counter)) return undefined;
  const names = [...header.free].filter(([column]) => column >= COUNTERS.length && column < value);
  return names.length > 0 ? names.map(([, name]) => (space.domain(name) ? name : withoutPlainUnit(name))) : undefined;
}

const isCoordinate = (heading: string) => /^x\d+$/.test(squash(withoutPlainUnit(heading)));

/** An export counts from x0, and a formula from x1. */
function takeCoordinates(header: Header): Layout['point'] {
  const numbered = header.matching(isCoordinate);
  const numbers = numbered.map((column) => parseInt(squash(header.free.get(column)!).slice(1)));
  const first = numbers.includes(1) && !numbers.includes(0) ? 1 : 0;
  const columns = new Map(numbers.map((number, i) => [number, numbered[i]]));
  const point: Layout['point'] = new Map();
  for (let i = 0; i < Math.max(1, numbered.length); i++) {
    const column = columns.get(first + i) ?? header.lacks(`x${first + i}`);
    header.free.delete(column);
    point.set(String(i), column);
  }
  return point;
}

function takeVariables(header: Header, names: string[]): Layout['point'] {
  // An export puts "x." before every variable if one has the name of another column.
  const prefix = header.matching((heading) => heading === `x.${names[0]}`).length > 0 ? 'x.' : '';
  return new Map(names.map((name) => [name, header.take(prefix + name) ?? header.lacks(prefix + name)]));
}

function takePoint(header: Header, space: SearchSpace, values: number[]): Pick<Layout, 'point' | 'isList'> {
  // Before the first of several objectives, there may be one that this run does not have.
  const exported = values.length === 1 ? exportedNames(header, values[0], space) : undefined;
  const own = space.domains.map(({ name }) => name);
  const isList = !space.names && (exported?.every((name) => /^x\d+$/.test(name)) ?? true);
  if (isList) return { isList, point: takeCoordinates(header) };
  const hasPrefix = exported?.every((name) => name.startsWith('x.') && !space.domain(name));
  const names = hasPrefix ? exported?.map((name) => name.slice('x.'.length)) : exported;
  return { isList, point: takeVariables(header, names ?? own) };
}

/** A sheet has the job's own variables, and with ids it may lack some. */
function takeSettings(header: Header, space: SearchSpace): Pick<Layout, 'point' | 'isList'> {
  const has = (heading: string) => header.matching((text) => text === heading).length > 0;
  if (!space.names) {
    const hasAny = header.matching(isCoordinate).length > 0;
    return { isList: true, point: hasAny ? takeCoordinates(header) : new Map<string, number>() };
  }
  const columns = space.names.map((name) => [name, header.take(has(`x.${name}`) ? `x.${name}` : name)] as const);
  return {
    isList: false,
    point: new Map(columns.flatMap(([name, column]) => (column === undefined ? [] : [[name, column]]))),
  };
}

function takeObjectives(header: Header, names: readonly string[]): number[] {
  const prefix =
    header.matching((heading) => heading === OBJECTIVE_PREFIX + names[0]).length > 0 ? OBJECTIVE_PREFIX : '';
  return names.map((name) => header.take(prefix + name) ?? header.lacks(prefix + name));
}

export function readLayout(sheet: Sheet, { space, objectives, readings, isSheet }: Wanted): Layout {
  const header = new Header(sheet);
  const values = takeObjectives(header, objectives);
  const layout: Layout = {
    ...(isSheet ? takeSettings(header, space) : takePoint(header, space, values)),
    values,
    id: isSheet ? header.take('id') : undefined,
    error: isSheet ? header.take('error') : undefined,
    stoppedAtStep: header.take('stoppedAtStep'),
    lists: new Map(),
    info: new Map(),
    ignored: [],
  };
  for (const key of readings) {
    const column = header.take(`info.${key}`) ?? (isSheet ? header.take(key) : undefined);
    if (column !== undefined) layout.info.set(key, column);
  }
  const seen = new Set<string>();
  for (const [column, heading] of header.free) {
    const info = /^info(?:\.(.*))?$/is.exec(heading);
    const [, stem = heading, name] = NAMED_ITEM.exec(heading) ?? [];
    const list = info ? undefined : listOf(stem);
    if ((info || list) && seen.has(heading)) header.complain(column, 'an earlier column has that name too. Keep one.');
    seen.add(heading);
    if (info) layout.info.set(info[1], column);
    else if (list) layout.lists.set(list, [...(layout.lists.get(list) ?? []), { column, name }]);
    else if (heading && ![...COUNTERS, 'error'].includes(squash(heading))) {
      layout.ignored.push(heading);
      if (isSheet) layout.info.set(heading, column);
    }
  }
  return layout;
}
