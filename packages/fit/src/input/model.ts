import { OptionError } from '@pso/core';
import type { CurveModel, RowModel, Settings } from '../options.js';
import type { Vector } from '../vectors.js';
import type { Parameters } from './parameters.js';

/** Columns of numbers, each `length` long. There may be none. */
export interface Table {
  length: number;
  columns: Record<string, number[]>;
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
  predict(point: Vector, table: Table): number[];
}

function predictRows(model: RowModel, values: Record<string, number>, { length, columns }: Table): number[] {
  const names = Object.keys(columns);
  const lists = Object.values(columns);
  const row = Object.fromEntries(names.map((name) => [name, NaN]));
  const predictions: number[] = [];
  for (let i = 0; i < length; i++) {
    for (let j = 0; j < names.length; j++) row[names[j]] = lists[j][i];
    const prediction: unknown = model(values, row);
    if (typeof prediction !== 'number') {
      throw new OptionError(`fit: the model must return a number for each row, but returned ${typeof prediction}.`);
    }
    predictions.push(prediction);
  }
  return predictions;
}

function predictCurve(model: CurveModel, values: Record<string, number>, { length, columns }: Table): number[] {
  const curve = model.curve(values, columns) as ArrayLike<number> | undefined;
  if (curve?.length === length && (length === 0 || typeof curve[0] === 'number')) return Array.from(curve);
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
