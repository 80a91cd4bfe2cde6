import { failuresFinding } from '../analysis/findings.js';
import type { Point, RunData } from '../analysis/record/data.js';
import { regrouped } from '../analysis/record/timeline.js';
import { evenlyPicked } from '../analysis/statistics.js';
import { count, percent } from '../analysis/words.js';
import { shareColumns } from '../figures/bars.js';
import type { Figure } from '../figures/draw.js';
import { linearScale } from '../figures/scales.js';
import { scatterPlot, type Pair } from '../figures/scatter.js';
import type { RichBlock } from '../html/page.js';
import type { Table } from '../tables/table.js';
import type { View } from './view.js';

const COLUMNS = 25;
const MIN_COLUMN_EVALUATIONS = 8;
const STOPPED_DOTS = 200;
const FAILURE_SERIES = 1;

function causes({ failureKinds }: RunData): Table {
  return {
    title: 'Why they failed',
    note: 'Messages that differ only in their numbers count together, under the first. First and last are evaluations.',
    columns: ['Count', 'First', 'Last', 'Message'],
    rows: failureKinds.map(({ message, count, first, last }) => [count, first, last, message]),
  };
}

function overTime({ periods, evaluations }: RunData): Figure {
  const groups = regrouped(
    periods,
    Math.min(COLUMNS, evaluations / MIN_COLUMN_EVALUATIONS),
    (period) => period.evaluations,
  );
  const columns = groups.map(({ start, evaluations, failures }) => ({
    from: start,
    to: start + evaluations,
    share: failures / evaluations,
  }));
  return shareColumns(
    'When they failed',
    linearScale('Evaluations', [0, evaluations]),
    'Failed',
    columns,
    FAILURE_SERIES,
  );
}

/** Across the variables that bound the failing region, or else the first two. One variable is drawn against time. */
function whereabouts(view: View): Figure[] {
  const { analysis } = view;
  const conditions = analysis.failureRegion()?.conditions ?? [];
  const [a, b] = new Set([...conditions.map(({ variable }) => variable), ...analysis.wholeRegion().varied]);
  if (a === undefined) return [];
  const place = (point: Point): Pair => [
    view.along(a, point),
    b === undefined ? point.evaluation : view.along(b, point),
  ];
  const edges = conditions.filter(({ variable, relation }) => variable === a && relation !== '=');
  const plot = scatterPlot({
    title: 'Where they failed',
    x: view.scaleOf(a),
    y: b === undefined ? linearScale('Evaluations', [0, analysis.data.evaluations]) : view.scaleOf(b, true),
    dots: view.points.map(place),
    faintDots: evenlyPicked(analysis.data.stopped, STOPPED_DOTS).map(place),
    crosses: view.failures.map(place),
    rules: edges.map(({ number }) => number),
  });
  return [plot];
}

export function failuresSection(view: View): RichBlock[] {
  const { analysis } = view;
  const { data } = analysis;
  if (data.failures === 0) return [];
  const region = analysis.failureRegion();
  const coverage = region
    ? ` That region holds ${percent(region.coverage)} of the ${count(data.failures)} failures.`
    : '';
  const howToRead =
    'Crosses failed, and dots gave a value. If the failures came all at one time, their cause may be an outage, and ' +
    'their place only where the search then was.';
  return [
    failuresFinding(analysis)!.text + coverage,
    { figures: [...whereabouts(view), overTime(data)] },
    { note: howToRead + (data.stopped.length ? ' Hollow dots were stopped early.' : '') },
    causes(data),
  ];
}
