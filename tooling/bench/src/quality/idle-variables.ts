import { minimize } from '@pso/core';
import { getProblem, shifted } from '@pso/problems';
import { METHODS } from '../shared/methods.js';
import { mean, range } from '../shared/numbers.js';
import { cube } from '../shared/spaces.js';
import { printRow, printTable } from '../shared/table.js';
import { runAll } from './pool.js';
import type { Settings } from './settings.js';

const ACTIVE = 5;
const DIMENSIONS = [30, 31, 60];
const EVALUATIONS = 150;
const SEED_COUNT = 10;

export function errorAmongIdle({ dimension, seed }: { dimension: number; seed: number }): number {
  const { evaluate, bounds, optimum } = shifted(getProblem('ackley', ACTIVE), { seed });
  // Evenly spread, so that a method gains nothing by trying the first variables first.
  const positions = range(0, ACTIVE - 1).map((i) => Math.floor(((i + 0.5) * dimension) / ACTIVE));
  const objective = (x: number[]) => evaluate(positions.map((position) => x[position]));
  const [lower, upper] = bounds[0];
  const space = cube(dimension, lower, upper);
  return minimize(objective, { space, plugins: METHODS.auto(), maxEvaluations: EVALUATIONS, seed }).value - optimum;
}

export async function idleVariables({ seedCount = SEED_COUNT }: Settings): Promise<void> {
  const title = `Shifted Ackley in ${ACTIVE} variables among idle ones, ${EVALUATIONS} evaluations, ${seedCount} seeds`;
  printTable(title, ['variables', "auto's mean error"]);
  for (const dimension of DIMENSIONS) {
    const tasks = range(1, seedCount).map((seed) => ({ dimension, seed }));
    printRow([dimension, mean(await runAll(import.meta.url, errorAmongIdle, tasks)).toFixed(2)]);
  }
}
