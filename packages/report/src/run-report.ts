import {
  option,
  OptionError,
  readOptions,
  refuseExtraArguments,
  type Goal,
  type JsonValue,
  type Result,
  type Schedule,
} from '@pso/core';
import { historyPlot } from './figures/history.js';
import { renderPage } from './html/page.js';
import { textRule } from './study-report.js';
import type { Cell, Table } from './tables/table.js';

/** The options of {@link runReport}. */
export interface RunReportOptions {
  /** The heading. Default `Optimization run`. */
  title?: string;
  /** The run's direction. Default `minimize`. */
  goal?: Goal;
  /** The best possible value. If it is given, the plot shows the distance from it. Default none. */
  optimum?: number;
  /** The run's schedule, which decides what repeats it. Default `batches`. */
  schedule?: Schedule;
  /** The command that repeats the run. Default none. */
  command?: string;
  /** The run's settings, as a text or as plain data. Default none. */
  settings?: unknown;
}

/** A longer list is cut short. */
const MAX_ROWS = 1000;
const STEADY_NOTE =
  'The schedule was steady, so the seed repeats the run only if its evaluations finish in the same order. ' +
  'A journal records that order, and replays the run exactly.';

function listTable(title: string, heading: string, entries: readonly [string, unknown][]): Table {
  return {
    title,
    ...(entries.length > MAX_ROWS && { note: `The first ${MAX_ROWS} of ${entries.length}.` }),
    columns: [heading, 'Value'],
    rows: entries.slice(0, MAX_ROWS).map(([name, value]) => [name, String(value)]),
  };
}

const numbered = (name: string, values: readonly unknown[] = []) =>
  values.map((value, i): [string, unknown] => [`${name}[${i}]`, value]);

function infoTable(info: JsonValue): Table {
  const isRecord = typeof info === 'object' && info !== null && !Array.isArray(info);
  const fields = Object.entries(isRecord ? info : { info });
  const asText = (field: JsonValue) => (typeof field === 'string' ? field : JSON.stringify(field));
  return listTable(
    'Other outputs at the best point',
    'Output',
    fields.map(([name, field]) => [name, asText(field)]),
  );
}

/** One run as an HTML file that works offline. The run needs `history: true`. */
export function runReport(result: Result<unknown>, options?: RunReportOptions): string {
  refuseExtraArguments('runReport', arguments, 2);
  const { title, goal, optimum, schedule, command, settings } = readOptions('runReport', options, {
    title: textRule,
    goal: option.oneOf('minimize', ['minimize', 'maximize']),
    optimum: option.number(undefined),
    schedule: option.oneOf('batches', ['batches', 'steady']),
    command: textRule,
    settings: (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value, null, 2)),
  });
  if (!Array.isArray(result?.history)) {
    throw new OptionError('runReport: the result has no history. Make the run with history: true.');
  }
  const { x, value, feasible, evaluations, iterations, failures, stopReason, seed, batchSize, parts } = result;
  const facts = {
    'Best value': value,
    'Standard error': result.standardError,
    Feasible: feasible ? 'yes' : 'no',
    Goal: goal,
    Evaluations: evaluations,
    'Failed evaluations': failures,
    'Known evaluations used': result.known?.used,
    'Known evaluations left out': result.known?.leftOut,
    Iterations: iterations,
    'Stopped by': stopReason,
  };
  const known = Object.entries(facts).filter(([, fact]) => fact !== undefined);
  const limits = [...numbered('constraints', result.constraints), ...numbered('equalities', result.equalities)];
  const spending: Table = {
    title: 'Who spent the evaluations',
    note: 'The gain is how far a part moved the best feasible value.',
    columns: ['Part', 'Evaluations', 'Improvements', 'Gain'],
    rows: parts.map((part): Cell[] => [part.name, part.evaluations, part.improvements, part.gain]),
  };
  return renderPage({
    title: title ?? 'Optimization run',
    blocks: feasible ? [] : [{ warning: 'The run found no feasible point.' }],
    sections: [
      { title: 'Convergence', blocks: [historyPlot(result.history, evaluations, { goal, optimum })] },
      {
        title: 'Result',
        blocks: [
          listTable('Outcome', 'Measure', known),
          spending,
          listTable('Best point', 'Variable', Array.isArray(x) ? numbered('x', x) : Object.entries(x as object)),
          ...(limits.length ? [listTable('Constraints at the best point', 'Constraint', limits)] : []),
          ...(result.info === undefined ? [] : [infoTable(result.info)]),
        ],
      },
      {
        title: 'Repeat it',
        blocks: [
          `The seed was ${seed}, and the batch size ${batchSize}.`,
          ...(schedule === 'steady' ? [STEADY_NOTE] : []),
          ...[command, settings].flatMap((code) => (code ? [{ code }] : [])),
        ],
      },
    ],
  });
}
