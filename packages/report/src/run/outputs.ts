import type { Point } from '../analysis/record/data.js';
import { rankCorrelation } from '../analysis/statistics.js';
import { listDimension } from '../analysis/variables.js';
import { listed } from '../analysis/words.js';
import { withMinus } from '../figures/axis.js';
import type { Figure } from '../figures/draw.js';
import { sampleScale, variableScale } from '../figures/scales.js';
import { scatterPlot } from '../figures/scatter.js';
import type { RichBlock } from '../html/page.js';
import { dotsOf, strewn, type View } from './view.js';

const OPEN_PLOTS = 6;
/** A text with more values than this is a label or a log. */
const MAX_LEVELS = 8;
/** Fewer points give no correlation worth stating. */
const MIN_CORRELATED = 20;

/** Nothing for an output that never changes, or is a text with many values. */
function outputPlot(view: View, name: string, column: number): Figure | undefined {
  const { analysis } = view;
  const hasIt = ({ outputs }: Point) => outputs[column] !== undefined;
  const points = view.points.filter(hasIt);
  const distinct = [...new Set(points.map(({ outputs }) => outputs[column]!))];
  const isNumeric = distinct.every((output) => typeof output === 'number');
  if (distinct.length < 2 || (!isNumeric && distinct.length > MAX_LEVELS)) return undefined;
  // With noise, the answer need not be the best single evaluation.
  const best = analysis.result?.samples ? [] : [analysis.data.best!].filter(hasIt);
  const plot = (title: string, x: View['valueScale'], along: (point: Point) => number) => {
    const pairOf = (point: Point) => [along(point), point.value] as const;
    return scatterPlot({ title, x, y: view.valueScale, ...dotsOf(points, pairOf), rings: best.map(pairOf) });
  };

  if (!isNumeric) {
    const dimension = listDimension(name, distinct.sort());
    const along = (point: Point) => strewn(dimension, distinct.indexOf(point.outputs[column]!), point);
    return plot(name, variableScale(dimension, []), along);
  }
  const along = ({ outputs }: Point) => Number(outputs[column]);
  const spread = analysis.spread().filter(hasIt);
  const correlation = rankCorrelation(
    spread.map(along),
    spread.map(({ value }) => value),
  );
  const strength = spread.length < MIN_CORRELATED ? '' : ` (rank correlation ${withMinus(correlation.toFixed(2))})`;
  return plot(name + strength, sampleScale(name, (spread.length > 1 ? spread : points).map(along)), along);
}

export function outputsSection(view: View): RichBlock[] {
  const { outputNames } = view.analysis.data;
  const plots = outputNames.map((name, column) => outputPlot(view, name, column));
  const figures = plots.filter((plot) => !!plot);
  if (figures.length === 0) return [];
  const more = figures.slice(OPEN_PLOTS);
  const undrawn = outputNames.filter((_, column) => !plots[column]);
  const note =
    "The value against each output in the objective's info. A correlation is that of the points that lie apart." +
    (undrawn.length ? ` Not drawn, as constant or free text: ${listed(undrawn, undrawn.length)}.` : '');
  return [
    { figures: figures.slice(0, OPEN_PLOTS) },
    ...(more.length ? [{ folded: `${more.length} more`, blocks: [{ figures: more }] }] : []),
    { note },
  ];
}
