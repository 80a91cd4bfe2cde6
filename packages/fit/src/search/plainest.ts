// Twins are fits with the same value, such as two terms in either order. This picks the one that a person would write.
import { distance, sum } from '@pso/numerics';
import { selectRows } from '../input/rows.js';
import type { Problem, Solution } from '../problem.js';
import { isNear, ROUGHLY_SAME, type Vector } from '../vectors.js';
import { refine } from './descent.js';

/** How far from a row to the next the curve is looked at. No simple fraction, which an alias could also meet. */
const BETWEEN = 0.382;
const MAX_ROWS = 200;

/** Measures how far a curve strays between neighbouring rows, which tells a frequency from its aliases. */
function roughnessOf(problem: Problem): (point: Vector) => number {
  const predictor = Object.values(problem.rows.columns).at(0);
  if (!predictor || !problem.isRowWise) return () => 0;
  const order = [...predictor.keys()].sort((a, b) => predictor[a] - predictor[b]);
  const rows = selectRows(problem.rows, order.slice(0, MAX_ROWS));
  const between = (column: Vector) => column.slice(1).map((next, i) => column[i] + BETWEEN * (next - column[i]));
  // Only one predictor moves, since the others may be counts or labels.
  const columns = Object.entries(rows.columns).map(
    ([name, column], j) => [name, j ? column.slice(0, -1) : between(column)] as const,
  );
  const inside = { length: rows.length - 1, columns: Object.fromEntries(columns) };
  return (point) => {
    const stray = distance(problem.predict(point, inside), between([...problem.predict(point, rows)]));
    return stray > problem.rounding * rows.length ? stray : 0;
  };
}

/** The best of `ends`. Among ties it prefers, in turn: near the guesses, smooth, positive, small, in rising order. */
export function plainestBest(problem: Problem, ends: readonly Solution[]): Solution {
  const roughness = roughnessOf(problem);
  function keysOf(point: Vector): number[] {
    const offGuess = problem.free.map(({ guess }, j) =>
      guess === undefined ? 0 : Math.abs(point[j] - guess) / (Math.abs(point[j]) + Math.abs(guess) || 1),
    );
    const negatives = point.filter((value) => value < 0).length;
    return [sum(offGuess), roughness(point), negatives, sum(point.map(Math.abs)), ...point];
  }
  const ties = ends
    .filter(({ point }, i) => i === 0 || !problem.isClearlyBetter(ends[0], problem.solutionAt(point)))
    .map((end) => ({ end, keys: keysOf(end.point) }));
  const { end } = ties.reduce((winner, tie) => {
    const decisive = tie.keys.findIndex((key, i) => !isNear(key, winner.keys[i], ROUGHLY_SAME));
    return decisive >= 0 && tie.keys[decisive] < winner.keys[decisive] ? tie : winner;
  });
  return end === ends[0] ? end : refine(problem, end.point);
}
