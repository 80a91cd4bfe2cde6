import type { Part } from '@pso/core';
import { evenlyPicked } from '../analysis/statistics.js';

import type { Figure } from '../figures/draw.js';
import { linearScale } from '../figures/scales.js';
import { scatterPlot } from '../figures/scatter.js';
import type { Cell, Table } from '../tables/table.js';
import { dotsOf, type View } from './view.js';

const MAX_DOTS = 1200;

/** A uniform sample of the values, in their order. It shows the search's restarts. */
export function evaluationsPlot(view: View): Figure {
  const { succeeded, stopped, evaluations, best } = view.analysis.data;
  const points = evenlyPicked(succeeded, MAX_DOTS);
  const noun = stopped.length ? 'complete evaluation' : 'evaluation';
  return scatterPlot({
    title: points.length < succeeded.length ? `A sample of the ${noun}s` : `Each ${noun}`,
    x: linearScale('Evaluations', [0, evaluations]),
    y: view.valueScale,
    ...dotsOf(points, ({ evaluation, value }) => [evaluation, value]),
    ticks: view.failures.map(({ evaluation }) => evaluation),
    rings: best ? [[best.evaluation, best.value]] : [],
  });
}

const PROGRESS_NOTE =
  "Progress is a part's share of the decades by which the distance from the final best value shrank, from the best of " +
  'the first ten evaluations on.';

export function partsTable(parts: readonly Part[], progress: ReadonlyMap<string, number> | undefined): Table {
  const progressOf = (name: string): Cell[] => (progress?.size ? [Math.round(100 * (progress.get(name) ?? 0))] : []);
  return {
    title: 'Who did the work',
    note: progress?.size ? PROGRESS_NOTE : undefined,
    columns: ['Part', 'Evaluations', 'Improvements', ...(progress?.size ? ['Progress, %'] : [])],
    rows: parts.map(({ name, evaluations, improvements }) => [name, evaluations, improvements, ...progressOf(name)]),
  };
}
