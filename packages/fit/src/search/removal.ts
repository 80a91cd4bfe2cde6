// Finds gross mistakes under least squares. A mistake inflates the scatter and draws the curve towards itself, so each
// suspect is left out of its own test: the other rows are fitted again, and the fall in the sum of squares is set against
// their scatter. Suspects go in turn, so that one cannot hide another (after Rosner's generalized ESD test).
import type { Random } from '@pso/core';
import { dot } from '@pso/numerics';
import jStat from 'jstat';
import type { Problem, Solution } from '../problem.js';
import { slopesAt } from '../statistics/jacobian.js';
import { NormalMatrix } from '../statistics/normal-matrix.js';
import { medianScatter, ScatterGauge } from '../statistics/scatter.js';
import { indicesWhere, median, orderOf, pick, type Vector } from '../vectors.js';
import { descend } from './descent.js';
import { search } from './sampling.js';

/** How often normal errors may be taken for an outlier, in a whole data set. */
const FALSE_ALARMS = 1e-3;
/** On very few rows that test asks for hundreds of times the scatter. A miss of this share of the response needs less. */
const GROSS = { share: 0.5, scatters: 20 };
const MAX_ROUNDS = 10;
/** More far rows than this share speak of a wrong model, unless their responses stand apart. */
const MAX_SHARE = 0.2;
/** Responses stand apart if they are this many times as far from the median as the next. */
const GAP = 5;
/** Above this leverage, a row has a parameter almost to itself, and its residual tells nothing. */
const HIGH_LEVERAGE = 0.8;
/** On up to this many rows, the scatter is too uncertain to clear a suspect without a fit. */
const FEW_ROWS = 30;
/** On more, a suspect lies this many times the scatter from the curve. Rows of like response, this many, also judge it. */
const SUSPECT_SCATTERS = 4;
const NEIGHBOURS = { least: 16, share: 0.05, scatters: 5 };
/** Residuals within this many roundings, or this many steps of the readings, tell nothing of the data. */
const ROUNDINGS = 1e3;
const STEPS = 1.5;
/** A mistake that has misled the whole search calls for a new one, of this many starts. */
const MAX_STARTS = 40;

/** A fit of the rows that are left. */
export interface Cleaned {
  /** The rows that were left out, by their places among all. */
  removed: number[];
  problem: Problem;
  best: Solution;
}

/** The few rows whose responses stand apart from all others, such as a meter's overload readings. */
export function rowsApart({ targets }: Problem): number[] {
  const centre = median(targets);
  const distances = targets.map((target) => Math.abs(target - centre));
  const sorted = distances.slice().sort();
  for (let place = sorted.length - 1; place > sorted.length / 2; place--) {
    if (sorted[place] > GAP * sorted[place - 1]) return indicesWhere(distances, (each) => each >= sorted[place]);
  }
  return [];
}

/** Whether a row also stands out among those of like response, as it would not where the noise merely grows with that. */
function standsOutLocally({ targets, rows }: Problem, residuals: Float64Array): (row: number) => boolean {
  const order = orderOf(targets.map((target, i) => target - residuals[i] / rows.factors[i]));
  const places = new Map(order.map((row, place) => [row, place]));
  const count = Math.max(NEIGHBOURS.least, Math.ceil(NEIGHBOURS.share * order.length));
  const scatters = new Map<number, number>();
  return (row) => {
    // Rows share a window in groups, so that the time stays linear.
    const group = Math.round((2 * places.get(row)!) / count);
    const from = Math.max(0, Math.min(Math.floor(((group - 1) * count) / 2), order.length - count));
    if (!scatters.has(from)) scatters.set(from, medianScatter(pick(residuals, order.slice(from, from + count))));
    return Math.abs(residuals[row]) > NEIGHBOURS.scatters * scatters.get(from)!;
  };
}

/** Sets of rows that may be mistakes. Those that the curve has bent to meet need a new search. */
function suspectsIn({ problem, best }: Cleaned, most: number): { rows: number[]; needsSearch: boolean }[] {
  const apart = { rows: rowsApart(problem), needsSearch: true };
  if (best.value === Infinity) return [apart];
  const residuals = problem.residualsAt(best.point);
  const slopes = slopesAt(problem, best.point);
  const leverages = new NormalMatrix(slopes).inverseForms(
    slopes.map(({ column }) => column),
    residuals.length,
  );
  const sizes = residuals.map(
    (residual, i) => Math.abs(residual) / Math.sqrt(Math.max(1 - leverages[i], 1 - HIGH_LEVERAGE)),
  );
  const largest = sizes.reduce((a, b) => Math.max(a, b));

  let far = [sizes.indexOf(largest)];
  if (sizes.length > FEW_ROWS) {
    const least = Math.max(SUSPECT_SCATTERS * medianScatter(residuals), largest / 2);
    far = indicesWhere(sizes, (size) => size > least);
    if (far.length > 0) far = far.filter(standsOutLocally(problem, residuals));
    // Rows of about one size go together, if they are clear of the noise.
    if (least > largest / 2) far = far.sort((a, b) => sizes[b] - sizes[a]).slice(0, 1);
  }
  const levers = indicesWhere(leverages, (leverage) => leverage > HIGH_LEVERAGE);
  const others = [...levers.map((row) => ({ rows: [row], needsSearch: true })), { rows: far, needsSearch: false }];
  return [apart, ...others.filter(({ rows }) => rows.length <= most)];
}

/** Whether the `count` rows that `before` has, and `after` lacks, are too far from the curve for chance. */
function isSignificant(before: Cleaned, after: Cleaned, total: number): boolean {
  const { problem, best, removed } = after;
  const gauge = new ScatterGauge(problem.rows, problem.free.length);
  const miss = Math.sqrt((before.best.value - best.value) / (removed.length - before.removed.length));
  const step = Math.min(gauge.step, new ScatterGauge(before.problem.rows, 0).step);
  if (!(miss > Math.max(ROUNDINGS * problem.rounding, STEPS * step))) return false;

  const residuals = problem.residualsAt(best.point);
  const noise = pick(residuals, gauge.noisyRows(residuals));
  const freedom = noise.length - problem.free.length;
  const scatter = Math.sqrt(dot(noise, noise) / freedom);
  // Bonferroni's correction, for the choice of rows and for the rounds
  const chance = FALSE_ALARMS / total / (2 * removed.length ** 2) / Math.min(removed.length, total / freedom) ** 2;
  const limit = -jStat.studentt.inv(chance / 2, freedom);
  const level = median(problem.targets.map((target, i) => Math.abs(target) * problem.rows.factors[i]));
  return miss > scatter * (miss > GROSS.share * level ? Math.min(limit, GROSS.scatters) : limit);
}

/** Leaves out the rows that least squares cannot explain. `best` is the fit of all, with the value `Infinity` if none. */
export function removeOutliers(all: Problem, best: Solution, random: Random, maxStarts: number): Cleaned {
  const { length } = all.rows;
  const most = Math.ceil(MAX_SHARE * length);

  function refit(from: Cleaned, rows: Vector, needsSearch: boolean): Cleaned {
    const isRemoved = new Set(from.removed);
    const places = indicesWhere(all.targets, (_, row) => !isRemoved.has(row));
    const problem = from.problem.without(rows);
    let end = descend(problem, from.best.point);
    if (needsSearch || end.value < from.best.value / GAP) {
      const found = search(problem, [end.point], random, Math.min(maxStarts, MAX_STARTS)).ends.at(0);
      if (found && found.value < end.value) end = found;
    }
    return { removed: [...from.removed, ...pick(places, rows)], problem, best: end };
  }

  let accepted: Cleaned = { removed: [], problem: all, best };
  let current = accepted;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const spare = current.problem.rows.length - all.free.length - 1;
    const refits = suspectsIn(current, most - current.removed.length)
      .filter(({ rows }) => rows.length > 0 && rows.length <= spare)
      .map(({ rows, needsSearch }) => refit(current, rows, needsSearch))
      .sort((a, b) => a.best.value - b.best.value || 0);
    const significant = refits.find((next) => isSignificant(current, next, length));
    const next = significant ?? refits.find(({ removed }) => removed.length <= most);
    // One round that finds nothing may have been blinded by a second mistake.
    if (!next || (!significant && current !== accepted)) break;
    if (significant) accepted = significant;
    current = next;
  }
  return accepted;
}
