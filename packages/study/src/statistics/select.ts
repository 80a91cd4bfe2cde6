import { refuseExtraArguments } from '@pso/core';
import type { RunRecord, StudyResults } from '../results.js';

/** Indexes the runs once, and returns a function that gives those of one method on one problem. */
export function groupRuns({ runs }: StudyResults): (problem: string, method: string) => RunRecord[] {
  refuseExtraArguments('groupRuns', arguments, 1);
  const groups = new Map<string, RunRecord[]>();
  for (const run of runs) {
    const key = JSON.stringify([run.problem, run.method]);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(run);
  }
  return (problem, method) => groups.get(JSON.stringify([problem, method])) ?? [];
}
