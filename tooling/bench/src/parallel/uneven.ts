import { setTimeout as delay } from 'node:timers/promises';
import { minimizeAsync, type Schedule } from '@pso/core';
import { logNormalDurations } from '../shared/durations.js';
import { METHODS, type Method } from '../shared/methods.js';
import { figure, rastrigin, SPACE } from './measure.js';

const WORKERS = 16;
const EVALUATIONS = 3000;
const SIGMA = 1;
const MEAN_MS = 20;
const STEADY_GOAL_PERCENT = 90;

async function busyShare(method: Method, schedule: Schedule): Promise<number> {
  const nextDuration = logNormalDurations(SIGMA, 1);
  let busyMs = 0;
  async function objective(x: number[]): Promise<number> {
    const calledAt = performance.now();
    const duration = MEAN_MS * nextDuration();
    await delay(duration);
    // A timer is late while the optimizer holds the thread, and a real worker would be idle then.
    busyMs += Math.min(duration, performance.now() - calledAt);
    return rastrigin(x);
  }
  const options = { space: SPACE, plugins: METHODS[method](), maxEvaluations: EVALUATIONS, seed: 1 };
  const startedAt = performance.now();
  await minimizeAsync(objective, { ...options, concurrency: WORKERS, schedule });
  return busyMs / (WORKERS * (performance.now() - startedAt));
}

export async function* uneven() {
  for (const method of ['auto', 'R-PSOCLUS'] as const) {
    for (const schedule of ['batches', 'steady'] as const) {
      const share = await busyShare(method, schedule);
      const goal = schedule === 'steady' ? STEADY_GOAL_PERCENT : undefined;
      yield figure(`log-normal durations, ${WORKERS} workers, ${method}, ${schedule}`, 100 * share, '% busy', goal);
    }
  }
}
