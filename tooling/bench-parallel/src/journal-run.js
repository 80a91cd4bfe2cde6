// One run of a million evaluations, in a process of its own so that its peak memory is its own.
import { minimize } from '@pso/core';
import { fileJournal } from '@pso/node';
import { box, rastrigin } from './measure.js';

const startedAt = performance.now();
const result = minimize(rastrigin, {
  space: box(10),
  seed: 1,
  maxEvaluations: 1e6,
  journal: fileJournal(process.argv[2]),
});
const seconds = (performance.now() - startedAt) / 1000;
console.log(JSON.stringify({ result, seconds, peakMiB: process.resourceUsage().maxRSS / 1024 }));
