import { createRandom, minimize } from '@pso/core';
import { METHODS, type Method } from '../shared/methods.js';
import { mean } from '../shared/numbers.js';
import { printRow, printTable } from '../shared/table.js';
import { casesOf, describeCases, problemOf, type BbobCase } from './bbob-cases.js';
import { EXACT, IMPERFECTIONS } from './imperfections.js';
import { runAll } from './pool.js';
import { COARSE_TARGETS, shareReached, stoppingValue } from './scores.js';
import type { Settings } from './settings.js';

const DIMENSION = 5;
const EVALUATIONS = 500;
const CONTENDERS = ['auto', 'cma()', 'cma({ model: true })', 'bfgs()'] as const;

export function scoreImprecise(task: BbobCase & { method: Method; imperfection: string }): number {
  const problem = problemOf(task);
  const random = createRandom(task.seed, 'noise');
  const observe = IMPERFECTIONS[task.imperfection];
  const best = minimize((x) => observe(problem, x, random), {
    space: problem.bounds,
    plugins: METHODS[task.method](),
    maxEvaluations: EVALUATIONS,
    // An imprecise value could meet a target by luck.
    target: task.imperfection === EXACT ? stoppingValue(problem.optimum, COARSE_TARGETS) : undefined,
    seed: task.seed,
  });
  return shareReached(problem.evaluate(best.x) - problem.optimum, COARSE_TARGETS);
}

export async function imprecise(settings: Settings): Promise<void> {
  const title = `Imprecise BBOB, ${DIMENSION} dimensions, ${EVALUATIONS} evaluations, ${describeCases(settings)}`;
  printTable(title, ['the objective gives', ...CONTENDERS]);
  for (const imperfection of Object.keys(IMPERFECTIONS)) {
    const cells = CONTENDERS.map(async (method) => {
      const tasks = casesOf(settings, { dimension: DIMENSION, method, imperfection });
      const scores = await runAll(import.meta.url, scoreImprecise, tasks);
      return mean(scores).toFixed(3);
    });
    printRow([imperfection, ...(await Promise.all(cells))]);
  }
}
