import { option, readOptions, refuseExtraArguments } from '@pso/core';
import {
  analyze,
  groupRuns,
  stringifyResults,
  type Analysis,
  type AnalysisOptions,
  type StudyResults,
} from '@pso/study';
import { counted } from './analysis/words.js';
import { boxPlots } from './figures/box-plots.js';
import { convergencePlots, targetPlot } from './figures/curves.js';
import { renderPage, type Block } from './html/page.js';
import { toCsv, toJson, toLatex, toMarkdown } from './tables/formats.js';
import { leaderTables, tablesOf, type StudyTables } from './tables/study-tables.js';
import type { Table } from './tables/table.js';

/** The options of {@link studyReport} and {@link reportFiles}. */
export interface StudyReportOptions extends AnalysisOptions {
  /** The heading. Default: the study's name. */
  title?: string | undefined;
  /** The command that repeats the study, to show with the settings. Default none. */
  command?: string | undefined;
  /** The text of the study's file, to show in place of the settings as JSON. Default none. */
  source?: string | undefined;
}

export const textRule = option.custom<string, undefined>(undefined, 'a text', (value) => typeof value === 'string');
const forAnalyze = <T>(value: unknown) => value as T | undefined;

function warnings({ complete, runs, problems, methods, seeds }: StudyResults, analysis: Analysis): Block[] {
  const total = problems.length * methods.length * seeds.length;
  const failed = runs.filter((run) => run.error !== undefined).length;
  const { seedsNeeded } = analysis;
  return [
    !complete && `The study was interrupted after ${runs.length} of ${total} runs. Run it again to finish it.`,
    failed && `${counted(failed, 'run')} threw an error, and each counts as worse than any run with a value.`,
    problems.some((problem) => problem.maxIterations) &&
      'Runs are compared at equal iterations, which favours a method that evaluates more points in each.',
    seeds.length < seedsNeeded &&
      `With ${counted(seeds.length, 'seed')}, no difference can be significant: it takes at least ${seedsNeeded}.`,
  ].flatMap((warning) => (warning ? [{ warning }] : []));
}

function aboutFronts({ problems }: StudyResults): Block[] {
  if (!problems.some(({ objectives }) => objectives)) return [];
  const scaled = problems.filter(({ objectives }) => objectives?.scaledByRuns).map(({ name }) => name);
  return [
    "A run's value is the hypervolume of its front: the share that it dominates of a box, which reaches from each " +
      "objective's best value on the true front to a tenth of its range beyond the worst. Larger is better. A negative " +
      'value is the distance of a front that lies outside the box.' +
      (scaled.length ? ` The runs together stand in for the true front on: ${scaled.join('; ')}.` : ''),
  ];
}

function errorTable(results: StudyResults): Table {
  const runs = results.runs.filter(({ error }) => error !== undefined);
  const runsOf = groupRuns({ ...results, runs });
  const groups = new Set(runs.map(({ problem, method }) => runsOf(problem, method)));
  return {
    title: 'Runs that threw',
    columns: ['Problem', 'Method', 'Seeds', 'First error'],
    rows: Array.from(groups, (group) => {
      const [{ problem, method, error }] = group;
      return [problem, method, group.map(({ seed }) => seed).join(', '), error!];
    }),
  };
}

/** JSON with a line for each problem and each method. */
function listing(settings: object): string {
  const lines = Object.entries(settings).map(([key, value]) => {
    const isSpread = Array.isArray(value) && key !== 'seeds';
    const items = isSpread ? value.map((item) => `    ${JSON.stringify(item)}`) : [];
    return `  ${JSON.stringify(key)}: ${isSpread ? `[\n${items.join(',\n')}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${lines.join(',\n')}\n}`;
}

function prepare(owner: string, results: StudyResults, options: StudyReportOptions | undefined) {
  const { title, command, source, ...analysisOptions } = readOptions(owner, options, {
    title: textRule,
    command: textRule,
    source: textRule,
    pairs: forAnalyze<AnalysisOptions['pairs']>,
    alpha: forAnalyze<number>,
    tolerance: forAnalyze<number>,
  });
  const analysis = analyze(results, analysisOptions);
  return { title: title ?? results.name, command, source, analysis, tables: tablesOf(results, analysis) };
}

function render(results: StudyResults, { title, command, source, analysis, tables }: ReturnType<typeof prepare>) {
  const { problems, methods, seeds, settings } = results;
  const errors = errorTable(results);
  const { leader } = analysis;
  // With too few seeds every verdict is a tie, whatever the runs found.
  const hasTests = analysis.comparisons.length > 0 && seeds.length >= analysis.seedsNeeded;
  const hasFurtherTests = leader && leader.comparisons.length > 0 && seeds.length >= leader.seedsNeeded;
  const further = hasFurtherTests ? [leaderTables(leader, analysis)] : [];
  const budget = problems.some((problem) => problem.maxIterations) ? '' : ', at equal evaluations';
  const sections = [
    {
      title: 'Summary',
      blocks: [
        ...(leader ? [leader.conclusion, tables.ranks] : []),
        ...further.map(({ summary }) => summary),
        ...(hasTests ? [tables.summary] : []),
        targetPlot(results),
        'Each problem has 51 targets, evenly spaced on a logarithmic scale from 100 down to 1e-8 off its optimum.' +
          (problems.some((problem) => problem.optimum === undefined)
            ? ' Where that is unknown, they close in over ten decades from the median first value to the best of any run.'
            : ''),
      ],
    },
    { title: 'Errors', blocks: errors.rows.length ? [errors] : [] },
    { title: 'Measures', blocks: [tables.measures] },
    { title: 'Tests', blocks: [...(hasTests ? [tables.tests] : []), ...further.map(({ tests }) => tests)] },
    {
      title: 'Final values',
      blocks: [
        'A box spans the quartiles, its black line is the median, its whiskers reach the extremes, and a dot is one ' +
          'run. A dotted line parts exact zeros from a logarithmic scale. Where some runs have no feasible value, ' +
          'the label counts those that do.',
        { figures: boxPlots(results) },
      ],
    },
    {
      title: 'Convergence',
      blocks: [
        'A line is the median of the best feasible value so far, from when half of the runs have one. Its band spans the quartiles.',
        { figures: convergencePlots(results) },
      ],
    },
    {
      title: 'Repeat it',
      blocks: [
        ...(command ? [{ code: command }] : []),
        { code: source ?? listing(settings) },
        `Every method ran on every problem with the seeds ${seeds.join(', ')}.`,
        tables.problems,
      ],
    },
  ];
  const size = [counted(methods.length, 'method'), counted(problems.length, 'problem'), counted(seeds.length, 'seed')];
  return renderPage({
    title,
    blocks: [`${size.join(' × ')}${budget}.`, ...aboutFronts(results), ...warnings(results, analysis)],
    sections: sections.filter(({ blocks }) => blocks.length),
  });
}

/** A study's tables, plots and settings, as one HTML file that works offline. */
export function studyReport(results: StudyResults, options?: StudyReportOptions): string {
  refuseExtraArguments('studyReport', arguments, 2);
  return render(results, prepare('studyReport', results, options));
}

/**
 * Every form of a study's report, as contents by file name: `report.html`, `results.json`, `tables.md`, `tables.tex`,
 * `runs.csv`, and `summary`, `ranks`, `measures` and `tests` as both `.csv` and `.json`.
 */
export function reportFiles(results: StudyResults, options?: StudyReportOptions): Record<string, string> {
  refuseExtraArguments('reportFiles', arguments, 2);
  const prepared = prepare('reportFiles', results, options);
  const { tables } = prepared;
  const names: (keyof StudyTables)[] = ['summary', 'ranks', 'measures', 'tests'];
  const files: Record<string, string> = {
    'report.html': render(results, prepared),
    'results.json': stringifyResults(results),
    'tables.md': names.map((name) => toMarkdown(tables[name])).join('\n'),
    'tables.tex': ['% Needs \\usepackage{booktabs,longtable}', ...names.map((name) => toLatex(tables[name]))].join(
      '\n',
    ),
    'runs.csv': toCsv(tables.runs),
  };
  for (const name of names) {
    files[`${name}.csv`] = toCsv(tables[name]);
    files[`${name}.json`] = toJson(tables[name]);
  }
  return files;
}
