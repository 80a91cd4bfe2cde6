import { setTimeout as delay } from 'node:timers/promises';
import { minimizeAsync, type AsyncOptions } from '@pso/core';
import { METHODS } from '../shared/methods.js';
import { figure, msPerEvaluation, rastrigin, SPACE } from './measure.js';

const objective = (x: number[]) => delay(50, rastrigin(x));

export async function* concurrency() {
  for (const name of ['R-PSOCLUS', 'auto'] as const) {
    const plugins = METHODS[name]();
    const run = (options: Pick<AsyncOptions, 'maxEvaluations' | 'concurrency'>) => () =>
      minimizeAsync(objective, { space: SPACE, plugins, seed: 1, ...options });
    // A serial run's rate does not depend on its length, so a short one gives it.
    const serial = await msPerEvaluation(run({ maxEvaluations: 40 }));
    const parallel = await msPerEvaluation(run({ maxEvaluations: 3000, concurrency: 16 }));
    yield figure(`50 ms objective, concurrency 16, ${name}`, serial / parallel, '× serial', 12);
  }
}
