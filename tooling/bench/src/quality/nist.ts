import { minimize, type Options } from '@pso/core';
import { compileFormula } from '@pso/formula';
import { METHODS } from '../shared/methods.js';
import { median, range, sum } from '../shared/numbers.js';
import { askScipy } from '../shared/peers.js';
import { cube, type Bounds } from '../shared/spaces.js';
import { printTable } from '../shared/table.js';
import { readJsonLines } from './json-lines.js';
import { runAll } from './pool.js';
import type { Settings } from './settings.js';

const SEEDS = range(1, 3);
/** Evaluations for each parameter. */
const BUDGETS = [100, 1000];
const BUDGET_WITHOUT_RESIDUALS = 10_000;

export interface Regression {
  name: string;
  model: string;
  bounds: Bounds;
  start: number[];
  x: number[];
  y: number[];
  rss: number;
}

/** A run that reaches this has solved its problem. */
export const targetOf = ({ rss }: Regression) => rss * (1 + 1e-6) + 1e-15;

interface Run {
  row: Regression;
  seed: number;
  target: number;
  budget: number;
  /** Whether it begins at NIST's start, with no bounds. */
  fromStart: boolean;
}

/** The evaluations that auto needs to reach the target, or `null` if the budget is not enough. */
export function regress({ row, seed, target, budget, fromStart, hasResiduals }: Run & { hasResiduals: boolean }) {
  const { model, bounds, start, x, y } = row;
  const predict = compileFormula(model, ['x', ...bounds.map((_, i) => `b${i + 1}`)]);
  function objective(parameters: number[]) {
    const values = [0, ...parameters];
    const residuals = x.map((at, i) => predict(values.fill(at, 0, 1)) - y[i]);
    return hasResiduals ? { residuals } : sum(residuals.map((residual) => residual ** 2));
  }
  const where: Options<Bounds> = fromStart
    ? { space: cube(bounds.length, -Infinity, Infinity), initial: start }
    : { space: bounds };
  const result = minimize(objective, { ...where, plugins: METHODS.auto(), maxEvaluations: budget, target, seed });
  return result.value <= target ? result.evaluations : null;
}

function runsOf(rows: Regression[], perParameter: number, fromStart: boolean): Run[] {
  return rows.flatMap((row) => {
    const [target, budget] = [targetOf(row), perParameter * row.bounds.length];
    return SEEDS.map((seed) => ({ row, seed, target, budget, fromStart }));
  });
}

function byAuto(runs: Run[], hasResiduals: boolean) {
  const tasks = runs.map((run) => ({ ...run, hasResiduals }));
  return runAll(import.meta.url, regress, tasks);
}

function byScipy(runs: Run[]) {
  const tasks = runs.map(({ fromStart, ...run }) => ({ ...run, from_start: fromStart }));
  return askScipy('scipy_least_squares.py', tasks) as (number | null)[];
}

export async function nist({ nistFile, peers }: Settings) {
  if (!nistFile) return console.log('\nNIST is left out: give its file with --nist FILE.');
  const rows = readJsonLines<Regression>(nistFile);
  const solvers = {
    'auto, given residuals': (runs: Run[]) => byAuto(runs, true),
    'auto, given their sum of squares': (runs: Run[]) => byAuto(runs, false),
    ...(peers && { "scipy's least_squares": byScipy }),
  };
  const table = [];
  for (const fromStart of [false, true]) {
    for (const [method, solve] of Object.entries(solvers)) {
      const solved: number[][] = [];
      for (const budget of BUDGETS)
        solved.push((await solve(runsOf(rows, budget, fromStart))).filter((n) => n !== null));
      const from = fromStart ? "NIST's start, no bounds" : 'the box';
      table.push([from, method, ...solved.map(({ length }) => length), median(solved.at(-1)!)]);
    }
  }
  const header = ['from', 'method', ...BUDGETS.map((budget) => `solved within ${budget}·D`), 'median evaluations'];
  printTable(`NIST regressions, ${rows.length * SEEDS.length} runs`, header, table);

  const runs = runsOf(rows, BUDGET_WITHOUT_RESIDUALS, false);
  const counts = await byAuto(runs, false);
  const missed = runs.filter((_, i) => counts[i] === null).map(({ row, seed }) => `${row.name} (seed ${seed})`);
  const title = `NIST regressions without residuals, within ${BUDGET_WITHOUT_RESIDUALS}·D`;
  printTable(title, ['solved', 'missed'], [[`${runs.length - missed.length} of ${runs.length}`, missed.join(', ')]]);
}
