// Variable projection (Golub and Pereyra). Most models are linear in some parameters, such as amplitudes and offsets.
// For any values of the others, linear least squares gives the best values of those, so a search need not look for them.
import { addScaled, norm } from '@pso/numerics';
import type { Derivatives } from '../formula/column-formula.js';
import { clamp } from '../input/parameters.js';
import type { Problem, Solution } from '../problem.js';
import { multiplyBy, type Vector } from '../vectors.js';
import { Linearization } from './linearization.js';

/** The solution is repeated from where it ended if a bound stopped it, or if its terms cancel to this share. */
const CANCELLING = 1e-7;
const MAX_PASSES = 5;

/** A point whose linear parameters are the best for its others. */
export interface Projection extends Solution {
  curve: Float64Array;
  /** Takes from a weighted column the part that the linear parameters can make up for. */
  project(slopes: Float64Array): Float64Array;
}

/** The curve at `base`, and what each linear parameter adds to it. `sizes` are typical values of the parameters. */
function basisAt(problem: Problem, base: Vector, linear: Vector, sizes: Vector): Derivatives {
  const exact = problem.differentiate(base, linear);
  if (exact) return exact;
  const curve = problem.predict(base);
  const columns = linear.map((j) => {
    const size = Math.abs(sizes[j]) || 1;
    const [up, down] = [size, -size].map((move) => clamp(base[j] + move, problem.free[j]) - base[j]);
    const step = up > -down ? up : down;
    return problem.predict(base.with(j, base[j] + step)).map((value, i) => (value - curve[i]) / step);
  });
  return { curve, columns };
}

/** `start`, with the `linear` parameters that make the misses least under `weights`. */
export function solveLinear(problem: Problem, start: Vector, linear: Vector, weights: Float64Array): Projection {
  // Their old values may be off by any number of decades, and would leave their rounding behind.
  let point: Vector = start.map((value, j) => (linear.includes(j) ? clamp(0, problem.free[j]) : value));
  const { curve, columns: basis } = basisAt(problem, point, linear, start);
  const columns = linear.map((index, k) => ({ index, slopes: multiplyBy(basis[k].slice(), weights) }));
  let project: Projection['project'] = (slopes) => slopes;

  for (let pass = 0; pass < MAX_PASSES && linear.length > 0; pass++) {
    const misses = problem.missesOf(curve, weights);
    const model = new Linearization(problem.free, point, columns, misses);
    const best = model.move();
    if (!best.point.every(Number.isFinite)) break;
    linear.forEach((j, k) => addScaled(curve, best.point[j] - point[j], basis[k]));
    const isStopped = best.held.size > 0 || (model.isBlocked && Math.sqrt(best.gain) > CANCELLING * norm(misses));
    const isUnsettled = isStopped || CANCELLING * best.length > norm(misses);
    point = best.point;
    project = (slopes) => model.project(slopes, best);
    if (!isUnsettled) break;
  }
  // A parameter without effect has no reason to move.
  point = point.map((value, j) => (basis[linear.indexOf(j)]?.every((slope) => slope === 0) ? start[j] : value));
  // A function only seems linear, so its curve is worked out again.
  const actual = problem.structure || linear.length === 0 ? curve : problem.predict(point);
  return { point, value: problem.valueOf(actual), curve: actual, project };
}
