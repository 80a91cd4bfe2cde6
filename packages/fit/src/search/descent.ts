import { minimize, real, type Plugin, type ScoredPoint } from '@pso/core';
import { levenbergMarquardt } from '@pso/local-search-lm';
import { clamp, dot } from '@pso/numerics';
import type { Problem, Solution } from '../problem.js';
import type { Vector } from '../vectors.js';

/** A descent from a start gets about this many steps. */
const EXPLORING_STEPS = 60;
/** One that refines a good fit gets more, but on many rows no more than keep steps × rows to `work`. */
const REFINING_STEPS = { most: 500, least: 15, work: 1e6 };
const MAX_REFINEMENTS = 6;
/** Refining ends when a descent gains less than this share of a row's part in the value: 0.01 standard errors. */
const LEAST_GAIN = 1e-4;

/** A whole method that descends once from the run's initial point. */
const oneDescent: Plugin = {
  name: 'descent',
  apiVersion: 1,
  setup(context) {
    const { localSearch } = context.use(levenbergMarquardt());
    let latest: ScoredPoint;
    return {
      observe: (evaluated) => void (latest = evaluated),
      *search() {
        yield* localSearch!(latest);
      },
    };
  },
};

interface DescentOptions {
  maxSteps?: number;
  /** The best so far. A descent that has no prospect of reaching it ends early. */
  rival?: Solution;
  /** The indices of the parameters that stay as they are. */
  held?: readonly number[];
}

/** Each descent is a run of its own, because core scales an unbounded variable by its initial value. */
export function descend(problem: Problem, start: Vector, options: DescentOptions = {}): Solution {
  const { maxSteps = EXPLORING_STEPS, rival, held = [] } = options;
  if (held.length === start.length) return problem.solutionAt(start);
  let best: Solution = { point: start, value: Infinity };
  function objective(point: number[]) {
    const residuals = problem.termsAt(point);
    const value = dot(residuals, residuals);
    if (value < best.value) best = { point, value };
    return { residuals };
  }
  minimize(objective, {
    space: problem.free.map(({ lower, upper, log }, j) =>
      held.includes(j) ? real(start[j], start[j]) : real(lower, upper, { log }),
    ),
    initial: [[...start]],
    known: rival?.point.some((value, j) => value !== start[j]) ? [{ x: [...rival.point], value: rival.value }] : [],
    plugins: [oneDescent],
    maxEvaluations: maxSteps * (start.length + 2),
    seed: 1,
  });
  return best;
}

/** Descends until nothing more is gained. Each descent takes its scales afresh from where the last one ended. */
export function refine(problem: Problem, start: Vector): Solution {
  const { length } = problem.rows;
  const { most, least, work } = REFINING_STEPS;
  const maxSteps = clamp(Math.ceil(work / length), least, most);
  let best = problem.solutionAt(start);
  for (let round = 0; round < MAX_REFINEMENTS; round++) {
    const before = best;
    const after = descend(problem, best.point, { maxSteps });
    if (after.value < best.value) best = after;
    if (!(best.value < (1 - LEAST_GAIN / length) * before.value)) break;
  }
  return best;
}
