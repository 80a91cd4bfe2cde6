import { option, readOptions, refuseExtraArguments } from '@pso/core';
import { ranks } from '@pso/numerics';
import type { ProblemInfo, RunRecord, StudyResults } from '../results.js';
import { checkMethodName } from '../run/plan.js';
import { judge, seedsNeededFor, tallyOf, type Comparison, type Tally, type Test } from './comparisons.js';
import { mean } from './descriptive.js';
import { leaderOf, type Leader } from './leader.js';
import { measure, type Measures } from './measures.js';
import { roundingOf } from './rounding.js';
import { groupRuns } from './select.js';
import { wilcoxon } from './wilcoxon.js';

/** The options of {@link analyze}. */
export interface AnalysisOptions {
  /** The tests to make on each problem, as `[method, against]`. Default: every other method against the baseline. */
  pairs?: readonly (readonly [string, string])[] | undefined;
  /** The significance level, for all the tests together. Default 0.05. */
  alpha?: number | undefined;
  /** Final values that differ by no more than this are equal, in tests and in ranks. Default: each problem's rounding error. */
  tolerance?: number | undefined;
}

/** The measures and tests of a study. */
export interface Analysis {
  /** By problem, then method. */
  measures: Measures[];
  /** By problem, then pair. */
  comparisons: Comparison[];
  /** One for each pair. */
  tallies: Tally[];
  /** Each method's rank (1 is best) among the runs of one seed, averaged over seeds, then problems. */
  meanRanks: { method: string; rank: number | null }[];
  /** Whether one method is the best. Absent with one method, and until every method has finished a seed. */
  leader?: Leader;
  /** With fewer seeds than this, no test can be significant, and every verdict is a tie. */
  seedsNeeded: number;
  /** The significance level that was used. */
  alpha: number;
  /** The tolerance that was given, or 0. */
  tolerance: number;
  /** The tolerance that was used on each problem, in their order. */
  tolerances: number[];
}

/** For each seed that every method has finished, their final values: lower is better, and none at all is worst. */
function pairedLosses({ goal }: ProblemInfo, samples: readonly RunRecord[][]): number[][] {
  const lossOf = ({ value }: RunRecord) => (value === null ? Infinity : goal === 'minimize' ? value : -value);
  const bySeed = samples.map((runs) => new Map(runs.map((run) => [run.seed, lossOf(run)])));
  const shared = [...bySeed[0].keys()].filter((seed) => bySeed.every((losses) => losses.has(seed)));
  return shared.map((seed) => bySeed.map((losses) => losses.get(seed)!));
}

const isPairList = (pairs: unknown) =>
  Array.isArray(pairs) && pairs.every((pair) => Array.isArray(pair) && pair.length === 2);

/** Measures each method, and tests pairs of them seed by seed. A run without a feasible value loses to any with one. */
export function analyze(results: StudyResults, options?: AnalysisOptions): Analysis {
  refuseExtraArguments('analyze', arguments, 2);
  const { problems, methods, baseline } = results;
  const againstBaseline = methods.filter((method) => method !== baseline).map((method) => [method, baseline] as const);
  const { pairs, alpha, tolerance } = readOptions('analyze', options, {
    pairs: option.custom<typeof againstBaseline>(againstBaseline, 'a list of [method, against]', isPairList),
    alpha: option.number(0.05, { above: 0, max: 1 }),
    tolerance: option.number(undefined, { min: 0 }),
  });
  for (const name of pairs.flat()) checkMethodName(name, methods, 'analyze: pairs');
  const runsOf = groupRuns(results);
  const lossesOf = (problem: ProblemInfo, names: readonly string[]) =>
    pairedLosses(
      problem,
      names.map((name) => runsOf(problem.name, name)),
    );

  const allRunsOf = ({ name }: ProblemInfo) => methods.flatMap((method) => runsOf(name, method));
  const tolerances = problems.map((problem) => tolerance ?? roundingOf(problem, allRunsOf(problem)));
  function testOn(index: number, method: string, against: string): Test {
    const losses = lossesOf(problems[index], [against, method]);
    const column = (i: number) => losses.map((row) => row[i]);
    const outcome = wilcoxon(column(0), column(1), { tolerance: tolerances[index] });
    return { problem: problems[index].name, method, against, ...outcome };
  }

  const tests = problems.flatMap((_, index) => pairs.map(([method, against]) => testOn(index, method, against)));
  const comparisons = judge(tests, alpha);
  const tallies = pairs.map(([method, against], pair) => {
    const own = comparisons.filter((_, i) => i % pairs.length === pair);
    return tallyOf(own, method, against);
  });

  const rankings = problems
    .map((problem, index) => lossesOf(problem, methods).map((losses) => ranks(losses, tolerances[index])))
    .filter((rows) => rows.length);
  const meanRanks = methods.map((method, i) => ({
    method,
    rank: rankings.length ? mean(rankings.map((rows) => mean(rows.map((row) => row[i])))) : null,
  }));

  const measures = problems.flatMap((problem) =>
    methods.map((method) => measure(problem, method, runsOf(problem.name, method))),
  );
  const seeds = Math.max(0, ...rankings.map((rows) => rows.length));
  const testsOf = (method: string, against: string) => problems.map((_, index) => testOn(index, method, against));
  const isContest = methods.length > 1 && seeds > 0;
  return {
    measures,
    comparisons,
    tallies,
    meanRanks,
    ...(isContest && { leader: leaderOf({ meanRanks, comparisons, alpha, seeds, testsOf }) }),
    seedsNeeded: seedsNeededFor(tests.length, alpha),
    alpha,
    tolerance: tolerance ?? 0,
    tolerances,
  };
}
