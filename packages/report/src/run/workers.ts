import type { Analysis } from '../analysis/analysis.js';
import { regrouped } from '../analysis/record/timeline.js';
import { brief, count, counted, percent } from '../analysis/words.js';
import { shareColumns } from '../figures/bars.js';
import { linearScale } from '../figures/scales.js';
import type { RichBlock, Statement } from '../html/page.js';

const COLUMNS = 50;
const UNITS: [name: string, ms: number][] = [
  ['h', 3_600_000],
  ['min', 60_000],
  ['s', 1000],
  ['ms', 1],
];

/** The largest unit of which a time has at least two. */
const unitOf = (ms: number) => UNITS.find(([, size]) => ms >= 2 * size) ?? UNITS.at(-1)!;

const rounded = (number: number) => brief(Number(number.toPrecision(3)));

function timeText(ms: number): string {
  const [name, size] = unitOf(ms);
  return `${rounded(ms / size)} ${name}`;
}

export function workersFinding(analysis: Analysis): Statement | undefined {
  const load = analysis.workload();
  if (!load) return undefined;
  const { workers, busyShare, busyMs, wallMs, evaluations } = load;
  const text =
    `${rounded(workers)} ${rounded(workers) === '1' ? 'worker was' : 'workers were'} busy ${percent(busyShare)} of the ` +
    `time, over ${timeText(wallMs)}. An evaluation took ${timeText(busyMs / evaluations)} on average.`;
  return { topic: 'Workers', text };
}

export function workersSection(analysis: Analysis): RichBlock[] {
  const load = analysis.workload();
  if (!load) return [];
  const { periods, evaluations } = analysis.data;
  const [unit, size] = unitOf(load.wallMs);
  const groups = regrouped(periods, COLUMNS, ({ wallMs }) => wallMs).filter(({ availableMs }) => availableMs > 0);
  let time = 0;
  const columns = groups.map(({ wallMs, busyMs, availableMs }) => {
    const from = time;
    time += wallMs / size;
    return { from, to: time, share: Math.min(1, busyMs / availableMs) };
  });
  const figure = shareColumns('Workers that had a point', linearScale(`Time (${unit})`, [0, time]), 'Busy', columns, 0);
  const part =
    load.evaluations < evaluations
      ? ` This covers the ${counted(load.evaluations, 'evaluation')} that were timed, of ${count(evaluations)}.`
      : '';
  const note =
    'A worker is idle while the method chooses points, while it waits for the rest of a batch, and when the method has ' +
    'fewer points than there are workers. The steady schedule does not wait for batches.';
  return [workersFinding(analysis)!.text + part, { figures: [figure] }, { note }];
}
