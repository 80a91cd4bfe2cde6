// Uses the parts that start a file of their own package by its path.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { minimize, minimizeAsync } from '@pso/auto';
import * as esm from '@pso/node';
import objective from './objective.mjs';

const options = { space: [[-5, 5]], maxEvaluations: 6, batchSize: 2, seed: 1 };
const expected = minimize(objective, options);

for (const { workerThreads, externalProgram } of [esm, createRequire(import.meta.url)('@pso/node')]) {
  const threads = workerThreads(new URL('objective.mjs', import.meta.url));
  assert.deepEqual((await minimizeAsync(threads, { ...options, concurrency: 2 })).x, expected.x);
  const program = externalProgram(process.execPath, ['-e', 'console.log(7)']);
  assert.equal((await minimizeAsync(program, options)).value, 7);
}
