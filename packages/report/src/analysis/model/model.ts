// A sparse polynomial chaos expansion of the values, and how well it predicts points that it has not seen.
import { sum } from '@pso/numerics';
import type { Point } from '../record/data.js';
import type { Region } from '../region.js';
import { explainedShare, extent, rankCorrelation } from '../statistics.js';
import { candidateTerms, type Factor, type Term } from './basis.js';
import { partialShares, shareWith, valueAt, type Expansion } from './expansion.js';
import { forwardRegression, type Column, type Regression } from './regression.js';
import { linearWarp, logarithmicWarps, type Warp } from './warp.js';

export const MIN_POINTS = 20;
export const MAX_VARIABLES = 2000;
/** Few points can spare only a small fold, and with many, each fit takes long. */
const FOLDS = { ofFew: 10, ofMany: 5 };
const MANY_POINTS = 100;
/** Neighbours are left out together, or each point of a particle's path would be predicted from the next. */
const CLUSTERS = 60;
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

export interface Model {
  /** What it is fitted to, and the range that those tried. */
  points: readonly Point[];
  region: Region;
  /** How well it predicts points that it was not fitted to: R², or the squared rank correlation if that is lower. */
  fit: number;
  warp: Warp;
  expansion: Expansion;
  /** The expansions that each left some points out. */
  folds: Expansion[];
  /** NaN where the points leave it in doubt. */
  predict: (numbers: readonly number[]) => number;
}

/** Why there is no model. */
export type NoModel =
  | { reason: 'too few points' | 'constant'; points: number }
  | { reason: 'too many variables' }
  | { reason: 'poor fit'; points: number; fit: number };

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
  foldCount: number;
  foldOfRow: readonly number[];
  maxTerms: number;
}

/** Fits once for each fold, without that fold's points, and scores the predictions for them. */
function crossValidate(columns: readonly Column[], warp: Warp, { foldCount, foldOfRow, maxTerms }: Setup) {
  const { targets } = warp;
  const rows = [...targets.keys()];
  const folds = Array.from({ length: foldCount }, (_, fold) => {
    const training = rows.filter((row) => foldOfRow[row] !== fold);
    return forwardRegression(columns, targets, training, maxTerms);
  });
  const byTerm = new Map(columns.map(({ term, values }) => [term, values]));
  const predictions = rows
    .map((row) => predicted(folds[foldOfRow[row]], (term) => byTerm.get(term)![row]))
    .map(warp.confine);
  // R² alone would pass a model that gets a few huge values right and the rest wrong.
  const order = rankCorrelation(targets, predictions) / rankCorrelation(targets, untied(targets));
  const fit = Math.min(explainedShare(targets, predictions), Math.max(0, order) ** 2);
  return { columns, warp, folds, fit: Math.max(0, fit) || 0 };
}

type Validation = ReturnType<typeof crossValidate>;

const preferred = (simple: Validation, elaborate: Validation) =>
  1 - elaborate.fit < WORTHWHILE * (1 - simple.fit) ? elaborate : simple;

/** The validation of the lowest degree that no higher one clearly beats. */
function simplestFit(columns: readonly Column[], warp: Warp, setup: Setup): Validation {
  const [first, ...richer] = DEGREES.map((most) => columns.filter(({ degree }) => degree <= most));
  let best = crossValidate(first, warp, setup);
  let tried = first.length;
  for (const choice of richer) {
    if (best.fit >= EXCELLENT_FIT || choice.length === tried) continue;
    best = preferred(best, crossValidate(choice, warp, setup));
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

/** The best fit to the values, or to a warp of them if that is clearly better. */
function bestFit(columns: readonly Column[], values: readonly number[], setup: Setup): Validation {
  const linear = linearWarp(values);
  let best = simplestFit(columns, linear, setup);
  for (const warp of logarithmicWarps(linear)) {
    if (best.fit < GOOD_FIT) best = preferred(best, simplestFit(columns, warp, setup));
  }
  return best;
}

/** The variables that none of a good model's fits gives a share worth naming. */
export function idleIn({ fit, expansion, folds }: Model, variables: readonly number[]): number[] {
  if (fit < GOOD_FIT) return [];
  const allShares = [expansion, ...folds].map(partialShares);
  return variables.filter((variable) => allShares.every((shares) => shareWith(variable, shares) < IDLE_SHARE));
}

/** A model of the value from `points`, as `spreadOut` gives them. */
export function fitModel(region: Region, points: readonly Point[], effort: Effort): Model | NoModel {
  if (region.varied.length > MAX_VARIABLES) return { reason: 'too many variables' };
  if (points.length < MIN_POINTS) return { reason: 'too few points', points: points.length };
  const values = points.map(({ value }) => value);
  const [low, high] = extent(values);
  if (low === high) return { reason: 'constant', points: points.length };

  const terms = candidateTerms(region, points, effort.candidates);
  const foldCount = points.length < MANY_POINTS ? FOLDS.ofFew : FOLDS.ofMany;
  const foldOfRow = region.clustersOf(points, CLUSTERS).map((cluster) => cluster % foldCount);
  const validation = bestFit(columnsOf(terms, points), values, { foldCount, foldOfRow, maxTerms: effort.terms });
  const { columns, warp, fit } = validation;
  if (fit < MIN_FIT) return { reason: 'poor fit', points: points.length, fit };

  const expansionOf = ({ intercept, weights }: Regression): Expansion => ({
    intercept,
    terms: Array.from(weights, ([term, weight]) => ({ factors: terms[term], weight })),
  });
  const expansion = expansionOf(forwardRegression(columns, warp.targets, [...points.keys()], effort.terms));
  const folds = validation.folds.map(expansionOf);
  function predict(numbers: readonly number[]): number {
    const [target, ...others] = [expansion, ...folds].map((one) => valueAt(one, numbers));
    const [least, most] = extent([target, ...others]);
    const beyond = Math.max(-target, target - 1);
    if (most - least > DOUBT || (beyond > DOUBT && fit < EXCELLENT_FIT)) return NaN;
    const share = warp.shareAt(target);
    return (1 - share) * low + share * high;
  }
  return { points, region, fit, warp, expansion, folds, predict };
}
