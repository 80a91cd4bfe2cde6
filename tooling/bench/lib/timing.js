import { execFileSync } from 'node:child_process';
import { minimize } from '@pso/core';
import { pagmoProgram } from './peers.js';

export function sphere(x) {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i];
  return sum;
}

export const cube = (dimension) => Array.from({ length: dimension }, () => [-100, 100]);

export function nanoseconds(action) {
  const start = process.hrtime.bigint();
  action();
  return Number(process.hrtime.bigint() - start);
}

/** Nanoseconds per evaluation of a whole call of `minimize`, set-up included. */
export function timeRun({ objective = sphere, dimension, size = 40, evaluations, ...options }) {
  const settings = { space: cube(dimension), swarm: { size }, maxEvaluations: evaluations, seed: 1, ...options };
  return nanoseconds(() => minimize(objective, settings)) / evaluations;
}

export function timePagmo({ dimension, evaluations }) {
  return Number(execFileSync(pagmoProgram('pagmo-speed'), [dimension, 40, evaluations / 40 - 1], { encoding: 'utf8' }));
}
