import type { Front } from '../analysis/front/front.js';
import type { Point } from '../analysis/record/data.js';
import { extent } from '../analysis/statistics.js';
import { textOfRange, textOfValue, type Dimension } from '../analysis/variables.js';
import { brief, clipped, count, counted } from '../analysis/words.js';
import type { PointList, RichBlock } from '../html/page.js';
import { listTable, longTable } from '../run/result.js';
import type { Cell } from '../tables/table.js';
import { MAX_LISTED_VARIABLES, type FrontView } from './view.js';

const MIN_DIGITS = 5;
const MAX_DIGITS = 15;
/** A number has this many digits after those that its whole column shares. */
const TELLING_DIGITS = 3;

/** Writes the numbers of one column, with enough digits to tell them apart. */
export function numberCells(numbers: readonly number[]): (value: number) => Cell {
  const [low, high] = extent(numbers);
  const shared = high > low ? Math.ceil(Math.log10(Math.max(high, -low) / (high - low))) : 0;
  const digits = Math.min(MAX_DIGITS, Math.max(MIN_DIGITS, shared + TELLING_DIGITS));
  return (value) => (Number.isInteger(value) && Math.abs(value) < 1e9 ? value : { value, digits });
}

function variableCells(dimension: Dimension, numbers: readonly number[]): Cell[] {
  const cellOf = numberCells(numbers);
  const isText = (number: number) => dimension.levels || Number.isNaN(number);
  return numbers.map((number) => (isText(number) ? clipped(textOfValue(dimension, number, brief)) : cellOf(number)));
}

function outputCells(outputs: Point['outputs']): Cell[] {
  const cellOf = numberCells(outputs.filter((output) => typeof output === 'number'));
  return outputs.map((output) => (typeof output === 'number' ? cellOf(output) : (output?.toString() ?? null)));
}

/** What the page calls the point that it features. */
export function roleOf({ points, pick }: Front): string {
  if (points.length === 0) return 'nearest miss';
  if (pick) return 'picked point';
  return points.length > 1 ? 'knee' : 'only point';
}

/** The points that are drawn. Each is numbered by its place in the whole front, from 0. */
export function pointList({ front, drawn }: FrontView): PointList {
  const { objectives, chosen, points } = front;
  const { dimensions, outputNames } = front.answer;
  const listed = dimensions.slice(0, MAX_LISTED_VARIABLES);
  const columns = [
    drawn.map((point) => `${Math.max(0, points.indexOf(point))}${point === chosen ? `, the ${roleOf(front)}` : ''}`),
    ...objectives.map((_, k) => drawn.map(({ values }) => values[k])).map((values) => values.map(numberCells(values))),
    ...listed.map((dimension, j) =>
      variableCells(
        dimension,
        drawn.map(({ numbers }) => numbers[j]),
      ),
    ),
    ...outputNames.map((_, column) => outputCells(drawn.map(({ outputs }) => outputs[column]))),
  ];
  const cut =
    listed.length < dimensions.length
      ? ` These are the first ${listed.length} of ${count(dimensions.length)} variables.`
      : '';
  return {
    summary: `${counted(drawn.length, 'point')} as a table`,
    table: {
      title: 'The points that are drawn',
      note: `A point's number is its place in the front, from 0.${cut}`,
      columns: ['Point', ...[...objectives, ...listed].map(({ name }) => name), ...outputNames].map(clipped),
      rows: drawn.map((_, i) => columns.map((column) => column[i])),
    },
    groups: [
      ['Values', objectives.length],
      ['Variables', listed.length],
      ['Info', outputNames.length],
    ],
    start: chosen ? drawn.indexOf(chosen) : 0,
  };
}

/** The featured point in full, so that it can be copied. */
export function chosenTables({ chosen, objectives, answer, analysis }: Front): RichBlock[] {
  if (!chosen) return [];
  const isSpaceKnown = analysis.data.evaluations > 0;
  const variables = answer.dimensions.map((dimension, j) => [
    dimension.name,
    textOfValue(dimension, chosen.numbers[j], String),
    ...(isSpaceKnown ? [textOfRange(dimension, brief)] : []),
  ]);
  const values = objectives.map(({ name }, k): [string, number] => [name, chosen.values[k]]);
  return [
    longTable('Its variables', ['Variable', 'Value', ...(isSpaceKnown ? ['Range'] : [])], variables),
    ...listTable(
      'Its values',
      'Objective',
      values.filter(([, value]) => !Number.isNaN(value)),
    ),
    ...listTable(
      'Its other outputs',
      'Output',
      answer.outputNames.map((name, column) => [name, chosen.outputs[column]]),
    ),
  ];
}
