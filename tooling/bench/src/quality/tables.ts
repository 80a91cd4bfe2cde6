import { choice, createRandom, integer, minimize } from '@pso/core';
import { METHODS, RANDOM_POINTS, type Method } from '../shared/methods.js';
import { mean, range } from '../shared/numbers.js';
import { printRow, printTable } from '../shared/table.js';
import { readJsonLines } from './json-lines.js';
import { runAll } from './pool.js';
import { regret } from './scores.js';
import type { Settings } from './settings.js';

const SEED_COUNT = 20;
const BUDGETS = [30, 100];
const CONTENDERS = ['auto', RANDOM_POINTS] as const;

interface TuningTable {
  name: string;
  goal: 'minimize' | 'maximize';
  variables: { name: string; kind: 'ordinal' | 'choice'; values: unknown[] }[];
  /** In row-major order, with `null` for a failed evaluation. */
  results: (number | null)[];
}

interface Task {
  table: TuningTable;
  method: Method | typeof RANDOM_POINTS;
  budget: number;
  seed: number;
}

function bestOfRandomCells(losses: number[], { seed, budget }: Task): number {
  const random = createRandom(seed, RANDOM_POINTS);
  const drawn = range(1, budget).map(() => losses[random.integer(losses.length)]);
  return Math.min(...drawn.filter(Number.isFinite));
}

function indexSpace({ variables }: TuningTable) {
  const entries = variables.map(({ name, kind, values }) => {
    const last = values.length - 1;
    return [name, kind === 'choice' ? choice(range(0, last)) : integer(0, last)] as const;
  });
  return Object.fromEntries(entries);
}

export function tune(task: Task): number {
  const { table, method, budget, seed } = task;
  const sign = table.goal === 'maximize' ? -1 : 1;
  const losses = table.results.map((result) => (result === null ? NaN : sign * result));
  const measured = losses.filter(Number.isFinite);
  if (method === RANDOM_POINTS) return regret(bestOfRandomCells(losses, task), measured);

  const cellOf = (x: Record<string, number>) =>
    table.variables.reduce((cell, { name, values }) => cell * values.length + x[name], 0);
  const { value } = minimize((x) => losses[cellOf(x)], {
    space: indexSpace(table),
    plugins: METHODS[method](),
    maxEvaluations: budget,
    target: measured.reduce((least, loss) => Math.min(least, loss)),
    seed,
  });
  return regret(value, measured);
}

export async function tables({ tablesFile, seedCount = SEED_COUNT }: Settings): Promise<void> {
  if (!tablesFile) return console.log('\nThe tuning tables are left out: give their file with --tables FILE.');
  const columns = CONTENDERS.flatMap((method) => BUDGETS.map((budget) => ({ method, budget })));
  const print = (name: string, regrets: number[]) => printRow([name, ...regrets.map((value) => value.toFixed(3))]);
  const header = ['table', ...columns.map(({ method, budget }) => `${method}, ${budget} evaluations`)];
  printTable(`Regret on tuning tables, mean of ${seedCount} seeds`, header);
  const rows: number[][] = [];
  for (const table of readJsonLines<TuningTable>(tablesFile)) {
    const runs = columns.map((column) => {
      const tasks = range(1, seedCount).map((seed) => ({ table, seed, ...column }));
      return runAll(import.meta.url, tune, tasks);
    });
    const regrets = (await Promise.all(runs)).map(mean);
    rows.push(regrets);
    print(table.name, regrets);
  }
  const means = columns.map((_, i) => mean(rows.map((row) => row[i])));
  print('mean', means);
}
