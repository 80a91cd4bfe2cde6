// Most models are linear in some parameters, such as amplitudes and offsets. A start need not guess those.
import { distance, norm } from '@pso/numerics';
import { Matrix, QrDecomposition } from 'ml-matrix';
import { clamp } from '../input/parameters.js';
import type { Problem } from '../problem.js';
import type { Vector } from '../vectors.js';

/** Residuals are straight along a line if they bend by less than this share of their change. */
const STRAIGHT = 1e-9;
const LINES = 4;
/** As a share of the residuals. A line must change them by this many times as much. */
const ROUNDING = 1e-15;
const CLEAR = 100;
/** A longer move comes from a term that has all but vanished. */
const MAX_MOVE = 1e50;

function isLinearIn(problem: Problem, indices: Vector, draw: () => Vector): boolean {
  const bends = Array.from({ length: LINES }, () => {
    const from = draw();
    const to = draw().map((value, j) => (indices.includes(j) ? value : from[j]));
    const middle = from.map((value, j) => value / 2 + to[j] / 2);
    const [first, last, between] = [from, to, middle].map((point) => problem.residualsAt(point));
    const straight = first.map((residual, i) => residual / 2 + last[i] / 2);
    const [change, rounding] = [distance(first, last), ROUNDING * (norm(first) + norm(last))];
    return change > CLEAR * rounding ? (distance(between, straight) - rounding) / change : NaN;
  });
  // A line tells nothing if the model fails or is flat on it.
  const telling = bends.filter(Number.isFinite);
  return telling.filter((bend) => bend < STRAIGHT).length > telling.length / 2;
}

/** The indices of parameters in which the model seems linear, all at once. `draw` gives random points. */
export function linearParameters(problem: Problem, draw: () => Vector): number[] {
  const linear: number[] = [];
  for (const j of problem.free.keys()) {
    if (isLinearIn(problem, [j], draw) && isLinearIn(problem, [...linear, j], draw)) linear.push(j);
  }
  return linear;
}

/** The point with the `linear` parameters set by linear least squares and moved into their bounds, if that works. */
export function withLinearSolved(problem: Problem, point: Vector, linear: Vector): Vector {
  if (linear.length === 0) return point;
  const here = problem.residualsAt(point);
  const slopes = new Matrix(here.length, linear.length);
  linear.forEach((j, k) => {
    const length = Math.abs(point[j]) || 1;
    const [up, down] = [length, -length].map((move) => clamp(point[j] + move, problem.free[j]) - point[j]);
    const step = up > -down ? up : down;
    problem
      .residualsAt(point.with(j, point[j] + step))
      .forEach((there, i) => slopes.set(i, k, (here[i] - there) / step));
  });
  const factors = new QrDecomposition(slopes);
  if (!factors.isFullRank()) return point;
  const moves = factors.solve(Matrix.columnVector(here)).getColumn(0);
  if (!moves.every((move) => Math.abs(move) < MAX_MOVE)) return point;
  return point.map((value, j) =>
    linear.includes(j) ? clamp(value + moves[linear.indexOf(j)], problem.free[j]) : value,
  );
}
