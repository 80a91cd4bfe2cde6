import { setTimeout as delay } from 'node:timers/promises';
import { redisWorker } from '@pso/bullmq';
import { rastrigin } from './measure.js';

const [url, ...costs] = process.argv.slice(2);
for (const cost of costs) {
  const objective = Number(cost) ? (x: number[]) => delay(Number(cost), rastrigin(x)) : rastrigin;
  await redisWorker(url, objective, { name: `${cost} ms`, concurrency: 16 });
}
console.log('Ready');
