import { createRandom, minimize } from '@pso/core';
import type { Problem } from '@pso/problems';
import { METHODS, RANDOM_POINTS, type Method } from '../shared/methods.js';
import { mean, range } from '../shared/numbers.js';
import { printRow, printTable } from '../shared/table.js';
import { casesOf, describeCases, exactRun, problemOf, type BbobCase } from './bbob-cases.js';
import { runAll } from './pool.js';
import { FINE_TARGETS, shareReached } from './scores.js';
import type { Settings } from './settings.js';

const DIMENSIONS = [2, 5, 10];
/** Evaluations per dimension. */
const BUDGETS = [10, 30];

function bestOfRandomPoints({ evaluate, bounds }: Problem, seed: number, count: number): number {
  const random = createRandom(seed, RANDOM_POINTS);
  const points = range(1, count).map(() => bounds.map(([lower, upper]) => random.between(lower, upper)));
  return Math.min(...points.map((point) => evaluate(point)));
}

export function scoreFew(task: BbobCase & { method: Method | typeof RANDOM_POINTS; budget: number }): number {
  const { method, seed } = task;
  const problem = problemOf(task);
  const evaluations = task.budget * task.dimension;
  const best =
    method === RANDOM_POINTS
      ? bestOfRandomPoints(problem, seed, evaluations)
      : minimize(problem.evaluate, { ...exactRun(problem, seed, evaluations), plugins: METHODS[method]() }).value;
  return shareReached(best - problem.optimum, FINE_TARGETS);
}

export async function few(settings: Settings): Promise<void> {
  const dimensions = settings.dimensions ?? DIMENSIONS;
  // The surrogate alone would take most of the suite's time.
  const firstInstance = { ...settings, instances: settings.instances.slice(0, 1) };
  const title = `BBOB with few evaluations, ${describeCases(settings)} (surrogate() on instance ${settings.instances[0]} only)`;
  printTable(title, ['evaluations', 'method', ...dimensions.map((dimension) => `${dimension}-D`), 'mean']);
  for (const budget of BUDGETS) {
    for (const method of ['auto', 'surrogate()', RANDOM_POINTS] as const) {
      const selection = method === 'surrogate()' ? firstInstance : settings;
      const runs = dimensions.map((dimension) =>
        runAll(import.meta.url, scoreFew, casesOf(selection, { dimension, method, budget })),
      );
      const scores = (await Promise.all(runs)).map(mean);
      printRow([`${budget}·D`, method, ...[...scores, mean(scores)].map((score) => score.toFixed(3))]);
    }
  }
}
