import { createRandom, OptionError, type Random } from '@pso/core';
import { DataError } from '../errors.js';
import { ROBUST_LOSSES, robustScatter, type RobustLoss } from '../loss.js';
import type { Settings } from '../options.js';
import type { Problem } from '../problem.js';
import { indicesWhere } from '../vectors.js';
import { refine } from './descent.js';
import { plainestBest } from './plainest.js';
import { search, type SearchOutcome } from './sampling.js';
import { Starts } from './starts.js';

/** A robust search is made again if it shrinks the scatter below this share, since outliers had then misled it. */
const SHRUNKEN = 0.5;
const MAX_SEARCHES = 4;
/** The scatter has settled when a round changes it by less than this share. */
const SETTLED = 1e-4;
const MAX_ROUNDS = 100;
const DIAGNOSTIC_POINTS = 20;
const FUNCTION_ADVICE =
  'Check its names too: it gets the parameters first and the data second, and a misspelt name is undefined.';

/** A search's outcome, with the problem that its values belong to. */
export interface Solved extends SearchOutcome {
  problem: Problem;
}

/** Names a row that fails wherever others do not, such as the t = 0 of log(t). */
function refuseFailingModel(problem: Problem, random: Random, isFormula: boolean): never {
  const starts = new Starts(problem, random);
  const failures = Array.from({ length: DIAGNOSTIC_POINTS }, () =>
    indicesWhere(problem.residualsAt(starts.fresh()), (residual) => !Number.isFinite(residual)),
  );
  const fewest = failures.reduce((least, rows) => (rows.length < least.length ? rows : least));
  const reason =
    'has no finite value at any parameters that were tried. Look for a division by 0, or a root or logarithm of a number below 0.';
  if (fewest.length === 0) throw new OptionError('The squares of the residuals overflow. Use larger units.');
  if (fewest.length < problem.rows.length)
    throw new DataError(`in this row, the model ${reason}`, problem.rows.indices[fewest[0]]);
  throw new OptionError(`The model ${reason}${isFormula ? '' : ` ${FUNCTION_ADVICE}`}`);
}

/** An M-estimate. The loss needs the scatter and the scatter needs a fit, so the two are found in turn. */
function solveRobustly(squares: Solved, loss: RobustLoss, random: Random, maxStarts: number): Solved {
  const plain = squares.problem;
  let solved = squares;
  const scatterNow = () =>
    Math.max(robustScatter(plain.residualsAt(solved.ends[0].point), plain.free.length), plain.rounding);

  for (let count = 0; count < MAX_SEARCHES; count++) {
    const searchedAt = scatterNow();
    const searched = plain.withLoss(loss, searchedAt);
    const outcome = search(searched, [plainestBest(solved.problem, solved.ends).point], random, maxStarts);
    // Only the first end follows the scatter from here on, so its twins would no longer tie with it.
    const ends = [plainestBest(searched, outcome.ends), ...outcome.ends];
    solved = { ...outcome, ends, problem: searched, starts: solved.starts + outcome.starts };

    for (let round = 0; round < MAX_ROUNDS; round++) {
      const scatter = scatterNow();
      if (Math.abs(scatter - solved.problem.robust!.scatter) <= SETTLED * scatter + plain.rounding) break;
      const problem = plain.withLoss(loss, scatter);
      solved = { ...solved, problem, ends: solved.ends.with(0, refine(problem, solved.ends[0].point)) };
    }
    if (solved.problem.robust!.scatter > SHRUNKEN * searchedAt) break;
  }
  return solved;
}

export function solve(problem: Problem, { model, seed, loss, maxStarts }: Settings): Solved {
  const random = createRandom(seed);
  const squares = { ...search(problem, [], random, maxStarts), problem };
  if (!(squares.ends[0]?.value < Infinity)) refuseFailingModel(problem, random, typeof model === 'string');
  return loss === 'squares' ? squares : solveRobustly(squares, ROBUST_LOSSES[loss], random, maxStarts);
}
