import { createRandom, minimize, type AnyOutcome, type Options } from '@pso/core';
import { METHODS } from '../shared/methods.js';
import { median, range } from '../shared/numbers.js';
import { printRow, printTable, withCommas } from '../shared/table.js';
import { runAll } from './pool.js';
import type { Settings } from './settings.js';
import { VARIABLE_CASES } from './variable-cases.js';

const SEED_COUNT = 10;

export function solveVariableCase({ name, seed }: { name: string; seed: number }) {
  const { objective, ...options } = VARIABLE_CASES[name](createRandom(seed, 'problem'));
  const run = { ...(options as Options), plugins: METHODS.auto(), seed };
  const { value, feasible, evaluations } = minimize(objective as (x: unknown) => AnyOutcome, run);
  return { isRight: feasible && value <= options.target, evaluations, budget: options.maxEvaluations! };
}

export async function variables({ seedCount = SEED_COUNT }: Settings): Promise<void> {
  const header = ['problem', 'budget', `right of ${seedCount}`, 'median evaluations'];
  printTable(`Constraints and kinds of variables, ${seedCount} seeds`, header);
  for (const name of Object.keys(VARIABLE_CASES)) {
    const tasks = range(1, seedCount).map((seed) => ({ name, seed }));
    const runs = await runAll(import.meta.url, solveVariableCase, tasks);
    const needed = median(runs.map(({ evaluations }) => evaluations));
    printRow([name, withCommas(runs[0].budget), runs.filter(({ isRight }) => isRight).length, withCommas(needed)]);
  }
}
