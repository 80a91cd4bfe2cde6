// Twins are fits with the same value, such as two terms in either order. This picks the one that a person would write.
import { distance, sum } from '@pso/numerics';
import { clamp } from '../input/parameters.js';
import { selectRows } from '../input/rows.js';
import type { Problem, Solution } from '../problem.js';
import { isNear, ROUGHLY_SAME, type Vector } from '../vectors.js';
import { refine } from './descent.js';
import { solveLinear } from './projection.js';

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

/** `point` with parameter `j` brought into each half of the first turn, in case it is a phase. */
function firstTurnsOf(problem: Problem, point: Vector, j: number): Solution[] {
  const phase = point[j] - Math.PI * Math.floor(point[j] / Math.PI);
  if (problem.linear.includes(j) || phase === point[j]) return [];
  const weights = problem.weightsAt(problem.predict(point));
  return [phase, phase + Math.PI]
    .filter((value) => clamp(value, problem.free[j]) === value)
    .map((value) => solveLinear(problem, point.with(j, value), problem.linear, weights));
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
  function plainestOf(solutions: readonly Solution[]): Solution {
    const keyed = solutions.map((solution) => ({ solution, keys: keysOf(solution.point) }));
    return keyed.reduce((winner, tie) => {
      const decisive = tie.keys.findIndex((key, i) => !isNear(key, winner.keys[i], ROUGHLY_SAME));
      return decisive >= 0 && tie.keys[decisive] < winner.keys[decisive] ? tie : winner;
    }).solution;
  }

  const isTie = ({ point }: Solution) => !problem.isClearlyBetter(ends[0], problem.solutionAt(point));
  let end = plainestOf(ends.filter((each, i) => i === 0 || isTie(each)));
  for (const j of problem.free.keys()) {
    const turned = firstTurnsOf(problem, end.point, j).filter(isTie);
    if (turned.length > 0) end = plainestOf([end, ...turned]);
  }
  return end === ends[0] ? problem.solutionAt(end.point) : refine(problem, end.point);
}
