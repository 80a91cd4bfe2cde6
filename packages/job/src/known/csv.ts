import type { Goals, JsonValue, KnownEvaluation } from '@pso/core';
import { objectiveNames } from '@pso/node';
import { complain, quote } from '../input/entry.js';
import { COMMA_ADVICE, parseNumber } from '../input/values.js';
import { Cells } from '../sheet/cells.js';
import type { Row } from '../sheet/row.js';
import { DELIMITERS, headOf, readSheet, roughRowCount, type Outline } from '../sheet/sheet.js';
import { isHeadingOf, readLayout, type Layout } from './layout.js';
import { checkCount } from './size.js';
import type { Point, Variables } from './space.js';

/** A title and notes may stand above the header. */
const MAX_HEADER_LINE = 50;
const NO_RESULT_ADVICE = 'Write NaN for a failure, and delete a row that has no result yet.';

/** The header is the first row with several cells that names the most objectives. That also tells the delimiter. */
function findOutline(text: string, name: string, objectives: readonly string[]): Outline {
  const countNamed = ({ cells }: Row) =>
    objectives.filter((each) => cells.some((cell) => isHeadingOf(each, cell))).length;
  const candidates = DELIMITERS.flatMap((delimiter) => {
    const rows = headOf(text, delimiter, MAX_HEADER_LINE).filter(({ cells }) => cells.length > 1);
    return rows.map((header) => ({ delimiter, header, named: countNamed(header) })).filter(({ named }) => named > 0);
  });
  const advice = `A CSV file needs a header such as a,b,${objectives.join()}.`;
  return (
    candidates.sort((a, b) => b.named - a.named || a.header.line - b.header.line)[0] ??
    complain(
      { label: name },
      `it is not a journal or JSON, and no row names a column ${quote(objectives[0])}. ${advice}`,
    )
  );
}

function pointOf(row: Row, cells: Cells, { point, isList }: Layout, variables: Variables): Point {
  const present = [...point].filter(
    ([name, column]) => !(variables.byName.get(name)?.when && cells.isEmpty(row, column)),
  );
  const entries = present.map(([name, column]) => {
    const variable = variables.byName.get(name);
    if (variable?.type === 'choice') return [name, cells.choice(row, column, variable.values)] as const;
    // Another run's variable may be of any kind. The point is left out whatever it holds.
    return [name, variable ? cells.number(row, column) : parseNumber(row.cells[column] ?? '')] as const;
  });
  return isList ? entries.map(([, value]) => value as number) : Object.fromEntries(entries);
}

function infoOf(row: Row, cells: Cells, layout: Layout): JsonValue | undefined {
  const filled = [...layout.info].filter(([, column]) => !cells.isEmpty(row, column));
  const fields = new Map(filled.map(([key, column]) => [key, cells.data(row, column)]));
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
  variables: Variables,
  goals: Goals | undefined,
  note: (message: string) => void,
): Generator<KnownEvaluation> {
  const objectives = goals ? objectiveNames(goals) : ['value'];
  const outline = findOutline(text, name, objectives);
  checkCount(roughRowCount(text, outline), name);
  const sheet = readSheet(text, name, outline);
  const layout = readLayout(sheet, variables, objectives);
  const ranges = [...layout.point].filter(([key]) => variables.byName.get(key)?.type !== 'choice');
  const cells = new Cells(sheet, [
    ...layout.values,
    ...ranges.map(([, column]) => column),
    ...[...layout.lists.values()].flat(),
  ]);
  const width = sheet.header.cells.findLastIndex((heading) => heading.trim()) + 1;

  for (const row of sheet.rows) {
    const stray = row.cells.findIndex((cell, column) => column >= width && cell.trim());
    if (stray >= 0) cells.complain(row, stray, `the header has no name for it. ${COMMA_ADVICE}`);
    const x = pointOf(row, cells, layout, variables);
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
      info: infoOf(row, cells, layout),
    };
  }
  if (layout.ignored.length > 0) {
    note(`${name}: this run has no variable ${layout.ignored.map(quote).join(' or ')}, so that column is ignored.`);
  }
}
