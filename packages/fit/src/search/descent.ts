import { minimize, real, type Plugin, type ScoredPoint } from '@pso/core';
import { levenbergMarquardt } from '@pso/local-search-lm';
import type { Problem, Solution } from '../problem.js';
import { dot, type Vector } from '../vectors.js';

/** A descent from a start gets about this many steps, and one that refines a good fit gets the second number. */
const MAX_STEPS = { exploring: 60, refining: 500 };
const MAX_REFINEMENTS = 6;
/** Refining ends when a descent gains less than this share of the value. */
const LEAST_GAIN = 1e-10;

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
  const { maxSteps = MAX_STEPS.exploring, rival, held = [] } = options;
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
  let best = descend(problem, start, { maxSteps: MAX_STEPS.refining });
  for (let round = 1; round < MAX_REFINEMENTS; round++) {
    const before = best;
    const after = descend(problem, best.point, { maxSteps: MAX_STEPS.refining });
    if (after.value < before.value) best = after;
    if (!(after.value < (1 - LEAST_GAIN) * before.value)) break;
  }
  return best;
}
