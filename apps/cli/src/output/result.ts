import type { Result, StopReason } from '@pso/core';
import { brief, count, counted, duration, table } from './text.js';

const MAX_LISTED = 100;
/** With its label, a line fits 80 columns. */
const LINE_WIDTH = 64;

const STOPS: Record<StopReason, string> = {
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

const labelled = (label: string, lines: string[]) => lines.map((line, i): Row => [i ? '' : label, line]);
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

function pointRows(x: unknown): Row[] {
  if (Array.isArray(x)) return numberRows('Best point', x as number[]);
  const variables = Object.entries(x as object);
  const lines = table(variables.slice(0, MAX_LISTED).map(([name, value]) => [name, `= ${String(value)}`]));
  return labelled('Best point', [...lines.trimEnd().replaceAll('  = ', ' = ').split('\n'), ...overflow(variables)]);
}

type Best = Pick<
  Result<unknown>,
  'x' | 'value' | 'feasible' | 'constraints' | 'equalities' | 'standardError' | 'samples'
>;

/** The value and the point are given in full, so that they can be copied. */
export function bestRows({ x, value, feasible, constraints, equalities, standardError, samples }: Best): Row[] {
  const spread =
    standardError === undefined
      ? ''
      : ` ± ${brief(standardError, 2)} (mean and standard error of ${counted(samples!, 'sample')})`;
  return [
    ['Best value', `${value}${spread}${feasible ? '' : ' (not feasible)'}`],
    ...pointRows(x),
    ...numberRows('Constraints', constraints, brief),
    ...numberRows('Equalities', equalities, brief),
  ];
}

export const evaluationsRow = (evaluations: number, failures: number): Row => [
  'Evaluations',
  count(evaluations) + (failures ? `, of which ${count(failures)} failed` : ''),
];

/** What the result itself does not hold. */
export interface RunFacts {
  objective: string;
  method: string;
  /** Of a test problem. */
  known?: { optimum: number; threshold: number };
}

export function formatResult(
  result: Result<unknown>,
  { objective, method, known }: RunFacts,
  elapsedMs: number,
): string {
  const { evaluations, failures, journal, batchSize, parts } = result;
  const [value, ...point] = bestRows(result);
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
    evaluationsRow(evaluations, failures),
    journal?.replayed ? ['Resumed', `${counted(journal.replayed, 'evaluation')} from the journal`] : undefined,
    ['Iterations', count(result.iterations)],
    ['Stopped', `${STOPS[result.stopReason]}, after ${duration(elapsedMs)}`],
    ['Seed', `${result.seed}${batchSize > 1 ? `, with batch size ${batchSize}` : ''}`],
  ];
  const spending = parts.map((part) => [
    part.name,
    count(part.evaluations),
    `${Math.round((100 * part.evaluations) / evaluations)}%`,
    count(part.improvements),
    brief(part.gain),
  ]);
  const header = ['Part', 'Evaluations', 'Share', 'Improvements', 'Gain'];
  return `${table(rows.filter((row) => !!row))}\n${table([header, ...spending], 'lrrrr')}`;
}
