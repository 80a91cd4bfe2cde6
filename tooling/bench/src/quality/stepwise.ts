import { minimize } from '@pso/core';
import { STEP_COUNT, STEPWISE_PROBLEMS } from '../expensive/stepwise.js';
import { METHODS } from '../shared/methods.js';
import { median, range } from '../shared/numbers.js';
import { printRow, printTable } from '../shared/table.js';
import { runAll } from './pool.js';
import type { Settings } from './settings.js';

const SEED_COUNT = 21;
/** In whole evaluations. */
const BUDGETS = [20, 60];

type Name = keyof typeof STEPWISE_PROBLEMS;

interface StepwiseRun {
  name: Name;
  maxSteps: number;
  earlyStopping: boolean;
  seed: number;
}

export function runInSteps({ name, ...options }: StepwiseRun): { value: number; evaluations: number } {
  const problem = STEPWISE_PROBLEMS[name];
  const objective = (x: object) => problem.steps(x as Record<string, number>);
  const { value, evaluations } = minimize(objective, { ...options, space: problem.space, plugins: METHODS.auto() });
  return { value, evaluations };
}

async function mediansOf(run: Omit<StepwiseRun, 'seed'>, seedCount: number): Promise<(string | number)[]> {
  const tasks = range(1, seedCount).map((seed) => ({ ...run, seed }));
  const results = await runAll(import.meta.url, runInSteps, tasks);
  return [median(results.map(({ value }) => value)).toPrecision(4), median(results.map((one) => one.evaluations))];
}

export async function stepwise({ seedCount = SEED_COUNT }: Settings): Promise<void> {
  const title = `Auto on objectives of ${STEP_COUNT} steps, medians of ${seedCount} seeds`;
  printTable(title, ['problem', 'steps', 'value with stopping', 'evaluations', 'value without', 'evaluations']);
  for (const name of Object.keys(STEPWISE_PROBLEMS) as Name[]) {
    for (const maxSteps of BUDGETS.map((budget) => budget * STEP_COUNT)) {
      const stopping = await mediansOf({ name, maxSteps, earlyStopping: true }, seedCount);
      const whole = await mediansOf({ name, maxSteps, earlyStopping: false }, seedCount);
      printRow([name, maxSteps, ...stopping, ...whole]);
    }
  }
}
