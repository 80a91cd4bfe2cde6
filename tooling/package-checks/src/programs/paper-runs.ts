// node paper-runs.js: runs the paper's variants, and prints what each run evaluated and found.
import { minimize, type Options, type Plugin } from '@pso/core';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { clus } from '@pso/local-search-clus';
import { goldenRatio } from '@pso/local-search-golden';
import { quadraticInterpolation } from '@pso/local-search-interp';
import { getProblem, shifted } from '@pso/problems';
import { digest } from './digest.js';

const SEEDS = [1, 2, 3];

const variants: Record<string, Plugin[]> = {
  'LDIW-PSO': [linearDecreasing()],
  'RIW-PSO': [randomInertia()],
  'L-PSOCLUS': [linearDecreasing(), clus()],
  'R-PSOCLUS': [randomInertia(), clus()],
  GLSPSO: [linearDecreasing(), goldenRatio()],
  PSOlis: [linearDecreasing(), quadraticInterpolation()],
  'R-same-dimension': [randomInertia(), clus({ donor: 'same-dimension' })],
};

type RunOptions = Pick<Options, 'maxIterations' | 'maxEvaluations' | 'target' | 'batchSize' | 'swarm'>;
type Setting = [makeProblem: () => ReturnType<typeof getProblem>, options: RunOptions];

const settings: Setting[] = [
  [() => getProblem('rastrigin', 30), { maxIterations: 30 }],
  [() => getProblem('noisy-quartic', 10), { maxIterations: 30, swarm: { size: 30 } }],
  [() => getProblem('booth'), { maxIterations: 100, target: 1e-3 }],
  [() => shifted(getProblem('rosenbrock', 5)), { maxEvaluations: 1501, batchSize: 4 }],
  [() => getProblem('pressure-vessel'), { maxEvaluations: 1000 }],
];

function summarizeRun(plugins: Plugin[], [makeProblem, options]: Setting, seed: number): [string, string] {
  const { name, space, evaluate } = makeProblem();
  const points: number[][] = [];
  const objective = (x: number[]) => {
    points.push([...x]);
    return evaluate(x);
  };
  const result = minimize(objective, { ...options, space, plugins, seed });
  const { value, evaluations, iterations, stopReason } = result;
  return [name, `${value} after ${evaluations} in ${iterations} (${stopReason}), points ${digest([points, result.x])}`];
}

const runs: Record<string, string> = {};
for (const [variant, plugins] of Object.entries(variants)) {
  for (const setting of settings) {
    for (const seed of SEEDS) {
      const [problem, summary] = summarizeRun(plugins, setting, seed);
      runs[`${variant}, ${problem}, seed ${seed}`] = summary;
    }
  }
}
console.log(JSON.stringify(runs, null, 2));
