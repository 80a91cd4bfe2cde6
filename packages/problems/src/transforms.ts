import { createRandom, OptionError, option, readOptions, refuseExtraArguments } from '@pso/core';
import { frame, orthonormaliseRows } from './matrix.js';
import { guarded, MAX_ROTATED_DIMENSION, tabulate, type DesignOutcome, type Formula, type Problem } from './problem.js';

/** The options of {@link shifted}. */
export interface ShiftOptions {
  /** Picks the shift. Default 0. */
  seed?: number | undefined;
  /** The solution lands in this central fraction of each variable's range, above 0 and up to 1. Default 0.8. */
  spread?: number | undefined;
}

/** The options of {@link rotated}. */
export interface RotationOptions {
  /** Picks the rotation. Default 0. */
  seed?: number | undefined;
}

function checkProblem(owner: string, problem: Problem<number | DesignOutcome>): asserts problem is Problem {
  const isProblem = (value: unknown) => {
    const { evaluate, bounds, solution } = (value ?? {}) as Partial<Problem>;
    return typeof evaluate === 'function' && Array.isArray(bounds) && Array.isArray(solution);
  };
  option.custom(null, 'a problem such as getProblem() returns', isProblem)(problem ?? null, `${owner}: the problem`);
  if (problem.constraintCount > 0) {
    throw new OptionError(
      `${owner}: ${problem.name} has constraints, and only a problem without them can be ${owner}.`,
    );
  }
}

/** The problem's function, safe to call outside its box. It may overwrite its argument. */
function extended({ evaluate, bounds, optimalEverywhere }: Problem): (z: number[]) => number {
  if (optimalEverywhere) return evaluate;
  const lower = Float64Array.from(bounds, (pair) => pair[0]);
  const upper = Float64Array.from(bounds, (pair) => pair[1]);
  return (z) => {
    let outside = 0;
    for (let i = 0; i < z.length; i++) {
      const inside = Math.min(upper[i], Math.max(lower[i], z[i]));
      outside += (z[i] - inside) * (z[i] - inside);
      z[i] = inside;
    }
    return evaluate(z) + outside;
  };
}

/** A plain array of doubles, like the optimizer's points, so that a formula only ever sees one kind of array. */
function scratchPoint(dimension: number): number[] {
  return tabulate(dimension, () => 0.5);
}

function derive(problem: Problem, prefix: string, solution: readonly number[], formula: Formula): Problem {
  const name = `${prefix}-${problem.name}`;
  return { ...problem, name, solution, evaluate: guarded(name, problem.dimension, formula), optimalEverywhere: true };
}

/**
 * Moves a problem's solution to a random point of its box, by a different amount on each axis. The box, the optimum
 * and the threshold stay. Unless the problem is `optimalEverywhere`, a point that falls outside the original box gets
 * the value at the nearest point inside plus the squared distance to it. A problem with constraints is refused.
 */
export function shifted(problem: Problem<number | DesignOutcome>, options?: ShiftOptions): Problem {
  refuseExtraArguments('shifted', arguments, 2);
  checkProblem('shifted', problem);
  const { seed, spread } = readOptions('shifted', options, {
    seed: option.integer(0),
    spread: option.number(0.8, { above: 0, max: 1 }),
  });
  const random = createRandom(seed, `shifted ${problem.name}`);
  const from = Float64Array.from(problem.solution);
  const to = Float64Array.from(
    problem.bounds,
    ([lower, upper]) => lower + (upper - lower) * (0.5 + spread * (random.next() - 0.5)),
  );
  const evaluate = extended(problem);
  const z = scratchPoint(problem.dimension);
  return derive(problem, 'shifted', [...to], (x) => {
    for (let i = 0; i < z.length; i++) z[i] = x[i] - to[i] + from[i];
    return evaluate(z);
  });
}

/**
 * Turns a problem of up to 1,000 dimensions about its solution by a random orthogonal matrix, so that its variables
 * interact. Each variable is measured in its own range. The box, the solution, the optimum and the threshold stay, and
 * points outside the original box are treated as in {@link shifted}.
 */
export function rotated(problem: Problem<number | DesignOutcome>, options?: RotationOptions): Problem {
  refuseExtraArguments('rotated', arguments, 2);
  checkProblem('rotated', problem);
  const { seed } = readOptions('rotated', options, { seed: option.integer(0) });
  const { dimension } = problem;
  option.integer(1, { max: MAX_ROTATED_DIMENSION })(dimension, `rotated: the dimension of ${problem.name}`);
  const random = createRandom(seed, `rotated ${problem.name}`);
  const ranges = problem.bounds.map(([lower, upper]) => upper - lower || 1);
  const normals = new Float64Array(dimension * dimension).map(() => random.normal());
  const matrix = orthonormaliseRows(normals, dimension).map(
    (entry, at) => entry * (ranges[Math.floor(at / dimension)] / ranges[at % dimension]),
  );
  const centre = Float64Array.from(problem.solution);
  const evaluate = extended(problem);
  const turn = frame(matrix, centre);
  const z = scratchPoint(dimension);
  return derive(problem, 'rotated', [...centre], (x) => {
    const turned = turn(x);
    for (let i = 0; i < z.length; i++) z[i] = centre[i] + turned[i];
    return evaluate(z);
  });
}
