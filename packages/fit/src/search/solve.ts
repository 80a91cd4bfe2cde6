import { createRandom, OptionError, type Random } from '@pso/core';
import { DataError } from '../errors.js';
import { ROBUST_LOSSES, type RobustLoss } from '../loss.js';
import type { Settings } from '../options.js';
import type { Problem, Solution } from '../problem.js';
import { ScatterGauge } from '../statistics/scatter.js';
import { indicesWhere, type Vector } from '../vectors.js';
import { refine } from './descent.js';
import { Draws } from './draws.js';
import { linearParameters } from './linear-terms.js';
import { plainestBest } from './plainest.js';
import { removeOutliers } from './removal.js';
import { search, type SearchOutcome } from './sampling.js';

/** A robust search is made again if it shrinks the scatter below this share, since outliers had then misled it. */
const SHRUNKEN = 0.5;
const MAX_SEARCHES = 4;
/** The scatter has settled when a round changes it by less than this share. */
const SETTLED = 1e-4;
const MAX_ROUNDS = 100;
/** Under a robust loss, a row is an outlier beyond this many times the scatter. */
const OUTLYING = 3;
const DIAGNOSTIC_POINTS = 20;
const FUNCTION_ADVICE =
  'Check its names too: it gets the parameters first and the data second, and a misspelt name is undefined.';

/** A search's outcome, with the problem that its values belong to. */
export interface Solved extends SearchOutcome {
  problem: Problem;
  best: Solution;
  /** The rows that lie far from the curve, by their places among the fitted rows. */
  outlying: number[];
}

/** Names a row that fails wherever others do not, such as the t = 0 of log(t). */
function refuseFailingModel(problem: Problem, draws: Draws): never {
  const failures = Array.from({ length: DIAGNOSTIC_POINTS }, () =>
    indicesWhere(problem.residualsAt(draws.anywhere()), (residual) => !Number.isFinite(residual)),
  );
  const fewest = failures.reduce((least, rows) => (rows.length < least.length ? rows : least));
  const reason =
    'has no finite value at any parameters that were tried. Look for a division by 0, or a root or logarithm of a number below 0.';
  if (fewest.length === 0) throw new OptionError('The squares of the residuals overflow. Use larger units.');
  if (fewest.length < problem.rows.length)
    throw new DataError(`in this row, the model ${reason}`, problem.rows.indices[fewest[0]]);
  throw new OptionError(`The model ${reason}${problem.structure ? '' : ` ${FUNCTION_ADVICE}`}`);
}

/**
 * An M-estimate. The loss needs the scatter and the scatter needs a fit, so the two are found in turn, beginning with
 * the fit `clean`. The search is always by Cauchy's loss: Huber's is least where the curve leaps to a wild enough reading.
 */
function solveRobustly(
  plain: Problem,
  clean: Solution & { rounding: number },
  settings: Settings,
  random: Random,
): Solved {
  const gauge = new ScatterGauge(plain.rows, plain.free.length);

  function problemAround(point: Vector, loss: RobustLoss): Problem {
    const scatter = Math.max(gauge.scatterOf(plain.residualsAt(point)), clean.rounding);
    return plain.with({ robust: { loss, scatter, pilot: plain.predict(point) } });
  }

  function settle(start: Vector, loss: RobustLoss): { problem: Problem; best: Solution } {
    let problem = problemAround(start, loss);
    let best = refine(problem, start);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const next = problemAround(best.point, loss);
      const [before, after] = [problem, next].map(({ robust }) => robust!.scatter);
      if (Math.abs(after - before) <= SETTLED * after + next.rounding) break;
      problem = next;
      best = refine(problem, best.point);
    }
    return { problem, best };
  }

  let { point } = clean;
  let starts = 0;
  for (let count = 1; ; count++) {
    const searched = problemAround(point, ROBUST_LOSSES.cauchy);
    const outcome = search(searched, [point], random, settings.maxStarts);
    starts += outcome.starts;
    point = plainestBest(searched, outcome.ends).point;
    const scatter = gauge.scatterOf(plain.residualsAt(point));
    if (count < MAX_SEARCHES && scatter + clean.rounding < SHRUNKEN * searched.robust!.scatter) continue;

    const { problem, best } = settle(point, ROBUST_LOSSES[settings.loss as 'huber']);
    const limit = OUTLYING * problem.robust!.scatter;
    const outlying = indicesWhere(plain.residualsAt(best.point), (residual) => Math.abs(residual) > limit);
    return { ...outcome, starts, problem, best, outlying };
  }
}

export function solve(given: Problem, settings: Settings): Solved {
  const { seed, loss, maxStarts } = settings;
  const random = createRandom(seed);
  const draws = new Draws(given, random);
  const problem = given.with({ linear: linearParameters(given, () => draws.anywhere()) });
  const squares = search(problem, [], random, maxStarts);
  const isFound = squares.ends[0]?.value < Infinity;
  const best = isFound ? plainestBest(problem, squares.ends) : { point: draws.anywhere(), value: Infinity };
  const cleaned = removeOutliers(problem, best, random, maxStarts);
  if (cleaned.best.value === Infinity) refuseFailingModel(problem, draws);
  const outlying = cleaned.removed.sort((a, b) => a - b);

  if (loss !== 'squares') {
    const robust = solveRobustly(problem, { ...cleaned.best, rounding: cleaned.problem.rounding }, settings, random);
    return { ...robust, starts: squares.starts + robust.starts };
  }
  if (isFound) return { ...squares, problem, best, outlying };
  const reason = 'this row is too far from the others for least squares. Correct it, or use the loss "cauchy".';
  throw new DataError(reason, problem.rows.indices[outlying[0]]);
}
