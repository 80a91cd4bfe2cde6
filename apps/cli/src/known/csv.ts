import type { JsonValue, KnownEvaluation } from '@pso/core';
import { complain, quote } from '../input/entry.js';
import { COMMA_ADVICE, parseNumber } from '../input/values.js';
import { Cells } from '../sheet/cells.js';
import type { Row } from '../sheet/row.js';
import { DELIMITERS, headOf, readSheet, roughRowCount, type Outline } from '../sheet/sheet.js';
import { isValueHeading, readLayout, type Layout } from './layout.js';
import { checkCount } from './size.js';
import type { Point, Variables } from './space.js';

/** A title and notes may stand above the header. */
const MAX_HEADER_LINE = 50;

/** The header is the first row that has `value` beside other cells. That also tells the delimiter. */
function findOutline(text: string, name: string): Outline {
  const candidates = DELIMITERS.flatMap((delimiter) => {
    const header = headOf(text, delimiter, MAX_HEADER_LINE).find(
      ({ cells }) => cells.length > 1 && cells.some(isValueHeading),
    );
    return header ? [{ delimiter, header }] : [];
  });
  return (
    candidates.sort((a, b) => a.header.line - b.header.line)[0] ??
    complain(
      { label: name },
      'it is not a journal or JSON, and no row names a column "value". A CSV file needs a header such as a,b,value.',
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

/** The evaluations in a CSV file, from `pso show --csv` or from a spreadsheet. */
export function* readCsv(
  text: string,
  name: string,
  variables: Variables,
  note: (message: string) => void,
): Generator<KnownEvaluation> {
  const outline = findOutline(text, name);
  checkCount(roughRowCount(text, outline), name);
  const sheet = readSheet(text, name, outline);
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
