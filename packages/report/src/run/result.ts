import { namesOf } from '@pso/core';
import type { JsonValue, Result, Values } from '@pso/core';
import type { Analysis } from '../analysis/analysis.js';
import { textOfRange, textOfValue } from '../analysis/variables.js';
import { brief, count, counted, percent } from '../analysis/words.js';
import { withMinus } from '../figures/axis.js';
import type { Card, RichBlock } from '../html/page.js';
import { formatNumber, type Cell, type Table } from '../tables/table.js';

/** A longer list is cut short, and one longer than `OPEN_ROWS` is folded. */
const MAX_ROWS = 1000;
const OPEN_ROWS = 30;
const MAX_TEXT_LENGTH = 500;

const cut = (text: string) => (text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text);

export function longTable(title: string, columns: string[], rows: readonly Cell[][]): RichBlock {
  const table: Table = {
    title,
    ...(rows.length > MAX_ROWS && { note: `The first ${MAX_ROWS} of ${rows.length}.` }),
    columns,
    rows: rows.slice(0, MAX_ROWS).map((row) => row.map((cell) => (typeof cell === 'string' ? cut(cell) : cell))),
  };
  return rows.length > OPEN_ROWS ? { folded: `${title}: ${counted(rows.length, 'row')}`, blocks: [table] } : table;
}

/** Values are given in full, so that they can be copied. One that is `undefined` is left out. */
export function listTable(title: string, heading: string, entries: readonly [string, unknown][]): RichBlock[] {
  const rows = entries.filter(([, value]) => value !== undefined).map(([name, value]) => [name, String(value)]);
  return rows.length ? [longTable(title, [heading, 'Value'], rows)] : [];
}

const numbered = (name: string, values: readonly unknown[] = []) =>
  values.map((value, i): [string, unknown] => [`${name}[${i}]`, value]);

/** The best point and its constraints, where there is no recording to say more of them. */
export function plainTables({ x, constraints, equalities }: Result<unknown>): RichBlock[] {
  const named = (list: 'constraints' | 'equalities', values: Values = []) =>
    namesOf(list, values).map((name, k): [string, unknown] => [name, Object.values(values)[k]]);
  const limits = [...named('constraints', constraints), ...named('equalities', equalities)];
  return [
    ...listTable('Best point', 'Variable', Array.isArray(x) ? numbered('x', x) : Object.entries(x as object)),
    ...listTable('Constraints at the best point', 'Constraint', limits),
  ];
}

export function pointTable(analysis: Analysis): RichBlock[] {
  const { answer, data } = analysis;
  if (!answer) return [];
  const sides = new Map(analysis.bounds().map(({ variable, side }) => [variable, side]));
  const rows = data.dimensions.map((dimension, variable): Cell[] => {
    const row = [
      dimension.name,
      textOfValue(dimension, answer.numbers[variable], String),
      textOfRange(dimension, brief),
    ];
    const side = sides.get(variable);
    return sides.size ? [...row, side ? { value: side, mark: 'best' } : ''] : row;
  });
  return [longTable('Best point', ['Variable', 'Value', 'Range', ...(sides.size ? ['At bound'] : [])], rows)];
}

export function infoTable(info: JsonValue | undefined): RichBlock[] {
  if (info === undefined) return [];
  const isRecord = typeof info === 'object' && info !== null && !Array.isArray(info);
  const fields = Object.entries(isRecord ? info : { info });
  const asText = (field: JsonValue) => (typeof field === 'string' ? field : JSON.stringify(field));
  return listTable(
    'Its other outputs',
    'Output',
    fields.map(([name, field]) => [name, asText(field)]),
  );
}

type Headline = Pick<Result, 'value' | 'feasible' | 'evaluations' | 'failures' | 'standardError' | 'samples'>;

export function countCards({ evaluations, failures }: Pick<Result, 'evaluations' | 'failures'>): Card[] {
  const share = failures ? `${percent(failures / evaluations)} of all` : undefined;
  return [
    { label: 'Evaluations', value: count(evaluations) },
    { label: 'Failed', value: count(failures), detail: share },
  ];
}

export function headlineCards(headline: Headline, goal: string, state: Card): Card[] {
  const { value, feasible, evaluations, failures, standardError, samples } = headline;
  const mean =
    standardError === undefined ? undefined : `± ${formatNumber(standardError, 2)}, mean of ${samples} samples`;
  const hasValue = feasible || (evaluations > failures && !Number.isNaN(value));
  return [
    hasValue
      ? {
          label: 'Best value',
          value: withMinus(formatNumber(value, 7)),
          detail: feasible ? (mean ?? `${goal}d`) : 'not feasible',
        }
      : { label: 'Best value', value: 'none' },
    ...countCards(headline),
    state,
  ];
}
