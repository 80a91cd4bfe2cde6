import type { ProblemInfo, RunRecord } from '../results.js';
import { ascending, mean, quantile, standardDeviation } from './descriptive.js';

/** How one method did on one problem. A measure is `null` when no run defines it. */
export interface Measures {
  /** The problem's label. */
  problem: string;
  /** The method's label. */
  method: string;
  /** The finished runs, whatever their outcome. */
  runs: number;
  /** The runs that threw. */
  failed: number;
  /** The runs that ended without a feasible point. */
  infeasible: number;
  /** The best final value. Like the next four, it is taken over the runs that have one. */
  best: number | null;
  /** The median final value. */
  median: number | null;
  /** The mean final value. */
  mean: number | null;
  /** The worst final value. */
  worst: number | null;
  /** The sample standard deviation of the final values, which needs two runs. */
  standardDeviation: number | null;
  /** The value that counts as success. The success rate says little without it. */
  threshold: number | null;
  /** The share of all runs that reached the threshold, from 0 to 1. */
  successRate: number | null;
  /** The mean iterations to the threshold, among successful runs. */
  iterationsToThreshold: number | null;
  /** The mean evaluations to the threshold, among successful runs. */
  evaluationsToThreshold: number | null;
}

function measureOf(values: readonly number[], statistic: (values: readonly number[]) => number): number | null {
  const value = values.length ? statistic(values) : NaN;
  return Number.isNaN(value) ? null : value;
}

export function measure(problem: ProblemInfo, method: string, runs: readonly RunRecord[]): Measures {
  const values = runs.flatMap((run) => run.value ?? []).sort(ascending);
  if (problem.goal === 'maximize') values.reverse();
  const successes = runs.flatMap((run) => run.reached ?? []);
  const failed = runs.filter((run) => run.error !== undefined).length;
  const meanTo = (count: 'iterations' | 'evaluations') =>
    successes.length ? successes.reduce((sum, reached) => sum + reached[count], 0) / successes.length : null;
  return {
    problem: problem.name,
    method,
    runs: runs.length,
    failed,
    infeasible: runs.length - failed - values.length,
    best: values[0] ?? null,
    median: measureOf(values, (sample) => quantile(sample, 0.5)),
    mean: measureOf(values, mean),
    worst: values.at(-1) ?? null,
    standardDeviation: values.length > 1 ? measureOf(values, standardDeviation) : null,
    threshold: problem.threshold ?? null,
    successRate: problem.threshold === undefined || !runs.length ? null : successes.length / runs.length,
    iterationsToThreshold: meanTo('iterations'),
    evaluationsToThreshold: meanTo('evaluations'),
  };
}
