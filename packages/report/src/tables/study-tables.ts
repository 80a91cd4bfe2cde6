import { refuseExtraArguments } from '@pso/core';
import { analyze, type Analysis, type AnalysisOptions, type Measures } from '@pso/study';
import type { Comparison, Leader, ProblemInfo, StudyResults, Tally } from '@pso/study';
import { signOf } from '../analysis/record/data.js';
import { formatNumber, textOf, type Cell, type StyledCell, type Table } from './table.js';

/** The tables of a study. */
export interface StudyTables {
  /** Wins, ties and losses for each pair of methods. */
  summary: Table;
  /** The methods by mean rank. */
  ranks: Table;
  /** The measures of each method on each problem, with the best marked. */
  measures: Table;
  /** The Wilcoxon tests. */
  tests: Table;
  /** Each problem's dimension, goal, optimum, threshold and budget. */
  problems: Table;
  /** Every run. */
  runs: Table;
}

/** A threshold may be as close as 1e-8 to an optimum in the hundreds. */
const THRESHOLD_DIGITS = 11;

/** Marks the best of a column, and whatever reads the same. Where all are alike, none is better. */
function markBest(values: readonly (number | null)[], sign: number, digits?: number, tolerance = 0): StyledCell[] {
  const best = sign * Math.min(...values.map((value) => (value === null ? Infinity : sign * value)));
  const isBest = (value: number | null) =>
    value !== null &&
    (Math.abs(value - best) <= tolerance || formatNumber(value, digits) === textOf({ value: best, digits }));
  const isContest = !values.every(isBest);
  return values.map((value) => ({ value, digits, ...(isContest && isBest(value) && { mark: 'best' }) }));
}

/** Enough digits to tell apart values that crowd around, say, −186.73. */
function digitsFor(measures: readonly Measures[]): number {
  const values = measures.flatMap(({ best, worst }) => [best ?? NaN, worst ?? NaN]).filter(Number.isFinite);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (!(high > low)) return 7;
  const shared = Math.floor(Math.log10(Math.max(high, -low) / (high - low)));
  // Beyond 12 shared digits, the differences are rounding.
  return shared > 12 ? 7 : Math.max(4, shared + (shared > 3 ? 3 : 4));
}

function measureRows(problem: ProblemInfo, measures: readonly Measures[], tolerance: number, hasLosses: boolean) {
  const sign = signOf(problem);
  const digits = digitsFor(measures);
  const of = (name: Exclude<keyof Measures, 'problem' | 'method'>) => measures.map((row) => row[name]);
  const columns = [
    ...(['best', 'median', 'mean', 'worst'] as const).map((name) => markBest(of(name), sign, digits, tolerance)),
    markBest(of('standardDeviation'), 1, 3, tolerance),
    measures.map(({ threshold }) => ({ value: threshold, digits: THRESHOLD_DIGITS })),
    markBest(
      measures.map(({ successRate }) => successRate && Number((100 * successRate).toPrecision(15))),
      -1,
      3,
    ),
    markBest(of('iterationsToThreshold'), 1),
    markBest(of('evaluationsToThreshold'), 1),
  ];
  return measures.map(({ method, runs, failed, infeasible }, i): Cell[] => [
    problem.name,
    method,
    ...columns.map((column) => column[i]),
    ...(hasLosses ? [runs, ...[failed, infeasible].map((value): Cell => value && { value, mark: 'warning' })] : []),
  ]);
}

function measuresTable({ problems, complete }: StudyResults, { measures, tolerances }: Analysis): Table {
  const hasLosses = !complete || measures.some(({ failed, infeasible }) => failed || infeasible);
  return {
    title: 'Final values and success',
    note:
      'Bold marks the best of a problem. A run succeeds when its value is at least as good as the threshold. ' +
      'Iterations and evaluations are the means to the threshold, among successful runs.' +
      (hasLosses ? ' † These runs have no value: they are left out of the values, and count against success.' : ''),
    columns: [
      ...['Problem', 'Method', 'Best', 'Median', 'Mean', 'Worst', 'SD'],
      ...['Threshold', 'Success %', 'Iterations', 'Evaluations'],
      ...(hasLosses ? ['Runs', 'Threw', 'Infeasible'] : []),
    ],
    lastInCsv: ['Threshold'],
    rows: problems.flatMap((problem, i) => {
      const own = measures.filter((row) => row.problem === problem.name);
      return measureRows(problem, own, tolerances[i], hasLosses);
    }),
  };
}

/** `family` says which tests the correction is over. */
function testsTable(title: string, comparisons: readonly Comparison[], family: string, analysis: Analysis): Table {
  const { alpha, tolerance, tolerances } = analysis;
  const margin = tolerance ? formatNumber(tolerance) : tolerances.some(Boolean) && 'rounding';
  return {
    title,
    note:
      `Two-sided and paired by seed, at ${alpha} after Holm's correction over ${family}. ` +
      `Pairs counts the seeds whose final values differ${margin ? ` by more than ${margin}` : ''}. ` +
      'The effect is the rank-biserial correlation: 1 when the method is better in every such pair, −1 when worse.',
    columns: ['Problem', 'Method', 'Against', 'Pairs', 'W', 'p', 'Holm p', 'Effect', 'Verdict'],
    rows: comparisons.map(({ problem, method, against, pairs, statistic, p, adjustedP, effectSize, verdict }) => [
      ...[problem, method, against, pairs, { value: statistic, digits: 9 }],
      ...[p, adjustedP, effectSize].map((value) => ({ value, digits: 3 })),
      verdict === 'tie' ? verdict : { value: verdict, mark: 'best' },
    ]),
  };
}

function tallyTable(title: string, tallies: readonly Tally[], { alpha }: Analysis): Table {
  return {
    title,
    note:
      `Problems on which the method is significantly better or worse, at ${alpha} after Holm's correction. ` +
      'A tie means that the test cannot tell, and not that the methods are equal.',
    columns: ['Method', 'Against', 'Wins', 'Ties', 'Losses'],
    rows: tallies.map(({ method, against, wins, ties, losses }) => [method, against, wins, ties, losses]),
  };
}

/** The leader's verdicts against every other method, and the tests that were added for them. */
export function leaderTables({ method, tallies, comparisons }: Leader, analysis: Analysis) {
  return {
    summary: tallyTable(`${method} against each other method`, tallies, analysis),
    tests: testsTable(`Further tests of ${method}`, comparisons, 'every pair of methods on every problem', analysis),
  };
}

const inFull = (value: number | null | undefined): Cell => ({ value: value ?? null, digits: 16 });

export function tablesOf(results: StudyResults, analysis: Analysis): StudyTables {
  const { meanRanks, leader, comparisons } = analysis;
  const ranked = meanRanks.toSorted((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
  const isBest = (method: string) => leader?.isBest && method === leader.method;
  return {
    summary: tallyTable('Wins, ties and losses', analysis.tallies, analysis),
    ranks: {
      title: 'Mean ranks',
      note: 'The methods are ranked within each problem and seed, from 1. The order alone may be luck.',
      columns: ['Method', 'Mean rank'],
      rows: ranked.map(({ method, rank }) => [
        method,
        { value: rank, digits: 3, ...(isBest(method) && { mark: 'best' }) },
      ]),
    },
    measures: measuresTable(results, analysis),
    tests: testsTable('Wilcoxon signed-rank tests', comparisons, `all ${comparisons.length} tests`, analysis),
    problems: {
      title: 'Problems and budgets',
      columns: ['Problem', 'Variables', 'Goal', 'Optimum', 'Threshold', 'Evaluations', 'Iterations'],
      rows: results.problems.map(({ name, dimension, goal, optimum, threshold, maxEvaluations, maxIterations }) => [
        ...[name, dimension, goal],
        ...[optimum, threshold].map((value) => ({ value: value ?? null, digits: THRESHOLD_DIGITS })),
        ...[maxEvaluations, maxIterations].map(inFull),
      ]),
    },
    runs: {
      title: 'Runs',
      columns: [
        ...['Problem', 'Method', 'Seed', 'Value', 'Evaluations', 'Iterations'],
        ...['Evaluations to threshold', 'Iterations to threshold', 'Error'],
      ],
      rows: results.runs.map(({ problem, method, seed, value, evaluations, iterations, reached, error }) => [
        ...[problem, method],
        ...[seed, value, evaluations, iterations, reached?.evaluations, reached?.iterations].map(inFull),
        error ?? null,
      ]),
    },
  };
}

/** The tables of a study, for a page or for `toCsv`, `toJson`, `toMarkdown` and `toLatex`. */
export function studyTables(results: StudyResults, options?: AnalysisOptions): StudyTables {
  refuseExtraArguments('studyTables', arguments, 2);
  return tablesOf(results, analyze(results, options));
}
