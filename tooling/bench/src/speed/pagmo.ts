import { auto } from '@pso/auto';
import { choice, integer, maximize, minimize, minimizeAsync, real } from '@pso/core';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { clus } from '@pso/local-search-clus';
import { getProblem } from '@pso/problems';
import { ring } from '@pso/topology';
import { median, range } from '../shared/numbers.js';
import { printTable } from '../shared/table.js';
import { timePagmo, timeRun, type TimedRun } from './timing.js';

const ROUNDS = 15;
const CASES = [
  { label: 'swarm, 2-D', dimension: 2, evaluations: 4e5 },
  { label: 'swarm, 30-D', dimension: 30, evaluations: 4e5 },
  { label: 'swarm, 1000-D', dimension: 1000, evaluations: 4e4 },
  { label: 'R-PSOCLUS, 30-D', dimension: 30, evaluations: 4e5, size: 20, plugins: [randomInertia(), clus()] },
];

/** The two take turns, so that a change in the machine's speed falls on both. */
function race({ label, ...run }: TimedRun & { label: string }) {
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
    await minimizeAsync(([x]) => Promise.resolve(Math.abs(x)), { ...options, space: [[-1, 2]], concurrency: 4 });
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
