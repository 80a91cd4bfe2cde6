import { bbob, type Problem } from '@pso/problems';
import { range } from '../shared/numbers.js';
import { FINE_TARGETS, stoppingValue } from './scores.js';
import type { Settings } from './settings.js';

export const FUNCTIONS = range(1, 24);
/** Evaluations per dimension. */
export const BUDGETS = [100, 1000, 10_000];

const SEEDS_PER_INSTANCE = 100;

export interface BbobCase {
  f: number;
  dimension: number;
  instance: number;
  seed: number;
}

type Selection = Pick<Settings, 'functions' | 'instances'>;

/** Each function on each instance, with `task` added. */
export function casesOf<const Task extends { dimension: number }>({ functions, instances }: Selection, task: Task) {
  return instances.flatMap((instance) =>
    functions.map((f) => ({ f, instance, seed: SEEDS_PER_INSTANCE * instance + f, ...task })),
  );
}

export const problemOf = ({ f, dimension, instance }: BbobCase) => bbob(f, dimension, instance);

/** The options of a run on exact values, which stops once its score is full. */
export function exactRun({ bounds, optimum }: Problem, seed: number, maxEvaluations: number) {
  return { space: bounds, seed, maxEvaluations, target: stoppingValue(optimum, FINE_TARGETS) };
}

/** For a table's title. */
export function describeCases({ functions, instances }: Selection): string {
  const some = functions.length < FUNCTIONS.length ? `functions ${functions.join(', ')}, ` : '';
  return `${some}instances ${instances.join(', ')}`;
}
