import type { Goals, JsonValue, KnownEvaluation, SearchSpace } from '@pso/core';
import { objectiveNames } from '@pso/node';
import { columnsHeaded, findTable, readBody, type Cells, type Row, type Sheet, type TableRules } from '@pso/table';
import { complain, parseNumber, quote } from '@pso/table/text';
import { headingsOf, readLayout, type Layout } from './layout.js';
import { checkCount } from './size.js';
import type { Point } from './space.js';

const NO_RESULT_ADVICE = 'Write NaN for a failure, and delete a row that has no result yet.';

function findSheet(text: string, rules: TableRules, objectives: readonly string[]): Sheet {
  const sheet = findTable(text, rules);
  const isNamed = (heading: string) => columnsHeaded(heading, sheet?.header.cells ?? [], true).length > 0;
  if (sheet && rules.headings.flat().some(isNamed)) return sheet;
  const advice = `A CSV file needs a header such as a,b,${objectives.join()}.`;
  complain(
    { label: rules.name },
    `it is not a journal or JSON, and no row names a column ${quote(objectives[0])}. ${advice}`,
  );
}

function pointOf(row: Row, cells: Cells, { point, isList }: Layout, space: SearchSpace): Point {
  const present = [...point].filter(([name, column]) => {
    const domain = space.domain(name);
    return !(domain?.variable.when && cells.isAbsent(row, column, domain));
  });
  const entries = present.map(([name, column]) => {
    const domain = space.domain(name);
    // Another run's variable may be of any kind. The point is left out whatever it holds.
    return [name, domain ? cells.value(row, column, domain) : parseNumber(row.cells[column] ?? '')] as const;
  });
  return isList ? entries.map(([, value]) => value as number) : Object.fromEntries(entries);
}

/** `readings` are the keys whose cells hold numbers, however they are written. */
function infoOf(
  row: Row,
  cells: Cells,
  layout: Layout,
  readings: readonly (string | undefined)[],
): JsonValue | undefined {
  const filled = [...layout.info].filter(([, column]) => !cells.isEmpty(row, column));
  const fields = new Map(
    filled.map(([key, column]) => [key, readings.includes(key) ? cells.number(row, column) : cells.data(row, column)]),
  );
  const rest = fields.get(undefined);
  fields.delete(undefined);
  if (fields.size === 0) return rest;
  const isRecord = rest instanceof Object && !Array.isArray(rest);
  const others = isRecord ? rest : rest !== undefined && { info: rest };
  return { ...Object.fromEntries(fields as Map<string, JsonValue>), ...others };
}

/** The evaluations in a CSV file, from `pso show --csv`, `--front` or a spreadsheet. */
export function* readCsv(
  text: string,
  name: string,
  space: SearchSpace,
  goals: Goals | undefined,
  note: (message: string) => void,
  readings: readonly string[],
): Generator<KnownEvaluation> {
  const objectives = goals ? objectiveNames(goals) : ['value'];
  const checkSize = (rows: number) => checkCount(rows, name);
  const choices = space.domains.flatMap(({ values = [] }) => values.map(String));
  const rules = { name, headings: objectives.map(headingsOf), isStrict: true, choices, checkSize, note };
  const whole = findSheet(text, rules, objectives);
  const layout = readLayout(whole, space, objectives, readings);
  const coordinates = [...layout.point].flatMap(([key, column]) => (space.domain(key)?.values ? [] : column));
  const { sheet, cells } = readBody(whole, [layout.values, coordinates, ...layout.lists.values()].flat(), rules);
  for (const row of sheet.rows) {
    const x = pointOf(row, cells, layout, space);
    const values = layout.values.map((column) => cells.number(row, column, NO_RESULT_ADVICE));
    const lists = [...layout.lists]
      // A failure has no constraints.
      .filter(([, columns]) => values.every(Number.isFinite) || columns.some((column) => !cells.isEmpty(row, column)))
      .map(([list, columns]) => [list, columns.map((column) => cells.number(row, column))] as const);
    yield {
      x,
      value: values[0],
      ...(goals && { values }),
      ...Object.fromEntries(lists),
      info: infoOf(row, cells, layout, readings),
    };
  }
  if (layout.ignored.length > 0) {
    note(`${name}: this run has no variable ${layout.ignored.map(quote).join(' or ')}, so that column is ignored.`);
  }
}
