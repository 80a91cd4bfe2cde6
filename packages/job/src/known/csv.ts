import type { Goals, KnownEvaluation, SearchSpace } from '@pso/core';
import { objectiveNames } from '@pso/node';
import { counted, quote } from '@pso/table/text';
import { EvaluationTable } from './table.js';

const NO_RESULT_ADVICE = 'Write NaN for a failure, and delete a row that has no result yet.';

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
  const table = new EvaluationTable(text, { name, space, objectives, readings, note });
  const { sheet, cells, layout } = table;
  const rows = sheet.rows.filter((row) => !table.wasStopped(row));
  const stopped = sheet.rows.length - rows.length;
  if (stopped > 0) note(`${name}: leaving out ${counted(stopped, 'stopped trial')}, with no final value.`);
  for (const row of rows) {
    const x = table.pointIn(row);
    const values = layout.values.map((column) => cells.number(row, column, NO_RESULT_ADVICE));
    yield { x, value: values[0], ...(goals && { values }), ...table.otherOutputsIn(row, values) };
  }
  if (layout.ignored.length > 0) {
    note(`${name}: this run has no variable ${layout.ignored.map(quote).join(' or ')}, so that column is ignored.`);
  }
}
