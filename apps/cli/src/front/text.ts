// A front for a reader: a short table of it, and the picked point in full.
import type { ChoiceValue, Goals } from '@pso/core';
import { objectiveNames, type RuleNames } from '@pso/node';
import { thinFront, type FrontPoint } from '@pso/pareto';
import { count, counted } from '@pso/table/text';
import { labelled, outputRows, pointRows, type Row } from '../output/result.js';
import { brief, table } from '../output/text.js';

const TABLE_ROWS = 12;
/** With more variables than this, the table has the objectives alone. */
const MAX_VARIABLE_COLUMNS = 6;
const DIGITS = { least: 5, most: 15 };

type Point = FrontPoint<unknown>;

/** A front, with the point that was picked from it. */
export interface ShownFront {
  front: Point[];
  goals: Goals;
  nearestMiss?: Point;
  ruleNames?: RuleNames;
  picked?: Point;
  hypervolume?: number;
  reference?: Point['values'];
}

/** The variables' names, in order. Absent for an array space. */
export type Names = readonly string[] | undefined;

export function goalsRow(goals: Goals): Row {
  const directions = Object.values(goals);
  return [
    'Goals',
    objectiveNames(goals)
      .map((name, k) => `${directions[k]} ${name}`)
      .join(', '),
  ];
}

export function frontRows({ front, hypervolume, reference }: ShownFront): Row[] {
  if (front.length === 0) return [['Front', 'empty: no point is feasible']];
  const size: Row = ['Front', counted(front.length, 'point')];
  if (hypervolume === undefined || !reference) return [size];
  const from = Object.values(reference).map((value) => brief(value, 6));
  return [size, ['Hypervolume', `${brief(hypervolume, 6)}, from the reference point ${from.join(', ')}`]];
}

/** With the fewest digits that tell the numbers apart. */
function briefColumn(numbers: number[]): string[] {
  const distinct = new Set(numbers).size;
  for (let digits = DIGITS.least; ; digits++) {
    const cells = numbers.map((number) => brief(number, digits));
    if (new Set(cells).size >= distinct || digits === DIGITS.most) return cells;
  }
}

function variableColumns(points: Point[], names: Names): string[][] {
  const keys = names ?? Object.keys(points[0].x as number[]);
  if (keys.length > MAX_VARIABLE_COLUMNS) return [];
  const cell = (value: ChoiceValue | undefined) => {
    if (value === undefined) return '';
    return typeof value === 'number' && !Number.isInteger(value) ? brief(value, DIGITS.least) : String(value);
  };
  return keys.map((key, i) => [
    names ? key : `x${i + 1}`,
    ...points.map(({ x }) => cell((x as Record<string, ChoiceValue>)[key])),
  ]);
}

function frontTable(shown: ShownFront, names: Names): string {
  const { front, goals, picked } = shown;
  const chosen = new Set([...thinFront(shown, TABLE_ROWS), picked]);
  const points = front.filter((point) => chosen.has(point));
  const columns = [
    ['', ...points.map((point) => (point === picked ? '*' : ''))],
    ...objectiveNames(goals).map((name, k) => [
      name,
      ...briefColumn(points.map(({ values }) => Object.values(values)[k])),
    ]),
    ...variableColumns(points, names),
  ];
  const rows = columns[0].map((_, i) => columns.map((column) => column[i]));
  const rest =
    points.length < front.length
      ? `${points.length} of ${count(front.length)} points. --front FILE writes them all.\n`
      : '';
  return table(rows, 'r'.repeat(columns.length)) + rest;
}

/** The numbers are given in full, so that they can be copied. */
function pointInFull(point: Point, { goals, ruleNames }: ShownFront): Row[] {
  const values = Object.values(point.values);
  const named = Object.fromEntries(objectiveNames(goals).map((name, k) => [name, values[k]]));
  return [...pointRows('Values', named), ...pointRows('Point', point.x), ...outputRows(point, ruleNames)];
}

/** The table, and then the picked point or else the nearest miss. `folder` holds that point's files. */
export function frontText(shown: ShownFront, names: Names, pickedAs: string, folder?: string): string {
  const { front, picked, nearestMiss } = shown;
  const point = picked ?? nearestMiss;
  const heading: Row = picked ? ['Picked (*)', pickedAs] : ['Nearest miss', 'not feasible'];
  const rows = point && [heading, ...pointInFull(point, shown), ...labelled('Files', folder ? [folder] : [])];
  return (front.length ? `\n${frontTable(shown, names)}` : '') + (rows ? `\n${table(rows)}` : '');
}
