import { namesOf, type Goals, type Result, type Schedule, type StopReason, type Values } from '@pso/core';
import type { KeptFolders, RuleNames } from '@pso/node';
import { describeComparison, describeSteps, reviewRun, type Finding, type Recording } from '@pso/report/analysis';
import { count, counted } from '@pso/table/text';
import { infoLines } from './info.js';
import { brief, duration, table } from './text.js';

const MAX_LISTED = 100;
/** With its label, a line fits 80 columns. */
const LINE_WIDTH = 64;

export const STOPS: Record<StopReason | 'maxSteps', string> = {
  maxSteps: 'the steps were spent',
  maxEvaluations: 'the evaluations were spent',
  maxIterations: 'the iterations were spent',
  target: 'the target was reached',
  maxTime: 'the time was up',
  stall: 'the best value stalled',
  aborted: 'interrupted',
  exhausted: 'no new point was left to try',
  error: 'by an error',
  running: 'not yet',
};

export type Row = [label: string, text: string];

export const labelled = (label: string, lines: string[]) => lines.map((line, i): Row => [i ? '' : label, line]);
const overflow = ({ length }: unknown[]) =>
  length > MAX_LISTED ? [`… and ${count(length - MAX_LISTED)} more, which --json gives`] : [];

function numberRows(label: string, numbers: number[] = [], show: (value: number) => string = String): Row[] {
  const lines: string[] = [];
  for (const text of numbers.slice(0, MAX_LISTED).map((value) => show(value))) {
    if (lines.length && lines.at(-1)!.length + text.length < LINE_WIDTH) lines[lines.length - 1] += `, ${text}`;
    else lines.push(text);
  }
  return labelled(label, [...lines.map((line, i) => (i < lines.length - 1 ? `${line},` : line)), ...overflow(numbers)]);
}

export function pointRows(label: string, x: unknown): Row[] {
  if (Array.isArray(x)) return numberRows(label, x as number[]);
  const variables = Object.entries(x as object);
  const lines = table(variables.slice(0, MAX_LISTED).map(([name, value]) => [name, `= ${String(value)}`]));
  return labelled(label, [...lines.trimEnd().replaceAll('  = ', ' = ').split('\n'), ...overflow(variables)]);
}

/** There may be thousands, so only `--json` lists them. */
function describeResiduals(residuals: number[]): string {
  const meanSquare = residuals.reduce((sum, residual) => sum + residual ** 2, 0) / residuals.length;
  return `${count(residuals.length)}, with a root mean square of ${brief(Math.sqrt(meanSquare))}`;
}

type Best = Pick<
  Result<unknown>,
  'x' | 'value' | 'feasible' | 'constraints' | 'equalities' | 'residuals' | 'info' | 'standardError' | 'samples'
>;

/** A table of the constraints with their margins. Numbers that have no names are only listed. */
function constraintRows(numbers: Values = [], ruleNames?: RuleNames): Row[] {
  if (Array.isArray(numbers) && !ruleNames?.constraints.length)
    return numberRows('Constraints', numbers as number[], brief);
  const names = namesOf('constraints', numbers, ruleNames?.constraints);
  const marginOf = (number: number) =>
    number === 0 ? 'met, with no margin' : `${number < 0 ? 'met' : 'missed'} by ${brief(Math.abs(number))}`;
  return namedRows('Constraints', names, Object.values(numbers).map(marginOf));
}

function equalityRows(numbers: Values = [], ruleNames?: RuleNames): Row[] {
  if (Array.isArray(numbers) && !ruleNames?.equalities.length)
    return numberRows('Equalities', numbers as number[], brief);
  const names = namesOf('equalities', numbers, ruleNames?.equalities);
  return namedRows(
    'Equalities',
    names,
    Object.values(numbers).map((number) => `off by ${brief(Math.abs(number))}`),
  );
}

function namedRows(label: string, names: string[], texts: string[]): Row[] {
  const lines = table(names.slice(0, MAX_LISTED).map((name, k) => [name.replace(/\s+/g, ' '), texts[k]]));
  return labelled(label, [...lines.split('\n').slice(0, -1), ...overflow(names)]);
}

/** What an evaluation has besides its point and its value. */
export function outputRows({ constraints, equalities, residuals, info }: Partial<Best>, ruleNames?: RuleNames): Row[] {
  const outputs = infoLines(info);
  return [
    ...constraintRows(constraints, ruleNames),
    ...equalityRows(equalities, ruleNames),
    ...labelled('Residuals', residuals ? [describeResiduals(residuals)] : []),
    ...labelled('Info', [...outputs.slice(0, MAX_LISTED), ...overflow(outputs)]),
  ];
}

/** The value and the point are given in full, so that they can be copied. */
export function bestRows(best: Best, ruleNames: RuleNames | undefined): Row[] {
  const { x, value, feasible, standardError, samples } = best;
  const spread =
    standardError === undefined
      ? ''
      : ` ± ${brief(standardError, 2)} (mean and standard error of ${counted(samples!, 'sample')})`;
  return [
    ['Best value', `${value}${spread}${feasible ? '' : ' (not feasible)'}`],
    ...pointRows('Best point', x),
    ...outputRows(best, ruleNames),
  ];
}

export const evaluationsRow = (evaluations: number, failures: number): Row => [
  'Evaluations',
  count(evaluations) + (failures ? `, of which ${count(failures)} failed` : ''),
];

export const comparisonRows = ({ comparison }: Pick<Result, 'comparison'>) =>
  labelled('Baseline', describeComparison(comparison));

export const stepsRows = (counts: Pick<Result, 'steps' | 'stoppedEarly' | 'stepsSaved'>) =>
  labelled('Steps', describeSteps(counts));

export function seedRows(seed: string, schedule: Schedule | undefined): Row[] {
  const steady = 'steady, so the seed alone may not repeat the run. A journal does';
  return schedule === 'steady'
    ? [
        ['Seed', seed],
        ['Schedule', steady],
      ]
    : [['Seed', seed]];
}

/** What the result of any run tells of its course. */
type Course = Omit<Result, 'x' | 'value' | 'history' | 'almostFeasible'>;

function sparedRow({ subjectTo }: Course): Row | undefined {
  if (!subjectTo?.rejected) return undefined;
  return ['Spared', `${counted(subjectTo.rejected, 'point')} that missed --subject-to`];
}

function knownRow({ known }: Course, remark: string): Row | undefined {
  return (
    known && ['Known', `${count(known.used)} used, ${count(known.leftOut)} left out as outside the space${remark}`]
  );
}

function isKnownUnbeaten({ known, parts, samples, feasible }: Result<unknown>): boolean {
  return feasible && !!known?.used && !samples && parts.every((part) => part.improvements === 0);
}

function workersRow({ batchSize }: Course, { schedule, concurrency, idleShare }: RunFacts): Row | undefined {
  if (schedule === 'steady') {
    const advice = `only ${batchSize} of ${concurrency} had a point at a time. Try --batch-size ${concurrency}`;
    return batchSize < concurrency ? ['Workers', advice] : undefined;
  }
  if (idleShare === undefined) return undefined;
  return ['Workers', `idle ${Math.round(100 * idleShare)}% of the time, waiting for a batch. Try --schedule steady`];
}

function precisionRows({ precision, samples }: Result<unknown>): Row[] {
  if (!precision) return [];
  const advice = {
    noisy: samples ? undefined : 'The best value is partly luck. Add --noise for a mean',
    rounded: "If the objective's input or output is cut to a few digits, use more",
    rough: 'If it has a solver, a tighter tolerance gives a finer answer',
  }[precision.kind];
  const finding = `${precision.kind} at about ${brief(precision.error, 1)}, in the value's own units`;
  return labelled('Precision', advice ? [finding, advice] : [finding]);
}

/** A line for each finding that calls for action. */
export function findingsText(findings: readonly Finding[]): string {
  const rows = findings.map(({ topic, text, advice }): Row => [topic, `${text} ${advice}`]);
  return rows.length ? `\n${table(rows)}` : '';
}

/** A run without a recording has no `progress`, nor has one with several objectives. */
export function partsText({ parts, evaluations }: Course, progress?: ReadonlyMap<string, number>): string {
  if (parts.length === 0) return '';
  const percent = (share = 0) => `${Math.round(100 * share)}%`;
  const rows = parts.map((part) => [
    part.name,
    count(part.evaluations),
    percent(part.evaluations / evaluations),
    count(part.improvements),
    ...(progress ? [progress.size ? percent(progress.get(part.name)) : '–'] : []),
  ]);
  const headings = ['Part', 'Evaluations', 'Share', 'Improvements', ...(progress ? ['Progress'] : [])];
  return `\n${table([headings, ...rows], 'lrrrr')}`;
}

/** What the result itself does not hold. */
export interface RunFacts {
  objective: string;
  method: string;
  /** If there are several objectives. */
  goals?: Goals;
  /** The variables' names, unless the space is an array. */
  names?: string[];
  ruleNames?: RuleNames;
  /** Those that a program's run has kept. */
  folders?: KeptFolders;
  /** Of a test problem. */
  known?: { optimum: number; threshold: number };
  concurrency: number;
  schedule?: Schedule;
  /** Says so if another release or engine began the journal. */
  otherWriter?: string;
  /** The share of their time that workers waited for the rest of a batch, if it was large. */
  idleShare?: number;
  /** What was kept of the evaluations, unless the run was cut off and has neither a report nor a journal. */
  recording?: Recording;
}

/** The rows on how a run went. `knownRemark` ends that on the known evaluations. */
export function courseRows(result: Course, facts: RunFacts, elapsedMs: number, knownRemark = ''): Row[] {
  const { evaluations, failures, journal, batchSize, stopReason } = result;
  const stop = facts.goals && stopReason === 'stall' ? 'the hypervolume stalled' : STOPS[stopReason];
  const rows: (Row | undefined)[] = [
    evaluationsRow(evaluations, failures),
    ...stepsRows(result),
    sparedRow(result),
    knownRow(result, knownRemark),
    journal?.replayed ? ['Resumed', `${counted(journal.replayed, 'evaluation')} from the journal`] : undefined,
    ['Iterations', count(result.iterations)],
    ['Stopped', `${stop}, after ${duration(elapsedMs)}`],
    ...seedRows(`${result.seed}${batchSize > 1 ? `, with batch size ${batchSize}` : ''}`, facts.schedule),
    workersRow(result, facts),
  ];
  return rows.filter((row) => !!row);
}

function almostFeasibleRows({ almostFeasible }: Result<unknown>): Row[] {
  if (!almostFeasible) return [];
  const finding = `a value of ${brief(almostFeasible.value, 6)} misses the constraints by only a hair`;
  return labelled('Almost', [finding, `at ${JSON.stringify(almostFeasible.x)}`]);
}

export function formatResult(result: Result<unknown>, facts: RunFacts, elapsedMs: number): string {
  const { objective, method, known } = facts;
  const [value, ...point] = bestRows(result, facts.ruleNames);
  const verdict = known && result.feasible && result.value <= known.threshold ? 'solved' : 'not solved';
  const rows: (Row | undefined)[] = [
    ['Objective', objective],
    ['Method', method],
    value,
    known && [
      'Optimum',
      `${brief(known.optimum, 10)}: ${verdict}, taking ${brief(known.threshold, 12)} or less as success`,
    ],
    ...point,
    ...comparisonRows(result),
    ...courseRows(result, facts, elapsedMs, isKnownUnbeaten(result) ? '. The best point is a known one' : ''),
    ...precisionRows(result),
    ...almostFeasibleRows(result),
  ];
  const review = facts.recording && reviewRun(facts.recording, result);
  // A test problem that is solved leaves nothing to do.
  const findings = verdict === 'solved' ? [] : (review?.findings ?? []);
  return table(rows.filter((row) => !!row)) + partsText(result, review?.progress) + findingsText(findings);
}
