import type { LossName } from './options.js';

/** Something that makes a fit's numbers mean less than they seem to. */
export interface Caveat {
  /** What kind of trouble it is. The manual's page on fitting explains each. */
  kind:
    | 'atBound'
    | 'notIdentifiable'
    | 'noDegreesOfFreedom'
    | 'otherFit'
    | 'twin'
    | 'nonlinear'
    | 'outliers'
    | 'misfit'
    | 'unconfirmed'
    | 'allFixed';
  /** The parameters that it is about, or none if it is about the whole fit. */
  parameters: string[];
  /** The finding and what to do about it, in a few sentences. */
  message: string;
}

/** Other values of the parameters, which the data support as well as the fit's own. */
export interface OtherFit<Name extends string = string> {
  /** Its parameters. */
  x: Record<Name, number>;
  /** Its loss, to compare with the fit's `value`. */
  value: number;
  /** Whether it gives the same value in every row, as when two terms swap places or two signs change. */
  isTwin: boolean;
}

/** The fitted curve at some rows. */
export interface Prediction {
  /** The model's value in each row. */
  values: number[];
  /** Where the true curve lies in each row, at the confidence level. It is `null` where it would mislead. */
  band: { lower: number[]; upper: number[] } | null;
}

/** The rows that were fitted. All lists are in the same order. */
export interface FittedRows {
  /** Each row's index in the data. */
  indices: number[];
  /** The columns that the model reads. */
  predictors: Record<string, number[]>;
  /** The response. */
  observed: number[];
  /** The model's value. */
  fitted: number[];
  /** `observed − fitted`, divided by the uncertainty or multiplied by the square root of the weight. */
  residuals: number[];
  /** The uncertainties, if there are any. */
  uncertainties?: number[];
}

/** A fit. A figure that would mislead is `null`, and `withheld` or `caveats` says why. */
export interface FitResult<Name extends string = string> {
  /** The best parameters, with the fixed ones. */
  x: Record<Name, number>;
  /** The standard error of each. */
  standardErrors: Record<Name, number | null>;
  /** The confidence interval of each. */
  intervals: Record<Name, [number, number] | null>;
  /** For each parameter that lacks its interval, or its standard error too: why, in a few words. */
  withheld: Partial<Record<Name, string>>;
  /** The correlation of each pair of parameters that have a standard error. */
  correlations: Partial<Record<Name, Partial<Record<Name, number>>>>;
  /** What to know before you trust the numbers. */
  caveats: Caveat[];
  /** Up to five other fits that are as good. */
  otherFits: OtherFit<Name>[];
  /** What was minimized: the sum of the squared residuals, or of their robust loss on the same scale. */
  value: number;
  /** The share of the response's weighted variance that the model explains. `null` under a robust loss. */
  rSquared: number | null;
  /** `value / degreesOfFreedom`. It should be near 1 only with `uncertainties`. `null` under a robust loss. */
  reducedChiSquared: number | null;
  /** Akaike's information criterion. Of models with the same response and rows, prefer the lowest. `null` under a robust loss. */
  aic: number | null;
  /** The standard deviation of the residuals, or its robust estimate. */
  scatter: number | null;
  /** The rows, less the parameters that the data determine. */
  degreesOfFreedom: number;
  /** The indices of the rows that were left out, for a missing value or a weight of 0. */
  leftOut: number[];
  /** The indices of the rows that lie far from the curve. Without a robust loss, it is absent if there is none. */
  outliers?: number[];
  /** The name of the response, or its formula. */
  response: string;
  /** How the rows were weighted. */
  weighting: 'none' | 'weights' | 'uncertainties';
  /** The loss that was used. */
  loss: LossName;
  /** The confidence level that was used. */
  level: number;
  /** The seed that was used. */
  seed: number;
  /**
   * How many starts the search made, how many independent ones ended at this fit, and how many rows each saw. Least
   * squares on a formula that is linear in all its parameters needs no start.
   */
  search: { starts: number; agreeing: number; rows: number };
  /** How often the model was evaluated, each time on many rows. */
  evaluations: number;
  /** The data beside the fit. */
  rows: FittedRows;
  /** The curve and its band at other values of the predictors. */
  predict(predictors: Readonly<Record<string, ArrayLike<number>>>): Prediction;
}
