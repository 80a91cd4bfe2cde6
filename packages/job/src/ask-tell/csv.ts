import { objectiveNames } from '@pso/node';
import { placeOf, type Row } from '@pso/table';
import { quote } from '@pso/table/text';
import { EvaluationTable } from '../known/table.js';
import { FAILURE_ADVICE, readId, saysFailed, type Expected, type ToldRow } from './row.js';

function outcomeIn(row: Row, table: EvaluationTable, hasGoals: boolean): ToldRow['outcome'] {
  if (table.wasStopped(row)) return undefined;
  const { cells, layout } = table;
  const textAt = (column: number | undefined) => row.cells[column!]?.trim() ?? '';
  const hasFailed = layout.values.some((column) => saysFailed(textAt(column)));
  const isEmpty = !hasFailed && layout.values.every((column) => cells.isAbsent(row, column));
  if ((isEmpty || hasFailed) && textAt(layout.error)) return new Error(textAt(layout.error));
  if (isEmpty) return undefined;
  const values = layout.values.map((column) => (hasFailed ? NaN : cells.number(row, column, FAILURE_ADVICE)));
  return { value: values[0], ...(hasGoals && { values }), ...table.otherOutputsIn(row, values) };
}

/** The results in a sheet that `pso ask` printed, or one like it. */
export function readCsvResults(text: string, name: string, { space, goals, readings, note }: Expected): ToldRow[] {
  const objectives = goals ? objectiveNames(goals) : ['value'];
  const table = new EvaluationTable(text, { name, space, objectives, readings, note, isSheet: true });
  const { sheet, cells, layout } = table;
  if (layout.ignored.length > 0) {
    const advice = 'The heading of a constraint is "constraint." and its name.';
    note(
      `${name}: the job has no variable ${layout.ignored.map(quote).join(' or ')}, so that column is kept as info. ${advice}`,
    );
  }
  return sheet.rows.map((row) => {
    const hasId = layout.id !== undefined && !cells.isAbsent(row, layout.id);
    const id = hasId ? readId(row.cells[layout.id!], placeOf(sheet, row, layout.id!).label) : undefined;
    const outcome = outcomeIn(row, table, !!goals);
    // With an id, a setting that is left out is as it was asked for.
    const x = outcome === undefined ? undefined : table.pointIn(row, hasId);
    return { id, x, outcome, label: `${name}, line ${row.line}` };
  });
}
