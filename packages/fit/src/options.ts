import { option, OptionError, readOptions, type RealVariable } from '@pso/core';

/** Columns of equal length, by name. A row with `null`, `undefined` or NaN in a column that is used is left out. */
export type Data<Column extends string = string> = Readonly<Record<Column, ArrayLike<number | null | undefined>>>;

/** What is known of a parameter beforehand, which may be nothing. */
export interface ParameterRange {
  /** Default `-Infinity`. */
  lower?: number;
  /** Default `Infinity`. */
  upper?: number;
  /** Whether to search its logarithm, which needs a `lower` above 0. Its error is still in its own units. */
  log?: boolean;
  /** The value that the first start takes. */
  guess?: number;
}

/** A number fixes a parameter. `[lower, upper]` and core's `real()` bound it, and `{}` leaves it free. */
export type Parameter = number | readonly [number, number] | ParameterRange | RealVariable;

/** Predicts the response in one row. `row` is reused between calls. */
export type RowModel<Name extends string = string, Column extends string = string> = (
  parameters: Readonly<Record<Name, number>>,
  row: Readonly<Record<Column, number>>,
) => number;

/** A model that predicts all rows in one call, such as the solution of a differential equation. */
export interface CurveModel<Name extends string = string, Column extends string = string> {
  /** Returns one number for each row of `columns`. */
  curve(
    parameters: Readonly<Record<Name, number>>,
    columns: Readonly<Record<Column, readonly number[]>>,
  ): ArrayLike<number>;
}

const LOSS_NAMES = ['squares', 'huber', 'cauchy'] as const;

/** `squares` is least squares. `huber` limits the pull of an outlier, and `cauchy` lets it fade. */
export type LossName = 'squares' | 'huber' | 'cauchy';

/** The options of {@link fit}. */
export interface FitOptions<Name extends string = string, Column extends string = string> {
  /** A formula such as `mass ~ a * exp(b * t)`, or a function together with `response`. */
  model: string | RowModel<NoInfer<Name>, NoInfer<Column>> | CurveModel<NoInfer<Name>, NoInfer<Column>>;
  /** The measurements. */
  data: Data<Column>;
  /** The model's parameters, by name. */
  parameters: Readonly<Record<Name, Parameter>>;
  /** The column that a function predicts. A formula has it before its `~`. */
  response?: NoInfer<Column> | undefined;
  /** The column with the standard deviation of each response. The standard errors then come from these alone. */
  uncertainties?: NoInfer<Column> | undefined;
  /** The column with each row's relative weight. The standard errors still come from the scatter around the fit. */
  weights?: NoInfer<Column> | undefined;
  /** Default `squares`. */
  loss?: LossName | undefined;
  /** The confidence level of the intervals and the band. Default 0.95. */
  level?: number | undefined;
  /** Default 1, so that a fit repeats. */
  seed?: number | undefined;
  /** The most starts that a search may make. Default 2,000. */
  maxStarts?: number | undefined;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isModel = (model: unknown) =>
  typeof model === 'string' || typeof model === 'function' || (isRecord(model) && typeof model.curve === 'function');

export function readFitOptions(given: unknown) {
  const column = option.custom<string, undefined>(undefined, "a column's name", (name) => typeof name === 'string');
  const { model, data, parameters, ...rest } = readOptions('fit', given, {
    model: option.custom<FitOptions['model'], undefined>(undefined, 'a formula, a function or { curve }', isModel),
    data: option.custom<Data, undefined>(undefined, 'columns by name, such as { t: [1, 2], y: [3, 5] }', isRecord),
    parameters: option.custom<Record<string, unknown>, undefined>(undefined, 'a record by name', isRecord),
    response: column,
    uncertainties: column,
    weights: column,
    loss: option.oneOf('squares', LOSS_NAMES),
    level: option.custom<number>(
      0.95,
      'between 0 and 1',
      (level) => typeof level === 'number' && level > 0 && level < 1,
    ),
    seed: option.integer(1),
    maxStarts: option.integer(2000, { min: 1 }),
  });
  if (model === undefined || !data || !parameters) throw new OptionError('fit needs a model, data and parameters.');
  if (rest.uncertainties !== undefined && rest.weights !== undefined) {
    throw new OptionError('fit: give either uncertainties or weights.');
  }
  return { model, data, parameters, ...rest };
}

export type Settings = ReturnType<typeof readFitOptions>;
