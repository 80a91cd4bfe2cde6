import { createOptimizer, minimize, type Schedule } from '@pso/core';
import { logNormalDurations } from '../shared/durations.js';
import { METHODS, type Method } from '../shared/methods.js';
import { mean } from '../shared/numbers.js';
import { percent, printRow, printTable, withCommas } from '../shared/table.js';
import { casesOf, describeCases, exactRun, problemOf, type BbobCase } from './bbob-cases.js';
import { runAll } from './pool.js';
import { FINE_TARGETS, shareReached } from './scores.js';
import type { Settings } from './settings.js';
import { simulateWorkers } from './simulated-clock.js';

const DIMENSION = 10;
const EVALUATIONS = 1000;
const WORKERS = 16;
const SCORED_SIGMA = 1;
const SIGMAS = [0.5, 1];
const SCHEDULES = ['batches', 'steady'] as const;

export function scoreBatches(task: BbobCase): number {
  const problem = problemOf(task);
  const options = { ...exactRun(problem, task.seed, EVALUATIONS), plugins: METHODS.auto(), batchSize: WORKERS };
  return shareReached(minimize(problem.evaluate, options).value - problem.optimum, FINE_TARGETS);
}

/** It has no target, so that the busy share is that of a whole run. */
export function runOnClock(task: BbobCase & { method: Method; schedule: Schedule; sigma: number }) {
  const { method, schedule, sigma, seed } = task;
  const { evaluate, bounds, optimum } = problemOf(task);
  const plugins = METHODS[method]();
  const optimizer = createOptimizer({
    space: bounds,
    plugins,
    maxEvaluations: EVALUATIONS,
    batchSize: WORKERS,
    schedule,
    seed,
  });
  const busy = simulateWorkers(optimizer, evaluate, {
    workers: WORKERS,
    nextDuration: logNormalDurations(sigma, seed),
    deadline: EVALUATIONS / WORKERS,
  });
  return { busy, score: shareReached(optimizer.result().value - optimum, FINE_TARGETS) };
}

export async function workers(settings: Settings): Promise<void> {
  const cases = `BBOB, ${DIMENSION} dimensions, ${describeCases(settings)}`;
  const tasks = casesOf(settings, { dimension: DIMENSION });
  const scores = await runAll(import.meta.url, scoreBatches, tasks);
  const title = `${withCommas(EVALUATIONS)} evaluations in batches of ${WORKERS}: ${cases}`;
  printTable(title, ['method', 'score'], [['auto', mean(scores).toFixed(3)]]);

  const header = [
    'method',
    'schedule',
    `score at σ = ${SCORED_SIGMA}`,
    ...SIGMAS.map((sigma) => `busy at σ = ${sigma}`),
  ];
  printTable(`${WORKERS} workers with log-normal durations, on a simulated clock: ${cases}`, header);
  for (const method of ['auto', 'R-PSOCLUS'] as const) {
    for (const schedule of SCHEDULES) {
      const pending = SIGMAS.map((sigma) =>
        runAll(import.meta.url, runOnClock, casesOf(settings, { dimension: DIMENSION, method, schedule, sigma })),
      );
      const bySigma = await Promise.all(pending);
      const score = mean(bySigma[SIGMAS.indexOf(SCORED_SIGMA)].map((run) => run.score));
      const shares = bySigma.map((runs) => mean(runs.map((run) => run.busy)));
      printRow([method, schedule, score.toFixed(3), ...shares.map(percent)]);
    }
  }
}
