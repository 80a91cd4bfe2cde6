import type { Analysis, StudyResults, Tally } from '@pso/study';
import { brief, printable, table } from './text.js';

/** A threshold may be as close as 1e-8 to an optimum in the hundreds. */
const THRESHOLD_DIGITS = 12;

function aboutValues({ problems, runs }: StudyResults): string {
  if (!problems.some(({ objectives }) => objectives)) return '';
  const hasNegative = runs.some(({ value }) => value !== null && value < 0);
  const isScaledByRuns = problems.some(({ objectives }) => objectives?.scaledByRuns);
  return [
    "The values are the fronts' hypervolumes, as shares of a box around the true front. Larger is better.\n",
    hasNegative ? 'A negative value is the distance of a front that lies outside the box.\n' : '',
    isScaledByRuns ? 'Where a problem has no ideal and nadir, all runs together stand in for its true front.\n' : '',
    '\n',
  ].join('');
}

const tallyText = (tally: Tally | undefined) =>
  tally ? `${tally.wins} won, ${tally.ties} tied, ${tally.losses} lost` : '';

/** The heart of the report: the measures of each method on each problem, and the verdicts over all problems. */
export function formatAnalysis(analysis: Analysis, results: StudyResults): string {
  const { measures, comparisons, tallies, meanRanks, leader, seedsNeeded } = analysis;
  const unlessTooFew = (verdict: string) => (verdict && results.seeds.length < seedsNeeded ? 'too few seeds' : verdict);
  const measureRows = measures.map(({ problem, method, best, median, worst, threshold, successRate }, i) => [
    problem === measures[i - 1]?.problem ? '' : problem,
    method,
    ...[best, median, worst].map((value) => brief(value, 6)),
    brief(threshold, THRESHOLD_DIGITS),
    successRate === null ? '–' : `${Math.round(100 * successRate)}%`,
    unlessTooFew(comparisons.find((test) => test.problem === problem && test.method === method)?.verdict ?? ''),
  ]);
  const against = tallies.length ? `Against ${tallies[0].against}` : '';
  const hasFurtherTests = leader && leader.comparisons.length > 0 && results.seeds.length >= leader.seedsNeeded;
  const rankRows = meanRanks.map(({ method, rank }) => [
    method,
    rank?.toFixed(2) ?? '–',
    unlessTooFew(tallyText(tallies.find((tally) => tally.method === method))),
    ...(hasFurtherTests ? [tallyText(leader.tallies.find((tally) => tally.against === method))] : []),
  ]);
  const rankHeadings = ['Method', 'Mean rank', against, ...(hasFurtherTests ? [`${leader.method} against it`] : [])];
  const byProblem =
    aboutValues(results) +
    table(
      [['Problem', 'Method', 'Best', 'Median', 'Worst', 'Threshold', 'Success', against], ...measureRows],
      'llrrrrr',
    );
  const ranks = table([rankHeadings, ...rankRows], 'lr');
  const conclusion = leader ? `\n${printable(leader.conclusion)}\n` : '';
  return tallies.length ? `${byProblem}\n${ranks}${conclusion}` : byProblem;
}
