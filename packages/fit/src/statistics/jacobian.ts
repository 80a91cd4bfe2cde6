import { addScaled } from '@pso/numerics';
import { Differences, type Slope } from '../differences.js';
import type { Problem } from '../problem.js';
import { lengthOf, multiplyBy, type Vector } from '../vectors.js';

/** A slope is put to the test over a move that should change the curve by this many times its rounding. */
const ROUNDINGS = 1e3;

/** An exact slope is never quite 0, even where a term has died away and no move of its parameter would show. */
function hasEffect(problem: Problem, point: Vector, j: number, column: Float64Array): boolean {
  const change = ROUNDINGS * Math.sqrt(problem.valueRounding);
  const move = change / lengthOf(column);
  if (problem.linear.includes(j) || move < Math.abs(point[j])) return true;
  const moved = problem.residualsAt(point.with(j, point[j] + (point[j] < 0 ? -move : move)));
  const actual = lengthOf(addScaled(moved, -1, problem.residualsAt(point)));
  return actual > change / 2 && actual < 2 * change;
}

/** The derivative of the weighted curve by each parameter: exact for a formula, and measured for a function. */
export function slopesAt(problem: Problem, point: Vector): Slope[] {
  const factors = new Float64Array(problem.rows.factors);
  const exact = problem.differentiate(point, [...point.keys()]);
  if (exact) {
    return exact.columns.map((column, j) => {
      if (!hasEffect(problem, point, j, multiplyBy(column, factors))) column.fill(0);
      return { column, step: 0, error: 0 };
    });
  }
  const differences = new Differences((at) => multiplyBy(problem.predict(at), factors), point, problem.free);
  return point.map((_, j) => differences.slope(j));
}
