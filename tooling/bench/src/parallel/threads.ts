import { minimize, minimizeAsync } from '@pso/core';
import { workerThreads } from '@pso/node';
import { METHODS } from '../shared/methods.js';
import busy, { work } from './busy.js';
import { figure, msPerEvaluation, SPACE } from './measure.js';

function stepsFor(ms: number): number {
  const steps = 2e6;
  const times = Array.from({ length: 20 }, () => {
    const startedAt = performance.now();
    work(steps);
    return performance.now() - startedAt;
  });
  return Math.round((steps * ms) / Math.min(...times));
}

export async function* threads() {
  process.env.PSO_BENCH_STEPS = String(stepsFor(5));
  const options = { space: SPACE, plugins: METHODS['R-PSOCLUS'](), seed: 1, maxEvaluations: 6000 };
  const evaluator = workerThreads(new URL('busy.js', import.meta.url));
  const serial = await msPerEvaluation(() => minimize(busy, { ...options, maxEvaluations: 800 }));
  yield figure('CPU-bound objective, no threads', serial, 'ms each');
  // At the default batch size of 2, the threads wait for each other after every point.
  for (const batchSize of [2, 20]) {
    const parallel = await msPerEvaluation(() => minimizeAsync(evaluator, { ...options, concurrency: 2, batchSize }));
    yield figure(`CPU-bound objective, two threads, batches of ${batchSize}`, serial / parallel, '× serial', 1.8);
  }
}
