import { refuseExtraArguments } from '@pso/core';
import { power } from '@pso/numerics';
import { pointsPerDecade } from '../fronts/recorder.js';
import type { ProblemInfo, RunRecord, StudyResults } from '../results.js';
import { checkpoints } from '../run/recorder.js';
import { quantile } from './descriptive.js';
import { groupRuns } from './select.js';

/** 10², 10^1.8, … 10⁻⁸, as in the BBOB benchmark. */
const TARGET_GAPS = Array.from({ length: 51 }, (_, k) => power(10, (10 - k) / 5));

/** The quartiles of the best value so far, over one method's runs on one problem. */
export interface Convergence {
  /** The problem's label. */
  problem: string;
  /** The method's label. */
  method: string;
  /** From when half of the runs have a feasible value. A run without one counts as infinitely bad. */
  points: { evaluations: number; lowerQuartile: number; median: number; upperQuartile: number }[];
}

/** How many targets one method has reached, over all problems and seeds. */
export interface TargetShare {
  /** The method's label. */
  method: string;
  /** The share, from 0 to 1, up to the method's longest run. A run that has ended keeps what it reached. */
  points: { evaluations: number; share: number }[];
}

const signOf = ({ goal }: ProblemInfo) => (goal === 'minimize' ? 1 : -1);
const longest = (runs: readonly RunRecord[]) => runs.reduce((most, run) => Math.max(most, run.evaluations), 1);

/** The run's best value after each count of evaluations, with lower as better. */
function lossesAt({ curve }: RunRecord, sign: number, counts: readonly number[]): number[] {
  let seen = 0;
  return counts.map((count) => {
    while (seen < curve.length && curve[seen][0] <= count) seen++;
    return seen ? sign * curve[seen - 1][1] : Infinity;
  });
}

/** The median and quartiles of the best value so far against evaluations, by problem, then method. */
export function convergence(results: StudyResults): Convergence[] {
  refuseExtraArguments('convergence', arguments, 1);
  const runsOf = groupRuns(results);
  return results.problems.flatMap((problem) =>
    results.methods.map((method) => {
      const runs = runsOf(problem.name, method);
      const sign = signOf(problem);
      const counts = checkpoints(longest(runs), pointsPerDecade(problem.objectives));
      const losses = runs.map((run) => lossesAt(run, sign, counts));
      const points = counts.map((evaluations, i) => {
        const values = losses.map((row) => sign * row[i]);
        const [lowerQuartile, median, upperQuartile] = [0.25, 0.5, 0.75].map((share) => quantile(values, share));
        return { evaluations, lowerQuartile, median, upperQuartile };
      });
      return { problem: problem.name, method, points: points.filter(({ median }) => Number.isFinite(median)) };
    }),
  );
}

/** With lower as better. An unknown optimum leaves the way from a typical first value to the best of any run. */
function targetsOf(problem: ProblemInfo, runs: readonly RunRecord[]): number[] {
  const sign = signOf(problem);
  if (problem.optimum !== undefined) return TARGET_GAPS.map((gap) => sign * problem.optimum! + gap);
  const curves = runs.map((run) => run.curve).filter((curve) => curve.length);
  const best = curves.reduce((least, curve) => Math.min(least, sign * curve.at(-1)![1]), Infinity);
  const firsts = curves.map((curve) => sign * curve[0][1]);
  const span = quantile(firsts, 0.5) - best;
  return TARGET_GAPS.map((gap) => best + (span * gap) / TARGET_GAPS[0]);
}

/**
 * The share of targets reached against evaluations, for each method. A problem has 51 targets, from 100 down to 1e-8
 * off its optimum. If that is unknown, they are 1 down to 1e-10 of the way from the best value of any run back to the
 * median first value.
 */
export function targetShares(results: StudyResults): TargetShare[] {
  refuseExtraArguments('targetShares', arguments, 1);
  const { problems, methods } = results;
  const runsOf = groupRuns(results);
  const targets = problems.map((problem) =>
    targetsOf(
      problem,
      methods.flatMap((method) => runsOf(problem.name, method)),
    ),
  );
  const perDecade = problems.reduce((most, { objectives }) => Math.max(most, pointsPerDecade(objectives)), 1);
  return methods.map((method) => {
    const runs = problems.flatMap(({ name }) => runsOf(name, method));
    const counts = runs.length ? checkpoints(longest(runs), perDecade) : [];
    const reached = counts.map(() => 0);
    problems.forEach((problem, p) => {
      for (const run of runsOf(problem.name, method)) {
        let passed = 0;
        lossesAt(run, signOf(problem), counts).forEach((loss, i) => {
          while (loss <= targets[p][passed]) passed++;
          reached[i] += passed;
        });
      }
    });
    const total = runs.length * TARGET_GAPS.length;
    return { method, points: counts.map((evaluations, i) => ({ evaluations, share: reached[i] / total })) };
  });
}
