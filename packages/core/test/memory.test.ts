import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runBuilt } from './run-built.js';
import { seeded } from './scenarios.js';

test('7. memory does not grow with the length of a run', () => {
  const mixes = fc.sample(
    fc.record({ size: fc.integer({ min: 2, max: 30 }), dimension: fc.integer({ min: 1, max: 4 }), seed: fc.nat() }),
    seeded(3),
  );
  const growths = runBuilt(
    `import { memoryCache, minimizeAsync, minimize, reevaluate } from '@pso/core';
     import { auto } from '@pso/auto';
     import { clus } from '@pso/local-search-clus';
     const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
     const ways = [
       [minimize, { plugins: [clus()], noise: reevaluate() }],
       [minimize, { plugins: [auto()], cache: memoryCache({ size: 100 }) }],
       [minimizeAsync, { schedule: 'steady', concurrency: 3, timeoutMs: 1e6, signal: new AbortController().signal }],
     ];
     for (const [i, { size, dimension, seed }] of ${JSON.stringify(mixes)}.entries()) {
       const [run, options] = ways[i];
       const marks = [];
       let calls = 0;
       // Every value beats the last, which is the worst case for whatever is kept about improvements.
       const objective = () => (++calls % 1e5 === 0 && marks.push(used()), -calls);
       await run(objective, { ...options, space: Array(dimension).fill([0, 1]), swarm: { size }, seed, maxEvaluations: 3e5 });
       console.log(marks[2] - marks[0]);
     }`,
    '--expose-gc',
  );
  // Eight bytes an evaluation would be 1.6 MB.
  for (const growth of growths.trim().split('\n')) expect(Number(growth)).toBeLessThan(8e5);
});
