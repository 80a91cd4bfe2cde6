import { namesOf, type JsonValue, type SearchSpace, type Values } from '@pso/core';
import { columnsHeaded, findTable, readBody, type Cells, type Row, type Sheet, type TableRules } from '@pso/table';
import { complain, parseNumber, quote } from '@pso/table/text';
import { headingsOf, readLayout, type Layout, type Wanted } from './layout.js';
import { checkCount } from './size.js';
import type { Point } from './space.js';

function findSheet(text: string, rules: TableRules, { objectives, isSheet }: Wanted): Sheet {
  const sheet = findTable(text, rules);
  const isNamed = (heading: string) => columnsHeaded(heading, sheet?.header.cells ?? [], true).length > 0;
  if (sheet && rules.headings.flat().some(isNamed)) return sheet;
  const problem = `it is not ${isSheet ? '' : 'a journal or '}JSON, and no row names a column ${quote(objectives[0])}.`;
  const advice = `A CSV file needs a header such as ${isSheet ? 'id' : 'a,b'},${objectives.join()}.`;
  complain({ label: rules.name }, `${problem} ${advice}`);
}

/** A table with an evaluation in each row, from `pso show --csv`, `--front`, `pso ask` or a spreadsheet. */
export class EvaluationTable {
  readonly layout: Layout;
  readonly sheet: Sheet;
  readonly cells: Cells;
  private readonly space: SearchSpace;
  private readonly readings: readonly (string | undefined)[];

  constructor(text: string, wanted: Wanted & { name: string; note: (message: string) => void }) {
    const { name, space, objectives, readings, note } = wanted;
    const checkSize = (rows: number) => checkCount(rows, name);
    const choices = space.domains.flatMap(({ values = [] }) => values.map(String));
    const rules = { name, headings: objectives.map(headingsOf), isStrict: true, choices, checkSize, note };
    const whole = findSheet(text, rules, wanted);
    const layout = readLayout(whole, wanted);
    const coordinates = [...layout.point].flatMap(([key, column]) => (space.domain(key)?.values ? [] : column));
    const listed = [...layout.lists.values()].flat().map(({ column }) => column);
    ({ sheet: this.sheet, cells: this.cells } = readBody(whole, [...layout.values, ...coordinates, ...listed], rules));
    this.layout = layout;
    this.space = space;
    this.readings = readings;
  }

  /** An export has only the last value of a trial that was stopped early, and that is no result. */
  wasStopped(row: Row): boolean {
    const { stoppedAtStep } = this.layout;
    return stoppedAtStep !== undefined && !this.cells.isAbsent(row, stoppedAtStep);
  }

  /** With `mayLackAny`, an empty cell leaves its variable out. Otherwise only a conditional one's does. */
  pointIn(row: Row, mayLackAny = false): Point {
    const { cells, layout, space } = this;
    const entries = [...layout.point].map(([name, column]) => {
      const domain = space.domain(name);
      // Another run's variable may be of any kind. The point is left out whatever it holds.
      if (!domain) return [name, parseNumber(row.cells[column] ?? '')] as const;
      const isLeftOut = (mayLackAny || domain.variable.when) && cells.isAbsent(row, column, domain);
      return [name, isLeftOut ? undefined : cells.value(row, column, domain)] as const;
    });
    if (layout.isList) return entries.map(([, value]) => value as number);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Point;
  }

  /** A row's constraints, equalities, residuals and info. `values` are its objectives'. */
  otherOutputsIn(row: Row, values: readonly number[]): { info: JsonValue | undefined } {
    const { cells, layout } = this;
    const lists = [...layout.lists]
      // A failure has no constraints.
      .filter(([, items]) => values.every(Number.isFinite) || items.some(({ column }) => !cells.isEmpty(row, column)))
      .map(([list, items]) => {
        const numbers = items.map(({ column }) => cells.number(row, column));
        if (items.every(({ name }) => name === undefined)) return [list, numbers] as const;
        const byPlace = namesOf(list as 'constraints', numbers);
        return [list, Object.fromEntries(items.map(({ name }, k) => [name ?? byPlace[k], numbers[k]]))] as const;
      });
    return { ...Object.fromEntries<Values>(lists), info: this.infoIn(row) };
  }

  /** The cells of `readings` hold numbers, however they are written. */
  private infoIn(row: Row): JsonValue | undefined {
    const { cells, layout, readings } = this;
    const filled = [...layout.info].filter(([, column]) => !cells.isEmpty(row, column));
    const fields = new Map(
      filled.map(([key, column]) => [
        key,
        readings.includes(key) ? cells.number(row, column) : cells.data(row, column),
      ]),
    );
    const rest = fields.get(undefined);
    fields.delete(undefined);
    if (fields.size === 0) return rest;
    const isRecord = rest instanceof Object && !Array.isArray(rest);
    const others = isRecord ? rest : rest !== undefined && { info: rest };
    return { ...Object.fromEntries(fields as Map<string, JsonValue>), ...others };
  }
}
