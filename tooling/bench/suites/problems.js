import { readFileSync } from 'node:fs';
import { listProblems } from '@pso/problems';
import { runAll } from '../lib/pool.js';
import { median, printTable, range } from '../lib/table.js';

const runs = import.meta.resolve('../lib/problem-runs.js');
const solveAll = (seeds, task) =>
  runAll(
    runs,
    'solve',
    seeds.map((seed) => ({ ...task, seed })),
  );
const countSolved = (results) => results.filter(({ solved }) => solved).length;
const suite = (name) => listProblems().filter((problem) => problem.suite === name);

export async function nist({ nistFile }) {
  if (!nistFile) return console.log('\nNIST is left out: give its file with --nist FILE.');
  const rows = readFileSync(nistFile, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const tasks = rows.flatMap((row) => range(1, 3).map((seed) => ({ row, seed })));
  const solved = await runAll(runs, 'regress', tasks);
  const missed = tasks.filter((_, i) => !solved[i]).map(({ row, seed }) => `${row.name} (seed ${seed})`);
  printTable(
    'NIST regressions',
    ['solved', 'missed'],
    [[`${tasks.length - missed.length} of ${tasks.length}`, missed.join(', ')]],
  );
}

export async function designs() {
  const rows = [];
  for (const { name } of suite('engineering')) {
    const results = await solveAll(range(1, 25), { name, method: 'auto', maxEvaluations: 30_000, relativeError: 1e-4 });
    rows.push([name, countSolved(results), median(results.map(({ evaluations }) => evaluations))]);
  }
  printTable('Designs within 1e-4, 30,000 evaluations', ['design', 'solved of 25', 'median evaluations'], rows);
}

/** Both methods get the evaluations that R-PSOCLUS spends at the paper's settings. */
export async function paper({ seeds }) {
  const cases = suite('paper').flatMap(({ name, paperDimensions }) =>
    paperDimensions.map((dimension) => ({ name, dimension })),
  );
  const rows = [];
  for (const isShifted of [false, true]) {
    const totals = { auto: 0, 'R-PSOCLUS': 0 };
    const behind = [];
    for (const { name, dimension } of cases) {
      const task = { name, dimension, isShifted, maxEvaluations: 20 + 120 * Math.max(1000, 100 * dimension) };
      const counts = await Promise.all(
        Object.keys(totals).map(async (method) => countSolved(await solveAll(seeds, { ...task, method }))),
      );
      Object.keys(totals).forEach((method, i) => (totals[method] += counts[i]));
      if (counts[0] < counts[1]) behind.push(`${name} ${dimension}-D (${counts.join(' to ')})`);
    }
    const rates = Object.values(totals).map((total) => `${((100 * total) / cases.length / seeds.length).toFixed(1)} %`);
    rows.push([isShifted ? 'shifted' : 'as they are', ...rates, behind.join(', ') || 'none']);
  }
  const title = `The paper's problems at all its dimensions, ${seeds.length} seeds`;
  printTable(title, ['problems', '`@pso/auto`', 'R-PSOCLUS', 'where auto solves fewer'], rows);
}

export async function large() {
  const rows = [];
  for (const name of ['sphere', 'rosenbrock', 'rastrigin']) {
    const row = [name];
    for (const method of ['auto', 'swarm']) {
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
