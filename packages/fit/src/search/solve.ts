import { createRandom, OptionError, type Random } from '@pso/core';
import { DataError } from '../errors.js';
import { ROBUST_LOSSES } from '../loss.js';
import type { Settings } from '../options.js';
import type { Problem } from '../problem.js';
import { indicesWhere } from '../vectors.js';
import { Draws } from './draws.js';
import { isLinearAt, linearParameters } from './linear-terms.js';
import { plainestBest } from './plainest.js';
import { removeOutliers } from './removal.js';
import { solveRobustly, type Solved } from './robust.js';
import { search } from './sampling.js';

const DIAGNOSTIC_POINTS = 20;
const FUNCTION_ADVICE =
  'Check its names too: it gets the parameters first and the data second, and a misspelt name is undefined.';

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

function searchSquares(given: Problem, draws: Draws, random: Random, maxStarts: number) {
  const problem = given.with({ linear: linearParameters(given, () => draws.anywhere()) });
  const outcome = search(problem, [], random, maxStarts);
  const point = outcome.ends.at(0)?.point;
  if (!point || isLinearAt(problem, point)) return { ...outcome, problem };
  return { ...search(given, [point], random, maxStarts), problem: given };
}

/** Searches under least squares, looks for gross mistakes, and then goes on under the robust loss, if there is one. */
export function solve(given: Problem, { seed, loss, maxStarts }: Settings): Solved {
  const random = createRandom(seed);
  const draws = new Draws(given, random);
  const squares = searchSquares(given, draws, random, maxStarts);
  const { problem } = squares;
  const isFound = squares.ends[0]?.value < Infinity;
  const best = isFound ? plainestBest(problem, squares.ends) : { point: draws.anywhere(), value: Infinity };
  const cleaned = removeOutliers(problem, best, random, maxStarts);
  const overflows = cleaned.best.value === Infinity || cleaned.problem.valueRounding === Infinity;
  const failsInRow = !isFound && !problem.predict(cleaned.best.point).every(Number.isFinite);
  if (overflows || failsInRow) refuseFailingModel(problem, draws);

  if (loss !== 'squares') {
    const robust = solveRobustly(problem, ROBUST_LOSSES[loss], cleaned, random, maxStarts);
    return { ...robust, starts: squares.starts + robust.starts };
  }
  const outlying = cleaned.removed.toSorted((a, b) => a - b);
  if (isFound) return { ...squares, best, outlying };
  const reason = 'this row is too far from the others for least squares. Correct it, or use the loss "cauchy".';
  throw new DataError(reason, problem.rows.indices[outlying[0]]);
}
