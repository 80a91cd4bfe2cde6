import { addScaled } from '@pso/numerics';
import type { Problem } from '../problem.js';
import { lengthOf, type Vector } from '../vectors.js';
import { solveLinear } from './projection.js';

/** A curve is straight along a line if it bends by less than this share of its change. */
const STRAIGHT = 1e-9;
/** A line tells nothing if the model fails or is flat on it, so more are tried than are needed. */
const LINES = { telling: 3, most: 30 };
/** As a share of the curve. A line must change it by this many times as much. */
const ROUNDING = 1e-15;
const CLEAR = 1e6;

/** Tries a function along random lines on which only the parameters in `indices` move. */
function seemsLinearIn(problem: Problem, indices: Vector, draw: () => Vector): boolean {
  let telling = 0;
  for (let line = 0; line < LINES.most && telling < LINES.telling; line++) {
    const from = draw();
    const to = draw().map((value, j) => (indices.includes(j) ? value : from[j]));
    const middle = from.map((value, j) => value / 2 + to[j] / 2);
    const [first, last, between] = [from, to, middle].map((point) => problem.predict(point));
    const rounding = ROUNDING * (lengthOf(first) + lengthOf(last));
    const bend = lengthOf(addScaled(addScaled(between, -1 / 2, first), -1 / 2, last));
    const change = lengthOf(addScaled(last, -1, first));
    if (!(change > CLEAR * rounding)) continue;
    if (!(bend < STRAIGHT * change + rounding)) return false;
    telling++;
  }
  return telling > 0;
}

/** The indices of parameters in which the model is linear, all at once. `draw` gives random points. */
export function linearParameters(problem: Problem, draw: () => Vector): number[] {
  const isLinearIn = (indices: Vector) =>
    problem.structure?.isLinearIn(indices) ?? seemsLinearIn(problem, indices, draw);
  const linear: number[] = [];
  for (const j of problem.free.keys()) {
    if (isLinearIn([j]) && (linear.length === 0 || isLinearIn([...linear, j]))) linear.push(j);
  }
  return linear;
}

/** Whether solving for the linear parameters leads back to a fit. It may not for a function such as max(0, a + b · x). */
export function isLinearAt(problem: Problem, point: Vector): boolean {
  if (problem.structure) return true;
  const solved = solveLinear(problem, point, problem.linear, problem.weightsAt(problem.targets));
  return !problem.isClearlyBetter(problem.solutionAt(point), solved);
}
