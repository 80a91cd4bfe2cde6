import * as Plot from '@observablehq/plot';
import type { Analysis } from '../analysis/analysis.js';
import { curveOf, type Curve } from '../analysis/record/curves.js';
import { signOf } from '../analysis/record/data.js';
import {
  AXIS_HEIGHT,
  colourOf,
  draw,
  FRAME_HEIGHT,
  leftMarginFor,
  legend,
  lineOf,
  type Figure,
} from '../figures/draw.js';
import { linearScale, plotScale, sampleScale } from '../figures/scales.js';
import type { RichBlock } from '../html/page.js';

const SERIES = ['best', 'stopped early', 'complete'];
const [BEST, STOPPED, COMPLETE] = SERIES.keys();
const THIN_LINE = { strokeWidth: 0.8, strokeOpacity: 0.6 };
const BOLD_LINE = { strokeWidth: 2.2 };

function curvesPlot({ data, answer }: Analysis): Figure {
  const { complete, stopped } = data.curves;
  // A mean of noisy samples has no curve, so the best single evaluation stands for it.
  const course = answer?.stepwise ?? data.best?.stepwise;
  const best = course ? [curveOf(course.values)] : [];
  const points = [...complete, ...stopped, ...best].flat();
  const x = linearScale('Step', [1, ...points.map(([step]) => step)]);
  const wholeSteps = new Map([...x.ticks].filter(([, text]) => !text.includes('.')));
  const y = sampleScale(
    'Value so far',
    points.map(([, value]) => value),
    signOf(data),
  );
  const place = (curve: Curve) =>
    curve.filter(([, value]) => !Number.isNaN(value)).map(([step, value]) => [x.position(step), y.position(value)]);
  const lines = (curves: Curve[], series: number, style: Plot.LineOptions) =>
    curves.map((curve) => Plot.line(place(curve), { ...lineOf(series), ...style }));
  const ends = stopped.flatMap((curve) => place(curve).slice(-1));
  const marginLeft = leftMarginFor(y);
  const { marks, marginTop } = legend(SERIES, marginLeft);
  return draw('The curves of the evaluations', {
    height: marginTop + FRAME_HEIGHT + AXIS_HEIGHT,
    marginTop,
    marginLeft,
    x: plotScale({ ...x, ticks: wholeSteps }),
    y: plotScale(y),
    marks: [
      lines(complete, COMPLETE, THIN_LINE),
      lines(stopped, STOPPED, THIN_LINE),
      Plot.dot(ends, { r: 1.8, fill: colourOf(STOPPED) }),
      lines(best, BEST, BOLD_LINE),
      marks,
    ],
  });
}

export function stepsSection(analysis: Analysis): RichBlock[] {
  const { complete, stopped } = analysis.data.curves;
  if (complete.length + stopped.length === 0) return [];
  const note =
    `It shows ${complete.length} complete and ${stopped.length} stopped evaluations, each kind sampled if there ` +
    'were many. A dot marks a stop. A stopped evaluation has no final value, so the other plots of values leave it out.';
  return [curvesPlot(analysis), { note }];
}
