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
  /** Under a robust loss, it may lack a few rows. */
  problem: Problem;
  best: Solution;
  /** The rows that lie far from the curve, by their places among all. */
  outlying: number[];
}

/**
 * The gross mistakes, if any of them has a high leverage. A loss limits a row's pull but not its leverage, so such a row
 * could still carry the curve off, and Huber's errors would count on it.
 */
function rowsToSetAside(all: Problem, { removed, problem, best }: Cleaned): number[] {
  if (removed.length === 0) return [];
  const columns = slopesAt(all.onRows(removed), best.point).map(({ column }) => column);
  const forms = new NormalMatrix(slopesAt(problem, best.point)).inverseForms(columns, removed.length);
  const residuals = all.residualsAt(best.point);
  return removed.some((row, k) => !(forms[k] <= POORLY_FORETOLD && Number.isFinite(residuals[row]))) ? removed : [];
}

/**
 * Fits under `loss`, beginning with `clean`, the fit of least squares without the gross mistakes. The search itself is
 * always under Cauchy's loss, since Huber's is least where the curve leaps to a reading that is wild enough.
 */
export function solveRobustly(
  all: Problem,
  loss: RobustLoss,
  clean: Cleaned,
  random: Random,
  maxStarts: number,
): Solved {
  const plain = all.without(rowsToSetAside(all, clean));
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
  const pilot = plain.predict(found.point);
  const firstScatter = scatterAt(found.point);
  let { point } = found;
  let scatter = firstScatter;
  for (let round = 1; ; round++) {
    const problem = plain.with({ robust: { loss, scatter, pilot } });
    const best = refine(problem, point);
    const next = Math.min(scatterAt(best.point), MAX_WIDENING * firstScatter);
    const isSettled = Math.abs(next - scatter) <= SETTLED * next + rounding;
    if (isSettled || round === MAX_ROUNDS) {
      const outlying = indicesWhere(all.residualsAt(best.point), (miss) => !(Math.abs(miss) <= OUTLYING * scatter));
      return { ...found, problem, best, outlying };
    }
    point = best.point;
    scatter = next;
  }
}
