import { listProblems, type ProblemInfo } from '@pso/problems';
import { median, range } from '../shared/numbers.js';
import { percent, printTable } from '../shared/table.js';
import { runAll } from './pool.js';
import { solve, type ProblemTask } from './problem-runs.js';
import type { Settings } from './settings.js';

const PAPER_SEED_COUNT = 10;
const PAPER_METHODS = ['auto', 'R-PSOCLUS'] as const;

const runs = import.meta.resolve('./problem-runs.js');

function solveAll(seeds: number[], task: Omit<ProblemTask, 'seed'>) {
  const tasks = seeds.map((seed) => ({ ...task, seed }));
  return runAll(runs, solve, tasks);
}

const countSolved = (results: { solved: boolean }[]) => results.filter(({ solved }) => solved).length;
const suite = (name: ProblemInfo['suite']) => listProblems().filter((problem) => problem.suite === name);

export async function designs() {
  const rows = [];
  for (const { name } of suite('engineering')) {
    const results = await solveAll(range(1, 25), { name, method: 'auto', maxEvaluations: 30_000, relativeError: 1e-4 });
    rows.push([name, countSolved(results), median(results.map(({ evaluations }) => evaluations))]);
  }
  printTable('Designs within 1e-4, 30,000 evaluations', ['design', 'solved of 25', 'median evaluations'], rows);
}

/** Both methods get the evaluations that R-PSOCLUS spends at the paper's settings. */
export async function paper({ seedCount = PAPER_SEED_COUNT }: Settings) {
  const seeds = range(1, seedCount);
  const cases = suite('paper').flatMap(({ name, paperDimensions }) =>
    paperDimensions.map((dimension) => ({ name, dimension })),
  );
  const rows = [];
  for (const isShifted of [false, true]) {
    const totals = PAPER_METHODS.map(() => 0);
    const behind = [];
    for (const { name, dimension } of cases) {
      const task = { name, dimension, isShifted, maxEvaluations: 20 + 120 * Math.max(1000, 100 * dimension) };
      const counts = await Promise.all(
        PAPER_METHODS.map(async (method) => countSolved(await solveAll(seeds, { ...task, method }))),
      );
      counts.forEach((count, i) => (totals[i] += count));
      if (counts[0] < counts[1]) behind.push(`${name} ${dimension}-D (${counts.join(' to ')})`);
    }
    const rates = totals.map((total) => percent(total / cases.length / seeds.length));
    rows.push([isShifted ? 'shifted' : 'as they are', ...rates, behind.join(', ') || 'none']);
  }
  const title = `The paper's problems at all its dimensions, ${seeds.length} seeds`;
  printTable(title, ['problems', '`@pso/auto`', 'R-PSOCLUS', 'where auto solves fewer'], rows);
}

export async function large() {
  const rows = [];
  for (const name of ['sphere', 'rosenbrock', 'rastrigin']) {
    const row = [name];
    for (const method of ['auto', 'swarm'] as const) {
      const results = await solveAll(range(1, 3), {
        name,
        dimension: 1000,
        isShifted: true,
        method,
        maxEvaluations: 2e5,
        relativeError: 0,
      });
      row.push(median(results.map(({ error }) => error)).toPrecision(2));
    }
    rows.push(row);
  }
  printTable(
    'Median error at 1,000 dimensions, shifted, 200,000 evaluations',
    ['problem', '`@pso/auto`', 'bare swarm'],
    rows,
  );
}
