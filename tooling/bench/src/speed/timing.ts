import { execFileSync } from 'node:child_process';
import { minimize, type Plugin } from '@pso/core';
import { pagmoProgram } from '../shared/peers.js';
import { cube } from '../shared/spaces.js';

const PARTICLES = 40;

export interface TimedRun {
  objective?: (x: number[]) => number;
  dimension: number;
  size?: number;
  evaluations: number;
  plugins?: Plugin[];
}

export function sphere(x: number[]): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i];
  return sum;
}

export const sphereSpace = (dimension: number) => cube(dimension, -100, 100);

export function nanoseconds(action: () => unknown): number {
  const start = process.hrtime.bigint();
  action();
  return Number(process.hrtime.bigint() - start);
}

/** Nanoseconds per evaluation of a whole call of `minimize`, set-up included. */
export function timeRun({
  objective = sphere,
  dimension,
  size = PARTICLES,
  evaluations,
  ...options
}: TimedRun): number {
  const settings = { space: sphereSpace(dimension), swarm: { size }, maxEvaluations: evaluations, seed: 1, ...options };
  return nanoseconds(() => minimize(objective, settings)) / evaluations;
}

export function timePagmo({ dimension, evaluations }: TimedRun): number {
  const generations = evaluations / PARTICLES - 1;
  const args = [dimension, PARTICLES, generations].map(String);
  return Number(execFileSync(pagmoProgram('pagmo-speed'), args, { encoding: 'utf8' }));
}
