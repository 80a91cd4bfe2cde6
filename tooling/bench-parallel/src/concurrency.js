import { setTimeout as delay } from 'node:timers/promises';
import { auto } from '@pso/auto';
import { minimizeAsync } from '@pso/core';
import { randomInertia } from '@pso/inertia';
import { clus } from '@pso/local-search-clus';
import { box, figure, msPerEvaluation, rastrigin } from './measure.js';

const objective = (x) => delay(50, rastrigin(x));

export async function* concurrency() {
  for (const [name, plugins] of Object.entries({ 'R-PSOCLUS': [randomInertia(), clus()], '@pso/auto': [auto()] })) {
    const run = (options) => () => minimizeAsync(objective, { space: box(10), plugins, seed: 1, ...options });
    // A serial run's rate does not depend on its length, so a short one gives it.
    const serial = await msPerEvaluation(run({ maxEvaluations: 40 }));
    const parallel = await msPerEvaluation(run({ maxEvaluations: 3000, concurrency: 16 }));
    yield figure(`50 ms objective, concurrency 16, ${name}`, serial / parallel, '× serial', 12);
  }
}
