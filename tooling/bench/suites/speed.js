import { auto } from '@pso/auto';
import { choice, integer, maximize, minimize, minimizeAsync, real } from '@pso/core';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { clus } from '@pso/local-search-clus';
import { bbob, getProblem, shifted } from '@pso/problems';
import { ring } from '@pso/topology';
import { median, printTable, range } from '../lib/table.js';
import { nanoseconds, timePagmo, timeRun } from '../lib/timing.js';

const ROUNDS = 15;
const CASES = [
  { label: 'swarm, 2-D', dimension: 2, evaluations: 4e5 },
  { label: 'swarm, 30-D', dimension: 30, evaluations: 4e5 },
  { label: 'swarm, 1000-D', dimension: 1000, evaluations: 4e4 },
  { label: 'R-PSOCLUS, 30-D', dimension: 30, evaluations: 4e5, size: 20, plugins: [randomInertia(), clus()] },
];

/** The two take turns, so that a change in the machine's speed falls on both. */
function race({ label, ...run }) {
  const rounds = range(1, ROUNDS).map(() => {
    // Starting pagmo forks this process, after which each page of the heap faults once. This run takes those faults.
    timeRun(run);
    return [timeRun(run), timePagmo(run)];
  });
  const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  return { label, ours, theirs, ratio: median(rounds.map(([a, b]) => b / a)) };
}

/** Leaves the engine's call sites as varied as those of a long-lived application. */
async function runOtherThings() {
  const mixes = [[], [auto()], [linearDecreasing(), ring()], [clus({ donor: 'same-dimension' })]];
  for (const plugins of mixes) {
    const options = { plugins, maxEvaluations: 2e4, seed: 1 };
    for (const name of ['ackley', 'step', 'levy', 'booth', 'welded-beam', 'pressure-vessel']) {
      const { evaluate, space } = getProblem(name);
      minimize(evaluate, { ...options, space });
    }
    const space = { a: real(1e-3, 1, { log: true }), b: integer(0, 9), c: choice(['x', 'yy']) };
    maximize(({ a, b, c }) => (b === 3 ? NaN : a * b + c.length), { ...options, space });
    await minimizeAsync(async ([x]) => Math.abs(x), { ...options, space: [[-1, 2]], concurrency: 4 });
  }
}

export async function pagmo() {
  const fresh = CASES.map(race);
  await runOtherThings();
  const rows = CASES.map(race).map((used, i) => {
    const { label, ours, theirs, ratio } = fresh[i];
    return [label, ours.toFixed(0), theirs.toFixed(0), `${ratio.toFixed(1)}×`, `${used.ratio.toFixed(1)}×`];
  });
  printTable(
    'Nanoseconds per evaluation, on Sphere',
    ['run', 'ours', "pagmo's swarm", 'ratio', 'ratio in a used process'],
    rows,
  );
}

/** The run is repeated with its recorded values as the objective, so all that is timed is the optimizer's own. */
function ownCost({ evaluate, space }, maxEvaluations) {
  const options = { space, plugins: [auto()], maxEvaluations, seed: 1 };
  const values = [];
  minimize((x) => values[values.push(evaluate(x)) - 1], options);
  let next = 0;
  return nanoseconds(() => minimize(() => values[next++], options)) / maxEvaluations / 1000;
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
