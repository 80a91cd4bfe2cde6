// A sparse polynomial chaos expansion. Its terms are orthonormal, so each one's share of the variance is its squared
// weight, and sums of those are Sobol's indices.
import { sum } from '@pso/numerics';
import type { Point } from '../record/data.js';
import type { Region } from '../region.js';
import { ascending, explainedShare, extent, itemAt, rankCorrelation, relativeRanks } from '../statistics.js';
import { candidateTerms, type Factor, type Term } from './basis.js';
import { forwardRegression, type Column, type Regression } from './regression.js';

export const MIN_POINTS = 20;
export const MAX_VARIABLES = 2000;
export const FOLDS = 5;
/** Neighbours are left out together, or each point of a particle's path would be predicted from the next. */
const CLUSTERS = 60;
/** No share is given if one differs by this much between the folds' models. */
const MAX_RANGE = 0.35;
/** A variable with less than this share of the variance counts as idle. */
const IDLE_SHARE = 1e-3;
/** Below this fit, nothing is drawn from a model. From `GOOD_FIT`, its smaller shares can be told from 0. */
const MIN_FIT = 0.6;
export const GOOD_FIT = 0.9;
/** The degrees that are tried in turn. A more elaborate model must cut what is unexplained to this share. */
const DEGREES = [2, 4, Infinity];
const WORTHWHILE = 0.8;
export const EXCELLENT_FIT = 0.995;
/** A prediction is withheld if the folds' models differ, or it lies beyond all values, by this share of their range. */
const DOUBT = 0.2;

/** The limits of a model's size, and so of the time that it takes. */
export interface Effort {
  points: number;
  candidates: number;
  terms: number;
}

/** One variable's shares of the variance. */
export interface Influence {
  variable: number;
  /** By itself: the first-order index. */
  alone: number;
  /** By itself and with others: the total index. */
  total: number;
  /** The least and the greatest total of the models that each left some points out. */
  range: [number, number];
}

export interface Model {
  points: number;
  /** How well it predicts points that it was not fitted to: R², or the squared rank correlation if that is lower. */
  fit: number;
  /** Whether it is fitted to the values' ranks. */
  isOfRanks: boolean;
  /** The greatest first. */
  influences: Influence[];
  /** The shares that pairs of variables have only together, the greatest first. */
  interactions: { variables: number[]; share: number }[];
  /** NaN where the points leave it in doubt. */
  predict: (numbers: readonly number[]) => number;
}

/** Why there is no model. */
export type NoModel =
  | { reason: 'too few points' | 'constant' | 'unsteady'; points: number }
  | { reason: 'too many variables' }
  | { reason: 'poor fit'; points: number; fit: number };

const valueOf = (term: Term, numbers: readonly number[]) =>
  term.reduce((product, { variable, at }) => product * at(numbers[variable]), 1);

/** Many terms share a factor, so each factor is evaluated once. */
function columnsOf(terms: readonly Term[], points: readonly Point[]): Column[] {
  const valuesOf = ({ variable, at }: Factor) => Float64Array.from(points.map(({ numbers }) => at(numbers[variable])));
  const factorValues = new Map(Array.from(new Set(terms.flat()), (factor) => [factor, valuesOf(factor)]));
  return terms.map((factors, term) => ({
    term,
    degree: sum(factors.map(({ degree }) => degree)),
    values: factors.map((factor) => factorValues.get(factor)!).reduce((a, b) => a.map((value, i) => value * b[i])),
  }));
}

function predicted({ intercept, weights }: Regression, termValue: (index: number) => number): number {
  let total = intercept;
  for (const [index, weight] of weights) total += weight * termValue(index);
  return total;
}

/** What all fits of one model share. */
interface Setup {
  foldOfRow: readonly number[];
  maxTerms: number;
}

/** Fits once for each fold, without that fold's points, and scores the predictions for them. */
function crossValidate(columns: readonly Column[], targets: readonly number[], { foldOfRow, maxTerms }: Setup) {
  const rows = [...targets.keys()];
  const folds = Array.from({ length: FOLDS }, (_, fold) => {
    const training = rows.filter((row) => foldOfRow[row] !== fold);
    return forwardRegression(columns, targets, training, maxTerms);
  });
  const byTerm = new Map(columns.map(({ term, values }) => [term, values]));
  const predictions = rows.map((row) => predicted(folds[foldOfRow[row]], (term) => byTerm.get(term)![row]));
  // R² alone would pass a model that gets a few huge values right and the rest wrong.
  const order = rankCorrelation(targets, predictions) / rankCorrelation(targets, untied(targets));
  const fit = Math.min(explainedShare(targets, predictions), Math.max(0, order) ** 2);
  return { columns, targets, folds, fit: Math.max(0, fit) || 0 };
}

type Validation = ReturnType<typeof crossValidate>;

const preferred = (simple: Validation, elaborate: Validation) =>
  1 - elaborate.fit < WORTHWHILE * (1 - simple.fit) ? elaborate : simple;

/** The validation of the lowest degree that no higher one clearly beats. */
function simplestFit(columns: readonly Column[], targets: readonly number[], setup: Setup): Validation {
  const [first, ...richer] = DEGREES.map((most) => columns.filter(({ degree }) => degree <= most));
  let best = crossValidate(first, targets, setup);
  let tried = first.length;
  for (const choice of richer) {
    if (best.fit >= EXCELLENT_FIT || choice.length === tried) continue;
    best = preferred(best, crossValidate(choice, targets, setup));
    tried = choice.length;
  }
  return best;
}

/** Ranks without ties. Predictions are seldom equal, so theirs can match the targets' no better than these do. */
function untied(values: readonly number[]): number[] {
  const places = values.map(() => 0);
  [...values.keys()].sort((a, b) => values[a] - values[b]).forEach((row, place) => (places[row] = place));
  return places;
}

/** Each set of variables' share of the variance. */
function sharesOf({ weights }: Regression, terms: readonly Term[]): Model['interactions'] {
  const variance = sum(Array.from(weights.values(), (weight) => weight ** 2));
  const shares = new Map<string, Model['interactions'][number]>();
  for (const [index, weight] of weights) {
    const variables = terms[index].map(({ variable }) => variable);
    const share = (shares.get(variables.join())?.share ?? 0) + weight ** 2 / variance;
    shares.set(variables.join(), { variables, share });
  }
  return [...shares.values()].sort((a, b) => b.share - a.share);
}

function influenceOf(variable: number, shares: Model['interactions'], foldShares: Model['interactions'][]): Influence {
  const totalIn = (list: Model['interactions']) =>
    sum(list.filter(({ variables }) => variables.includes(variable)).map(({ share }) => share));
  const alone = totalIn(shares.filter(({ variables }) => variables.length === 1));
  return { variable, alone, total: totalIn(shares), range: extent([shares, ...foldShares].map(totalIn)) };
}

/** The variables that none of a good model's fits gives a share worth naming. */
export function idleIn({ fit, influences }: Model): number[] {
  return influences.filter(({ range }) => fit >= GOOD_FIT && range[1] < IDLE_SHARE).map(({ variable }) => variable);
}

/** A model of the value from `points`, as `spreadOut` gives them. */
export function fitModel(region: Region, points: readonly Point[], effort: Effort): Model | NoModel {
  if (region.varied.length > MAX_VARIABLES) return { reason: 'too many variables' };
  if (points.length < MIN_POINTS) return { reason: 'too few points', points: points.length };
  const values = points.map(({ value }) => value);
  const sorted = ascending(values);
  const [low, high] = extent(values);
  if (low === high) return { reason: 'constant', points: points.length };

  const terms = candidateTerms(region, points, effort.candidates);
  const allColumns = columnsOf(terms, points);
  const scaled = values.map((value) => (value - low) / (high - low));
  const foldOfRow = region.clustersOf(points, CLUSTERS).map((cluster) => cluster % FOLDS);
  const setup = { foldOfRow, maxTerms: effort.terms };
  const ofValues = simplestFit(allColumns, scaled, setup);
  // Ranks tame penalties and values that span many decades.
  const ofRanks = ofValues.fit < GOOD_FIT ? simplestFit(allColumns, relativeRanks(values), setup) : undefined;
  const chosen = ofRanks ? preferred(ofValues, ofRanks) : ofValues;
  const isOfRanks = chosen === ofRanks;
  const { columns, targets, folds, fit } = chosen;
  if (fit < MIN_FIT) return { reason: 'poor fit', points: points.length, fit };

  const regression = forwardRegression(columns, targets, [...targets.keys()], effort.terms);
  const shares = sharesOf(regression, terms);
  const foldShares = folds.map((fold) => sharesOf(fold, terms));
  const influences = region.varied.map((variable) => influenceOf(variable, shares, foldShares));
  if (influences.some(({ range }) => range[1] - range[0] > MAX_RANGE))
    return { reason: 'unsteady', points: points.length };
  return {
    points: points.length,
    fit,
    isOfRanks,
    influences: influences.sort((a, b) => b.total - a.total),
    interactions: shares.filter(({ variables }) => variables.length > 1),
    predict(numbers) {
      const [target, ...others] = [regression, ...folds].map((one) =>
        predicted(one, (term) => valueOf(terms[term], numbers)),
      );
      const [least, most] = extent([target, ...others]);
      const beyond = Math.max(-target, target - 1);
      if (most - least > DOUBT || (beyond > DOUBT && fit < EXCELLENT_FIT)) return NaN;
      return isOfRanks ? itemAt(sorted, target) : low + target * (high - low);
    },
  };
}
