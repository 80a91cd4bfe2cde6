import { minimize } from '@pso/core';
import { fileJournal } from '@pso/node';
import { rastrigin, SPACE } from './measure.js';

export const RECORDS = 1e6;

/** For a process of its own, so that the peak memory is this run's. */
export function runWithJournal(path: string) {
  const startedAt = performance.now();
  const result = minimize(rastrigin, { space: SPACE, seed: 1, maxEvaluations: RECORDS, journal: fileJournal(path) });
  const seconds = (performance.now() - startedAt) / 1000;
  return { result, seconds, peakMiB: process.resourceUsage().maxRSS / 1024 };
}
