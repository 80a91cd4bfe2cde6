// An M-estimate. The loss needs the scatter and the scatter needs a fit, so the two are found in turn.
import type { Random } from '@pso/core';
import { ROBUST_LOSSES, type RobustLoss } from '../loss.js';
import type { Problem, Solution } from '../problem.js';
import { slopesAt } from '../statistics/jacobian.js';
import { NormalMatrix } from '../statistics/normal-matrix.js';
import { ScatterGauge } from '../statistics/scatter.js';
import { indicesWhere, type Vector } from '../vectors.js';
import { refine } from './descent.js';
import { plainestBest } from './plainest.js';
import type { Cleaned } from './removal.js';
import { search, type SearchOutcome } from './sampling.js';

/** A search is made again if it shrinks the scatter below this share, since outliers had then misled it. */
const SHRUNKEN = 0.5;
const MAX_SEARCHES = 4;
/** The scatter has settled when a round changes it by less than this share. */
const SETTLED = 1e-4;
const MAX_ROUNDS = 100;
/** On few rows, an outlier's pull widens the scatter, which strengthens its pull. It may widen by this factor. */
const MAX_WIDENING = 1.5;
/** A row is an outlier beyond this many times the scatter. */
const OUTLYING = 3;
/** A row has a high leverage if the others foretell it only to within this share of one row's variance. */
const POORLY_FORETOLD = 0.5;

/** A search's outcome, with the best fit and the problem that its value belongs to. */
export interface Solved extends SearchOutcome {
  problem: Problem;
  best: Solution;
  /** The same loss on all rows, of which `problem` may lack a few. */
  whole: Problem;
  /** The rows that lie far from the curve, by their places among all. */
  outlying: number[];
}

function rowsBeyond(problem: Problem, point: Vector, scatter: number): number[] {
  return indicesWhere(problem.residualsAt(point), (residual) => !(Math.abs(residual) <= OUTLYING * scatter));
}

/** A loss limits a row's pull but not its leverage, and Huber's errors count on the leverage of every row. */
function hasHighLeverage(problem: Problem, rows: Vector, point: Vector): boolean {
  if (rows.length === 0) return false;
  const ofOthers = new NormalMatrix(slopesAt(problem.without(rows), point));
  const columns = slopesAt(problem.onRows(rows), point).map(({ column }) => column);
  return ofOthers.inverseForms(columns, rows.length).some((form) => form > POORLY_FORETOLD);
}

/**
 * Fits under `loss`, beginning with `clean`, the fit of least squares without the gross mistakes. The search itself is
 * always under Cauchy's loss, since Huber's is least where the curve leaps to a reading that is wild enough.
 */
export function solveRobustly(
  plain: Problem,
  loss: RobustLoss,
  clean: Cleaned,
  random: Random,
  maxStarts: number,
): Solved {
  const gauge = new ScatterGauge(plain.rows, plain.free.length);
  const { rounding } = clean.problem;
  const scatterAt = (point: Vector) => Math.max(gauge.scatterOf(plain.residualsAt(point)), rounding);

  function searchFrom(start: Vector, searchesLeft: number): SearchOutcome & { point: Vector } {
    const scatter = scatterAt(start);
    const problem = plain.with({ robust: { loss: ROBUST_LOSSES.cauchy, scatter, pilot: plain.predict(start) } });
    const outcome = search(problem, [start], random, maxStarts);
    const { point } = plainestBest(problem, outcome.ends);
    if (searchesLeft === 1 || scatterAt(point) > SHRUNKEN * scatter) return { ...outcome, point };
    const next = searchFrom(point, searchesLeft - 1);
    return { ...next, starts: outcome.starts + next.starts };
  }

  const found = searchFrom(clean.best.point, MAX_SEARCHES);
  const firstScatter = scatterAt(found.point);
  const far = new Set(rowsBeyond(plain, found.point, firstScatter));
  const mistakes = clean.removed.filter((row) => far.has(row));
  const setAside = hasHighLeverage(plain, mistakes, found.point) ? mistakes : [];
  const pilot = plain.predict(found.point);

  let { point } = found;
  let scatter = firstScatter;
  for (let round = 1; ; round++) {
    const whole = plain.with({ robust: { loss, scatter, pilot } });
    const problem = setAside.length > 0 ? whole.without(setAside) : whole;
    const best = refine(problem, point);
    const next = Math.min(scatterAt(best.point), MAX_WIDENING * firstScatter);
    const isSettled = Math.abs(next - scatter) <= SETTLED * next + rounding;
    if (isSettled || round === MAX_ROUNDS) {
      return { ...found, problem, best, whole, outlying: rowsBeyond(plain, best.point, scatter) };
    }
    point = best.point;
    scatter = next;
  }
}
