import type { JsonValue, KnownEvaluation } from '@pso/core';
import { quote } from '../input/entry.js';
import { COMMA_ADVICE, parseNumber } from '../input/values.js';
import { Cells } from './cells.js';
import { readLayout, type Layout } from './layout.js';
import { readSheet, type Row } from './sheet.js';
import type { Point, Variables } from './space.js';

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

/** The evaluations in a CSV file, from `pso show --csv` or from a spreadsheet. */
export function* readCsv(
  text: string,
  name: string,
  variables: Variables,
  note: (message: string) => void,
): Generator<KnownEvaluation> {
  const sheet = readSheet(text, name);
  const layout = readLayout(sheet, variables);
  const ranges = [...layout.point].filter(([key]) => variables.byName.get(key)?.type !== 'choice');
  const cells = new Cells(sheet, [
    layout.value,
    ...ranges.map(([, column]) => column),
    ...[...layout.lists.values()].flat(),
  ]);
  const width = sheet.header.cells.findLastIndex((heading) => heading.trim()) + 1;

  for (const row of sheet.rows) {
    const stray = row.cells.findIndex((cell, column) => column >= width && cell.trim());
    if (stray >= 0) cells.complain(row, stray, `the header has no name for it. ${COMMA_ADVICE}`);
    const x = pointOf(row, cells, layout, variables);
    const value = cells.number(row, layout.value, 'Write NaN for a failure, and delete a row that has no result yet.');
    const lists = [...layout.lists]
      // A failure has no constraints.
      .filter(([, columns]) => Number.isFinite(value) || columns.some((column) => !cells.isEmpty(row, column)))
      .map(([list, columns]) => [list, columns.map((column) => cells.number(row, column))] as const);
    yield { x, value, ...Object.fromEntries(lists), info: infoOf(row, cells, layout) };
  }
  if (layout.ignored.length > 0) {
    note(`${name}: this run has no variable ${layout.ignored.map(quote).join(' or ')}, so that column is ignored.`);
  }
}
