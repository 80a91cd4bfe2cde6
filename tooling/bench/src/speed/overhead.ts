import { auto } from '@pso/auto';
import { minimize } from '@pso/core';
import { bbob, getProblem, shifted, type Problem } from '@pso/problems';
import { median, range } from '../shared/numbers.js';
import { printTable } from '../shared/table.js';
import { nanoseconds } from './timing.js';

/** The run is repeated with its recorded values as the objective, so all that is timed is the optimizer's own. */
function ownCost({ evaluate, space }: Problem, maxEvaluations: number): number {
  const options = { space, plugins: [auto()], maxEvaluations, seed: 1 };
  const values: number[] = [];
  minimize((x) => values[values.push(evaluate(x)) - 1], options);
  function repeat(): void {
    let next = 0;
    minimize(() => values[next++], options);
  }
  // The first repeat pays for compiling, which a longer run would spread thin.
  repeat();
  return nanoseconds(repeat) / maxEvaluations / 1000;
}

export function overhead() {
  const costs = {
    "10-D, BBOB's 24 functions": range(1, 24).map((f) => ownCost(bbob(f, 10, 1), 1e5)),
    '1000-D, shifted Sphere, Rosenbrock and Rastrigin': ['sphere', 'rosenbrock', 'rastrigin'].map((name) =>
      ownCost(shifted(getProblem(name, 1000)), 2e5),
    ),
  };
  const rows = Object.entries(costs).map(([label, each]) => [
    label,
    median(each).toFixed(1),
    Math.max(...each).toFixed(1),
  ]);
  printTable("`@pso/auto`'s own microseconds per evaluation", ['problems', 'median', 'most'], rows);
}
