import { option, readOptions, refuseExtraArguments } from '@pso/core';
import { ranks } from '@pso/numerics';
import type { ProblemInfo, RunRecord, StudyResults } from '../results.js';
import { checkMethodName } from '../run/plan.js';
import { mean } from './descriptive.js';
import { holm } from './holm.js';
import { measure, type Measures } from './measures.js';
import { groupRuns } from './select.js';
import { wilcoxon, type WilcoxonResult } from './wilcoxon.js';

/** The options of {@link analyze}. */
export interface AnalysisOptions {
  /** The tests to make on each problem, as `[method, against]`. Default: every other method against the baseline. */
  pairs?: readonly (readonly [string, string])[] | undefined;
  /** The significance level, for all the tests together. Default 0.05. */
  alpha?: number | undefined;
  /** Final values that differ by no more than this are equal, in tests and in ranks. Default 0. */
  tolerance?: number | undefined;
}

/** One method tested against another on one problem. */
export interface Comparison extends WilcoxonResult {
  /** The problem's label. */
  problem: string;
  /** The method that the verdict is about. */
  method: string;
  /** The method that it is tested against. */
  against: string;
  /** The rank-biserial correlation, from −1 (`method` is worse with every seed) to 1 (better with every seed). */
  effectSize: number;
  /** `p` after Holm's correction over all the tests of the analysis. */
  adjustedP: number;
  /** A `tie` is a difference that is not significant, which is no proof of equality. */
  verdict: 'win' | 'tie' | 'loss';
}

/** One method's verdicts against another, over all problems. */
export interface Tally {
  /** The method that the verdicts are about. */
  method: string;
  /** The method that it is tested against. */
  against: string;
  /** The problems on which it is significantly better. */
  wins: number;
  /** The problems with no significant difference. */
  ties: number;
  /** The problems on which it is significantly worse. */
  losses: number;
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
  /** With fewer seeds than this, no test can be significant, and every verdict is a tie. */
  seedsNeeded: number;
  /** The significance level that was used. */
  alpha: number;
  /** The tolerance that was used. */
  tolerance: number;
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
    tolerance: option.number(0, { min: 0 }),
  });
  for (const name of pairs.flat()) checkMethodName(name, methods, 'analyze: pairs');
  const runsOf = groupRuns(results);
  const lossesOf = (problem: ProblemInfo, names: readonly string[]) =>
    pairedLosses(
      problem,
      names.map((name) => runsOf(problem.name, name)),
    );

  const tests = problems.flatMap((problem) =>
    pairs.map(([method, against]) => {
      const losses = lossesOf(problem, [against, method]);
      const column = (i: number) => losses.map((row) => row[i]);
      return { problem: problem.name, method, against, ...wilcoxon(column(0), column(1), { tolerance }) };
    }),
  );
  const comparisons = holm(tests.map(({ p }) => p)).map((adjustedP, i): Comparison => {
    const verdict = adjustedP > alpha || !tests[i].effectSize ? 'tie' : tests[i].effectSize > 0 ? 'win' : 'loss';
    return { ...tests[i], adjustedP, verdict };
  });
  const tallies = pairs.map(([method, against], pair) => {
    const own = comparisons.filter((_, i) => i % pairs.length === pair);
    const count = (verdict: string) => own.filter((comparison) => comparison.verdict === verdict).length;
    return { method, against, wins: count('win'), ties: count('tie'), losses: count('loss') };
  });

  const rankings = problems
    .map((problem) => lossesOf(problem, methods).map((losses) => ranks(losses, tolerance)))
    .filter((rows) => rows.length);
  const meanRanks = methods.map((method, i) => ({
    method,
    rank: rankings.length ? mean(rankings.map((rows) => mean(rows.map((row) => row[i])))) : null,
  }));

  const measures = problems.flatMap((problem) =>
    methods.map((method) => measure(problem, method, runsOf(problem.name, method))),
  );
  // n pairs give a p of at least 2 / 2ⁿ, and Holm multiplies the smallest by the number of tests.
  const seedsNeeded = tests.length && Math.ceil(Math.log2((2 * tests.length) / alpha));
  return { measures, comparisons, tallies, meanRanks, seedsNeeded, alpha, tolerance };
}
