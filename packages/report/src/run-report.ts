import { option, OptionError, readOptions, refuseExtraArguments } from '@pso/core';
import type { Comparison, Goal, Result, Schedule, StopReason } from '@pso/core';
import type { FrontResult } from '@pso/pareto';
import { Analysis } from './analysis/analysis.js';
import { Front, hasGoals, isFrontResult, type FrontPick } from './analysis/front/front.js';
import { progressShares } from './analysis/progress.js';
import type { Recording } from './analysis/record/data.js';
import { historyPlot } from './figures/history.js';
import { frontPage } from './front/content.js';
import { renderRichPage, type Card, type Content, type RichBlock, type RichPage } from './html/page.js';
import { partsTable } from './run/convergence.js';
import { leadingStatements, learnedFrom, verdicts } from './run/learned.js';
import { headlineCards, infoTable, listTable, plainTables, pointTable } from './run/result.js';
import { textRule } from './study-report.js';

/** The options of {@link runReport}. */
export interface RunReportOptions {
  /** The heading. Default `Optimization run`. */
  title?: string | undefined;
  /** The run's direction. Default `minimize`. */
  goal?: Goal | undefined;
  /** The best possible value. If it is given, the plot shows the distance from it. Default none. */
  optimum?: number | undefined;
  /** The run's schedule, which decides what repeats it. Default `batches`. */
  schedule?: Schedule | undefined;
  /** The command that repeats the run. Default none. */
  command?: string | undefined;
  /** The run's settings, as a text or as plain data. Default none. */
  settings?: unknown;
  /** What a recorder kept of the run, which adds what the run learned. It also gives the `goal`. Default none. */
  recording?: Recording | undefined;
  /** With several objectives, the point to feature. Default: the knee. */
  pick?: FrontPick | undefined;
}

/** The options of {@link recordingReport}. */
export interface RecordingReportOptions {
  /** The heading. Default `Optimization run`. */
  title?: string | undefined;
  /** A line to go under the heading. Default none. */
  subtitle?: string | undefined;
  /** Whether the run is still going. Default `false`. */
  isRunning?: boolean | undefined;
  /** Makes the page load its file again at this interval while it is open. Default never. */
  reloadSeconds?: number | undefined;
  /** How the best stands against the run's baseline, as a journal's summary has it. Default none. */
  comparison?: Comparison | undefined;
  /** With several objectives, the point to feature. Default: the knee. */
  pick?: FrontPick | undefined;
}

const DEFAULT_TITLE = 'Optimization run';
const STEADY_NOTE =
  'The schedule was steady, so the seed repeats the run only if its evaluations finish in the same order. ' +
  'A journal records that order, and replays the run exactly.';
const STOPS: Record<StopReason | 'maxSteps', string> = {
  maxSteps: 'Budget spent',
  maxEvaluations: 'Budget spent',
  maxIterations: 'Budget spent',
  target: 'Target reached',
  maxTime: 'Time was up',
  stall: 'Stalled',
  aborted: 'Interrupted',
  exhausted: 'No point left',
  error: 'Error',
  running: 'Running',
};

const pickRule = option.custom<FrontPick, undefined>(
  undefined,
  '{ preference, description }',
  (value) => typeof (value as Partial<FrontPick> | null)?.description === 'string',
);

const comparisonRule = option.custom<Comparison, undefined>(undefined, "a result's comparison", (value) =>
  Array.isArray((value as Partial<Comparison> | null)?.interval),
);

const filled = (sections: RichPage['sections']) => sections.filter(({ blocks }) => blocks.length > 0);

function outcomeTable(result: Result<unknown>, goal: Goal): RichBlock[] {
  return listTable('Outcome', 'Measure', [
    ['Best value', result.value],
    ['Standard error', result.standardError],
    ['Feasible', result.feasible ? 'yes' : 'no'],
    ['Goal', goal],
    ['Known evaluations used', result.known?.used],
    ['Known evaluations left out', result.known?.leftOut],
    ['Iterations', result.iterations],
    ['Stopped by', result.stopReason],
  ]);
}

function resultPage(result: Result<unknown>, state: Card, options: RunReportOptions & { goal: Goal }): Content {
  const { recording, optimum } = options;
  const analysis = recording && result ? new Analysis('runReport', recording, result) : undefined;
  const history = Array.isArray(result?.history) ? result.history : analysis?.data.steps;
  if (!history) throw new OptionError('runReport: the result has no history. Make the run with history: true.');
  const { feasible, evaluations, stopReason, parts } = result;
  const goal = analysis?.data.goal ?? options.goal;
  const learned = analysis && learnedFrom(analysis, stopReason === 'running');
  const figures = [historyPlot(history, evaluations, { goal, optimum }), ...(learned?.figures ?? [])];
  const point = analysis ? pointTable(analysis) : plainTables(result);
  const counts = result.steps === undefined ? analysis?.data.stepCounts : result;
  const statements = [...leadingStatements(result.comparison, counts ?? {}), ...(learned?.statements ?? [])];
  return {
    blocks: [{ cards: headlineCards(result, goal, state) }, ...verdicts(feasible, statements)],
    sections: [
      { title: 'Result', blocks: [...point, ...infoTable(result.info), ...outcomeTable(result, goal)] },
      { title: 'Convergence', blocks: [{ figures }, partsTable(parts, analysis && progressShares(analysis.data))] },
      ...(learned?.sections ?? []),
    ],
  };
}

function recordingPage(analysis: Analysis, state: Card, isRunning: boolean, comparison?: Comparison): Content {
  const { steps, evaluations, failures, goal, confirmed, stepCounts } = analysis.data;
  const best = analysis.answer;
  const { value = NaN, feasible = false } = best ?? {};
  const learned = learnedFrom(analysis, isRunning);
  const figures = [historyPlot(steps, evaluations, { goal }), ...learned.figures];
  return {
    blocks: [
      { cards: headlineCards({ ...confirmed, value, feasible, evaluations, failures }, goal, state) },
      ...verdicts(feasible, [...leadingStatements(comparison, stepCounts), ...learned.statements], isRunning),
    ],
    sections: [
      { title: 'Result', blocks: [...pointTable(analysis), ...infoTable(best?.info)] },
      { title: 'Convergence', blocks: best ? [{ figures }] : [] },
      ...learned.sections,
    ],
  };
}

/** One run as an HTML file that works offline. A run with one objective needs `history: true`, or a `recording`. */
export function runReport(result: Result<unknown> | FrontResult<unknown>, options?: RunReportOptions): string {
  refuseExtraArguments('runReport', arguments, 2);
  const { title, schedule, command, settings, pick, ...given } = readOptions('runReport', options, {
    title: textRule,
    goal: option.oneOf('minimize', ['minimize', 'maximize']),
    optimum: option.number(undefined),
    schedule: option.oneOf('batches', ['batches', 'steady']),
    command: textRule,
    settings: (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value, null, 2)),
    recording: (value: unknown) => value as Recording | undefined,
    pick: pickRule,
  });
  const state = { label: 'State', value: STOPS[result?.stopReason] };
  const { blocks, sections } =
    isFrontResult(result) || hasGoals(given.recording)
      ? frontPage(new Front('runReport', given.recording, result ?? null, pick), state, result.stopReason === 'running')
      : resultPage(result, state, given);
  const { seed, batchSize } = result;
  const repetition = [
    `The seed was ${seed}, and the batch size ${batchSize}.`,
    ...(schedule === 'steady' ? [STEADY_NOTE] : []),
    ...[command, settings].flatMap((code) => (code ? [{ code }] : [])),
  ];
  return renderRichPage({
    title: title ?? DEFAULT_TITLE,
    blocks,
    sections: filled([...sections, { title: 'Repeat it', blocks: repetition }]),
  });
}

/** The page of a run of which there is a recording but no result, such as a journal's or one that is still going. */
export function recordingReport(recording: Recording, options?: RecordingReportOptions): string {
  refuseExtraArguments('recordingReport', arguments, 2);
  const { title, subtitle, isRunning, reloadSeconds, comparison, pick } = readOptions('recordingReport', options, {
    title: textRule,
    subtitle: textRule,
    isRunning: option.boolean(false),
    reloadSeconds: option.number(undefined, { above: 0 }),
    comparison: comparisonRule,
    pick: pickRule,
  });
  const state = { label: 'State', value: isRunning ? STOPS.running : 'Ended' };
  const { blocks, sections } = hasGoals(recording)
    ? frontPage(new Front('recordingReport', recording, undefined, pick), state, isRunning)
    : recordingPage(new Analysis('recordingReport', recording), state, isRunning, comparison);
  return renderRichPage({
    title: title ?? DEFAULT_TITLE,
    reloadSeconds,
    blocks: [...(subtitle ? [{ note: subtitle }] : []), ...blocks],
    sections: filled(sections),
  });
}
