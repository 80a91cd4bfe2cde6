// Finds gross mistakes under least squares. A mistake inflates the scatter and draws the curve towards itself, so each
// suspect is left out of its own test: the other rows are fitted again, and the fall in the sum of squares is set against
// their scatter. Suspects go in turn, so that one cannot hide another (after Rosner's generalized ESD test).
import type { Random } from '@pso/core';
import { clamp } from '@pso/numerics';
import jStat from 'jstat';
import type { Problem, Solution } from '../problem.js';
import { ScatterGauge } from '../statistics/scatter.js';
import { indicesWhere, median, pick, type Vector } from '../vectors.js';
import { descend } from './descent.js';
import { search } from './sampling.js';
import { rowsApart, suspectsAt } from './suspects.js';

/** How often normal errors may be taken for an outlier, in a whole data set. */
const FALSE_ALARMS = 1e-3;
/**
 * On very few rows that asks for hundreds of times the scatter. A reading that is off by this factor, as with a slipped
 * decimal point, need only be this many times the scatter out, and this unlikely by itself.
 */
const GROSS = { factor: 5, scatters: 10, chance: 0.02 };
/** Noise often grows with the response, so a miss must also be this many times the scatter as a share of that. */
const RELATIVE_SCATTERS = 6;
/** On many rows, there are no more rounds than keep rounds × rows to `work`. */
const ROUNDS = { most: 10, least: 3, work: 3e5 };
/** More far rows than this share speak of a wrong model, unless their responses stand apart. */
const MAX_SHARE = 0.2;
/** Residuals within this many roundings, or this many steps of the readings, tell nothing of the data. */
const ROUNDINGS = 1e3;
const STEPS = 1.5;
/** A row that has misled the search calls for a short new one, if a descent leaves this share of the variance. */
const NEW_SEARCH = { unexplained: 0.02, maxStarts: 40 };
/** It may have, if its removal leaves less than this share of the value. */
const MISLEADING = 0.5;
/** A row that went with others is cleared if it lies within this many times the scatter of the final curve. */
const CLEARED = 3;

/** A fit of the rows that are left. */
export interface Cleaned {
  /** The rows that were left out, by their places among all. */
  removed: number[];
  problem: Problem;
  best: Solution;
  /** How many of its rows are tied so that they show no noise, as a background of zeros is. */
  tiedCount: number;
}

function tiedCountOf(
  problem: Problem,
  { point }: Solution,
  gauge = new ScatterGauge(problem.rows, problem.free.length),
) {
  return problem.rows.length - gauge.noiseIn(problem.residualsAt(point)).length;
}

/** Whether the rows that `before` has, and `after` lacks, are too far from the curve for chance. */
function isSignificant(all: Problem, before: Cleaned, after: Cleaned, step: number): boolean {
  const { problem, best, removed, tiedCount } = after;
  const rows = removed.slice(before.removed.length);
  const miss = Math.sqrt((before.best.value - best.value) / rows.length);
  const freedom = problem.rows.length - tiedCount - problem.free.length;
  if (freedom < 1 || !(miss > Math.max(ROUNDINGS * problem.rounding, STEPS * step))) return false;

  const curve = all.predict(best.point);
  const { observed, factors } = all.rows;
  const level = median(rows.map((row) => Math.min(Math.abs(curve[row]), Math.abs(observed[row])) * factors[row] || 0));
  const relativeScatter = Math.sqrt(best.value / problem.valueOf(new Float64Array(problem.rows.length)));
  if (miss < RELATIVE_SCATTERS * relativeScatter * level) return false;

  const scatter = Math.sqrt(best.value / freedom);
  const limitAt = (chance: number) => -jStat.studentt.inv(chance / 2, freedom) * scatter;
  // Bonferroni's correction, for the choice of the row. Those that went before it have thinned the tail of the scatter.
  const choices = 2 * all.rows.length * removed.length ** 2;
  if (miss > limitAt(FALSE_ALARMS / choices)) return true;
  const ratio = observed[rows[0]] / curve[rows[0]];
  const isGross = removed.length === 1 && ratio !== 0 && !(ratio > 1 / GROSS.factor && ratio < GROSS.factor);
  return isGross && miss > Math.max(GROSS.scatters * scatter, limitAt(GROSS.chance));
}

function explainsMost(problem: Problem, { value }: Solution): boolean {
  const flat = problem.targets.slice().fill(median(problem.targets));
  return value < NEW_SEARCH.unexplained * problem.valueOf(flat);
}

/** Leaves out the rows that least squares cannot explain. `best` is the fit of all, with the value `Infinity` if none. */
export function removeOutliers(all: Problem, best: Solution, random: Random, maxStarts: number): Cleaned {
  const most = Math.ceil(MAX_SHARE * all.rows.length);
  const gauge = new ScatterGauge(all.rows, all.free.length);

  function refit(from: Cleaned, rows: Vector, mayHaveMisled: boolean): Cleaned {
    const problem = from.problem.without(rows);
    let end: Solution = descend(problem, from.best.point);
    if ((mayHaveMisled || end.value < MISLEADING * from.best.value) && !explainsMost(problem, end)) {
      const found = search(problem, [end.point], random, Math.min(maxStarts, NEW_SEARCH.maxStarts)).ends.at(0);
      if (found && found.value < end.value) end = found;
    }
    const isRemoved = new Set(from.removed);
    const places = indicesWhere(all.targets, (_, row) => !isRemoved.has(row));
    const tiedCount = Math.max(from.tiedCount, tiedCountOf(problem, end));
    return { removed: [...from.removed, ...pick(places, rows)], problem, best: end, tiedCount };
  }

  /** A fit without each set of suspects, with the smallest sets first, and of those the best. */
  function refitsOf(from: Cleaned, insists: boolean): Cleaned[] {
    const { problem, best, removed } = from;
    const mayLookFurther = best.value < Infinity && removed.length < most;
    const { levers, far } = mayLookFurther ? suspectsAt(problem, best.point, insists) : { levers: [], far: [] };
    const spare = problem.rows.length - problem.free.length - 1;
    const refitWithout = (rows: Vector, mayHaveMisled: boolean) =>
      rows.length > 0 && rows.length <= spare ? refit(from, rows, mayHaveMisled) : [];
    return [
      refitWithout(rowsApart(problem), true),
      ...levers.map((row) => refitWithout([row], true)),
      refitWithout(far.slice(0, most - removed.length), false),
    ]
      .flat()
      .sort((a, b) => a.removed.length - b.removed.length || a.best.value - b.best.value || 0);
  }

  let accepted: Cleaned = { removed: [], problem: all, best, tiedCount: tiedCountOf(all, best, gauge) };
  let current = accepted;
  const rounds = clamp(ROUNDS.work / all.rows.length, ROUNDS.least, ROUNDS.most);
  for (let round = 0; round < rounds; round++) {
    // A round that found nothing may have been blinded by a second mistake, so the next still insists on a suspect.
    const refits = refitsOf(current, current.removed.length <= accepted.removed.length + 1);
    const significant = refits.find((next) => isSignificant(all, current, next, gauge.step));
    const next = significant ?? refits.find(({ removed }) => removed.length <= most);
    if (!next) break;
    accepted = significant ?? accepted;
    current = next;
  }
  if (accepted.removed.length <= 1) return accepted;

  const residuals = all.residualsAt(accepted.best.point);
  const scatter = Math.sqrt(accepted.best.value / accepted.problem.rows.length);
  return { ...accepted, removed: accepted.removed.filter((row) => !(Math.abs(residuals[row]) <= CLEARED * scatter)) };
}
