import { OptionError, type Random } from '@pso/core';
import type { Derivatives } from '../formula/column-formula.js';
import type { RowPair } from '../formula/scaled-draw.js';
import type { CurveModel, RowModel, Settings } from '../options.js';
import type { Vector } from '../vectors.js';
import type { Parameters } from './parameters.js';
import type { Table } from './table.js';

/** What a formula tells of a model, and a function does not. Parameters are counted as in a point. */
export interface Structure {
  isLinearIn(indices: Vector): boolean;
  /** Whether the curve may jump as this parameter changes. */
  jumpsWith(index: number): boolean;
  /** The curve, and its exact derivatives by the parameters in `indices`. */
  differentiate(point: Vector, table: Table, indices: Vector): Derivatives;
  /** `point` with a random value in place of each NaN, of the size that the formula asks for in these rows. */
  complete(point: Vector, rows: RowPair, random: Random): Vector;
}

/** A model, in whichever form it was given. */
export interface Model {
  /** What messages and figures call the response. */
  response: string;
  /** The columns that the response is made from. */
  responseColumns: string[];
  predictors: string[];
  /** Whether a row's prediction is independent of the other rows, so that a search may use a sample of them. */
  isRowWise: boolean;
  observe(table: Table): number[];
  predict(point: Vector, table: Table): Float64Array;
  structure?: Structure;
}

function predictRows(model: RowModel, values: Record<string, number>, { length, columns }: Table): Float64Array {
  const names = Object.keys(columns);
  const lists = Object.values(columns);
  const row = Object.fromEntries(names.map((name) => [name, NaN]));
  const predictions = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    for (let j = 0; j < names.length; j++) row[names[j]] = lists[j][i];
    const prediction: unknown = model(values, row);
    if (typeof prediction !== 'number') {
      throw new OptionError(`fit: the model must return a number for each row, but returned ${typeof prediction}.`);
    }
    predictions[i] = prediction;
  }
  return predictions;
}

function predictCurve(model: CurveModel, values: Record<string, number>, { length, columns }: Table): Float64Array {
  const curve = model.curve(values, columns) as ArrayLike<number> | undefined;
  if (curve?.length === length && (length === 0 || typeof curve[0] === 'number')) return Float64Array.from(curve);
  throw new OptionError(`fit: the model's curve must return a list of ${length} numbers, one for each row.`);
}

/** A function does not tell which columns it reads, so each one without another role is a predictor. */
export function functionModel(model: RowModel | CurveModel, settings: Settings, parameters: Parameters): Model {
  const { data, response, uncertainties, weights } = settings;
  if (response === undefined) throw new OptionError('fit: a function needs response, the column that it predicts.');
  const isRowWise = typeof model === 'function';
  return {
    response,
    responseColumns: [response],
    predictors: Object.keys(data).filter((name) => ![response, uncertainties, weights].includes(name)),
    isRowWise,
    observe: ({ columns }) => columns[response],
    predict(point, table) {
      const values = parameters.byName(point);
      return isRowWise ? predictRows(model, values, table) : predictCurve(model, values, table);
    },
  };
}
