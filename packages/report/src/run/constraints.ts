import type { Limit } from '../analysis/constraints.js';
import { feasibilityFinding } from '../analysis/findings.js';
import { unstoppedCount } from '../analysis/record/data.js';
import { ascending, itemAt } from '../analysis/statistics.js';
import { percent } from '../analysis/words.js';
import type { Figure } from '../figures/draw.js';
import { linearScale } from '../figures/scales.js';
import { scatterPlot } from '../figures/scatter.js';
import type { RichBlock } from '../html/page.js';
import type { Table } from '../tables/table.js';
import { dotsOf, type View } from './view.js';

const MAX_PLOTS = 6;
/** A plot's scale spans the points between these quantiles, and 0. */
const SPAN = [0.03, 0.9];

function limitTable(limits: readonly Limit[]): Table {
  return {
    title: 'Constraints at the best point',
    note:
      'A constraint is met at 0 or less, and binds if the best point is at its edge. The last column is the best value ' +
      'among the points that missed no other constraint, where that beats the best point.',
    columns: ['Constraint', 'Value', 'State', 'Missed by', 'Best without it'],
    rows: limits.map(({ name, value, state, missedShare, valueWithout }) => [
      name,
      value,
      state === 'binds' || state === 'missed' ? { value: state, mark: 'best' } : state,
      missedShare === undefined ? null : `${percent(missedShare)} of points`,
      valueWithout === undefined ? null : { value: valueWithout, digits: 6 },
    ]),
  };
}

function tradeOff(view: View, { name, column, value }: Limit): Figure {
  const misses = ascending(view.points.map(({ misses }) => misses[column]).filter(Number.isFinite));
  return scatterPlot({
    title: `The value against ${name}`,
    x: linearScale(name, [0, value, ...SPAN.map((share) => itemAt(misses, share))]),
    y: view.valueScale,
    ...dotsOf(view.points, (point) => [point.misses[column] ?? NaN, point.value]),
    rules: [0],
    rings: [[value, view.analysis.answer!.value]],
  });
}

export function constraintsSection(view: View): RichBlock[] {
  const { analysis } = view;
  const limits = analysis.limits();
  if (limits.length === 0) return [];
  const pressing = limits.filter(({ isEquality, state, missedShare }) => {
    const isActive = state === 'binds' || state === 'missed';
    return isActive && !isEquality && missedShare !== undefined;
  });
  const figures = pressing.slice(0, MAX_PLOTS).map((limit) => tradeOff(view, limit));
  const { data } = analysis;
  const judged = unstoppedCount(data);
  const subject = judged < data.evaluations ? 'the evaluations that were not stopped' : 'evaluations';
  const share = judged ? ` ${percent(data.feasibles / judged)} of ${subject} were feasible.` : '';
  const note = 'The constraint is met left of the dashed line. Hollow dots are not feasible.';
  return [
    (feasibilityFinding(analysis)?.text ?? '') + share,
    limitTable(limits),
    ...(figures.length ? [{ figures }, { note }] : []),
  ];
}
