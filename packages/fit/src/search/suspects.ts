// The rows that may be gross mistakes, and so are worth a fit without them.
import { clamp } from '@pso/numerics';
import type { Problem } from '../problem.js';
import { slopesAt } from '../statistics/jacobian.js';
import { NormalMatrix } from '../statistics/normal-matrix.js';
import { medianScatter } from '../statistics/scatter.js';
import { indicesWhere, median, orderOf, pick, type Vector } from '../vectors.js';

/** Responses stand apart if they are this many times as far from the median as the next. */
const GAP = 5;
/** Above this leverage, a row has a parameter almost to itself, and its residual tells little. */
const HIGH_LEVERAGE = 0.8;
/** A suspect lies this many times the scatter from the curve. */
const SUSPECT_SCATTERS = 4;
/** On up to this many rows the scatter is too uncertain for that, and the farthest row is a suspect anyway. */
const FEW_ROWS = 30;
/** On more, it must also lie this far out among the rows of like response. */
const NEIGHBOURS = { least: 16, share: 0.05, scatters: 5 };
/** Rows go together if they lie this many times the scatter out, and at least this share as far as the farthest. */
const GROUP = { scatters: 8, share: 0.1 };
/** A scatter below this share of the farthest row is that of ties, beside which any peak would look like a group. */
const TIED_SCATTER = 1e-6;

/** The few rows whose responses stand apart from all others, such as a meter's overload readings. */
export function rowsApart({ targets }: Problem): number[] {
  const centre = median(targets);
  const distances = targets.map((target) => Math.abs(target - centre));
  const sorted = distances.slice().sort();
  for (let place = sorted.length - 1; place > sorted.length / 2; place--) {
    // Any peak stands apart from a background of ties. Overload readings differ from it in being all the same.
    const isPeak = sorted[place - 1] === 0 && sorted[place] < sorted.at(-1)!;
    if (sorted[place] > GAP * sorted[place - 1] && !isPeak)
      return indicesWhere(distances, (each) => each >= sorted[place]);
  }
  return [];
}

/** Those of `suspects` that stand out among rows of like response, as they would not if the noise merely grew with that. */
function standingOut(suspects: Vector, curve: Float64Array, residuals: Float64Array): number[] {
  const order = orderOf(curve);
  const count = Math.max(NEIGHBOURS.least, Math.ceil(NEIGHBOURS.share * order.length));
  // Rows share their neighbours in stretches, so that the time stays linear.
  const stretch = Math.ceil(count / 2);
  const scatters = new Float64Array(order.length);
  for (let place = 0; place < order.length; place += stretch) {
    const from = clamp(place - Math.floor(stretch / 2), 0, order.length - count);
    const scatter = medianScatter(pick(residuals, order.slice(from, from + count)));
    for (const row of order.slice(place, place + stretch)) scatters[row] = scatter;
  }
  return suspects.filter((row) => Math.abs(residuals[row]) > NEIGHBOURS.scatters * scatters[row]);
}

/**
 * The rows that the curve at `point` may have bent to meet, and those that lie farthest from it. With `insists`, a short
 * table has a farthest row however near it lies.
 */
export function suspectsAt(problem: Problem, point: Vector, insists: boolean): { levers: number[]; far: number[] } {
  const residuals = problem.residualsAt(point);
  const slopes = slopesAt(problem, point);
  const columns = slopes.map(({ column }) => column);
  const leverages = new NormalMatrix(slopes).inverseForms(columns, residuals.length);
  const levers = indicesWhere(leverages, (leverage) => leverage > HIGH_LEVERAGE);
  // Each is the root of what the sum of squares would fall by without its row.
  const sizes = residuals.map(
    (residual, i) => Math.abs(residual) / Math.sqrt(1 - Math.min(leverages[i], HIGH_LEVERAGE)),
  );
  const scatter = medianScatter(residuals);
  const isShort = sizes.length <= FEW_ROWS;

  let far = indicesWhere(sizes, (size) => (isShort && insists) || size > SUSPECT_SCATTERS * scatter);
  if (!isShort && far.length > 0) far = standingOut(far, problem.predict(point), residuals);
  far.sort((a, b) => sizes[b] - sizes[a]);
  const least = Math.max(GROUP.scatters * scatter, GROUP.share * sizes[far[0]]);
  const mayGroup = !isShort && scatter > TIED_SCATTER * sizes[far[0]];
  return { levers, far: far.filter((row, rank) => rank === 0 || (mayGroup && sizes[row] > least)) };
}
