import { OptionError, suggest } from '@pso/core';
import { DataError } from '../errors.js';
import type { Data, Settings } from '../options.js';
import { indicesWhere, pick, type Vector } from '../vectors.js';
import type { Model } from './model.js';
import type { Table } from './table.js';

const MAX_ROWS = 1e6;

/** The rows to fit. `columns` holds the predictors. */
export interface Rows extends Table {
  /** Each row's index in the user's data. */
  indices: number[];
  observed: number[];
  /** What each row's residual is multiplied by. */
  factors: number[];
}

function readColumn(data: Data, name: string): number[] {
  if (!Object.hasOwn(data, name)) {
    const nearest = suggest(name, Object.keys(data));
    throw new OptionError(`The data have no column "${name}".${nearest ? ` Did you mean "${nearest}"?` : ''}`);
  }
  const column = data[name];
  if (!Array.isArray(column) && !ArrayBuffer.isView(column)) throw new OptionError(`data.${name} must be an array.`);
  if (column.length > MAX_ROWS) throw new OptionError(`A fit takes at most ${MAX_ROWS} rows.`);
  return Array.from(column as ArrayLike<unknown>, (cell, row) => {
    if (cell === null || cell === undefined) return NaN;
    if (typeof cell === 'number' && Math.abs(cell) !== Infinity) return cell;
    const shown = typeof cell === 'number' ? cell : `of type ${typeof cell}`;
    throw new DataError(`it must be a finite number, but is ${shown}.`, row, name);
  });
}

/** Copies of the named columns, with NaN for a missing value. */
export function readTable(data: Data, names: readonly string[]): Table {
  const columns = Object.fromEntries(names.map((name) => [name, readColumn(data, name)]));
  const length = names.length > 0 ? columns[names[0]].length : (Object.values(data)[0]?.length ?? 1);
  const odd = names.find((name) => columns[name].length !== length);
  if (odd === undefined) return { length, columns };
  throw new OptionError(`The column ${names[0]} has ${length} rows, but ${odd} has ${columns[odd].length}.`);
}

export function selectRows(rows: Rows, chosen: Vector): Rows {
  return {
    length: chosen.length,
    columns: Object.fromEntries(Object.entries(rows.columns).map(([name, column]) => [name, pick(column, chosen)])),
    indices: pick(rows.indices, chosen),
    observed: pick(rows.observed, chosen),
    factors: pick(rows.factors, chosen),
  };
}

function factorsOf({ length, columns }: Table, { uncertainties, weights }: Settings): number[] {
  if (uncertainties !== undefined) return columns[uncertainties].map((deviation) => 1 / deviation);
  return weights === undefined ? Array.from({ length }, () => 1) : columns[weights].map(Math.sqrt);
}

/** The rows that are complete and have some weight, and the indices of the others. */
export function readRows(settings: Settings, model: Model): { rows: Rows; leftOut: number[] } {
  const weighting = settings.uncertainties ?? settings.weights;
  const names = [...model.responseColumns, ...model.predictors, ...(weighting === undefined ? [] : [weighting])];
  const table = readTable(settings.data, [...new Set(names)]);
  const lists = Object.values(table.columns);
  const observed = model.observe(table);
  const factors = factorsOf(table, settings);
  const isUsed = factors.map((factor, row) => factor !== 0 && !lists.some((list) => Number.isNaN(list[row])));
  const used = indicesWhere(isUsed, Boolean);

  for (const row of used) {
    if (!(factors[row] > 0 && factors[row] < Infinity)) {
      const rule = settings.weights === undefined ? 'an uncertainty must be above 0' : 'a weight must be at least 0';
      throw new DataError(`${rule}, but is ${table.columns[weighting!][row]}.`, row, weighting);
    }
    if (!Number.isFinite(observed[row])) {
      throw new DataError(`the response ${model.response} is ${observed[row]} here.`, row, model.responseColumns[0]);
    }
  }
  const columns = Object.fromEntries(model.predictors.map((name) => [name, table.columns[name]]));
  const all = { length: table.length, columns, indices: [...observed.keys()], observed, factors };
  return { rows: selectRows(all, used), leftOut: indicesWhere(isUsed, (is) => !is) };
}
