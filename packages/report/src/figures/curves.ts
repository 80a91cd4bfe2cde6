import * as Plot from '@observablehq/plot';
import { refuseExtraArguments } from '@pso/core';
import { convergence, targetShares, type Convergence, type ProblemInfo, type StudyResults } from '@pso/study';
import { studyAxis } from './axis.js';
import { AXIS_HEIGHT, AXIS_STYLE, breakStyle, colourOf, draw, evaluationScale, FRAME_HEIGHT } from './draw.js';
import { leftMarginFor, legend, lineOf, nothingToDraw, quantityOf, scaleOf, type Figure } from './draw.js';

type Point = Convergence['points'][number];

/** At most `decades` long, since the first evaluations are a random sample in which the methods don't differ. */
function evaluationRange(
  curves: readonly { points: readonly { evaluations: number }[] }[],
  decades: number,
): [number, number] {
  const counts = curves.flatMap(({ points }) => points.map(({ evaluations }) => evaluations));
  const last = Math.max(1, ...counts);
  return [Math.max(Math.min(last, ...counts), last >= 300 ? 10 : 1, 10 ** Math.ceil(Math.log10(last) - decades)), last];
}

/** Leaves out the points inside a level stretch. */
function withoutPlateaus(points: readonly Point[]): Point[] {
  const isSame = (a: Point, b: Point | undefined) =>
    a.median === b?.median && a.lowerQuartile === b.lowerQuartile && a.upperQuartile === b.upperQuartile;
  return points.filter((point, i) => !isSame(point, points[i - 1]) || !isSame(point, points[i + 1]));
}

function convergencePlot(problem: ProblemInfo, curves: readonly Convergence[]): Figure {
  const quantity = quantityOf(problem, 'Best value');
  const [first, last] = evaluationRange(curves, 4);
  const series = curves.map(({ points }) => withoutPlateaus(points.filter(({ evaluations }) => evaluations >= first)));
  const values = series.flat().flatMap((point) => [point.lowerQuartile, point.median, point.upperQuartile]);
  // A poor front's hypervolume can be far below 0, which would flatten the curves of good ones.
  const floor = series.some((points) => points.some(({ median }) => median > 0)) ? -1 : -Infinity;
  const axis = studyAxis(problem, values.map(quantity.of), 6, floor);
  const at = (name: keyof Point) => (point: Point) => axis.position(quantity.of(point[name]));
  const marginLeft = leftMarginFor(axis);
  const names = curves.map(({ method }) => method);
  const { marks, marginTop } = legend(names, marginLeft);
  const band = { x: 'evaluations', y1: at('lowerQuartile'), y2: at('upperQuartile'), fillOpacity: 0.14 };
  return draw(problem.name, {
    height: marginTop + FRAME_HEIGHT + AXIS_HEIGHT,
    marginTop,
    marginLeft,
    x: values.length ? evaluationScale(first, last) : { axis: null },
    y: values.length ? scaleOf(axis, quantity) : { axis: null },
    marks: [
      Plot.ruleY(axis.breaks, breakStyle),
      series.map((points, i) => Plot.areaY(points, { ...band, fill: colourOf(i) })),
      series.map((points, i) => Plot.line(points, { x: 'evaluations', y: at('median'), ...lineOf(i) })),
      series.map((points, i) =>
        Plot.dot(points.slice(-1), { x: 'evaluations', y: at('median'), r: 2.5, fill: colourOf(i) }),
      ),
      marks,
      values.length ? null : nothingToDraw(),
    ],
  });
}

/** For each problem, the median of the best value so far against evaluations, in a band between its quartiles. */
export function convergencePlots(results: StudyResults): Figure[] {
  refuseExtraArguments('convergencePlots', arguments, 1);
  const curves = convergence(results);
  return results.problems.map((problem) =>
    convergencePlot(
      problem,
      curves.filter((curve) => curve.problem === problem.name),
    ),
  );
}

/** The share of targets that each method has reached against evaluations, over all problems and seeds. */
export function targetPlot(results: StudyResults): Figure {
  refuseExtraArguments('targetPlot', arguments, 1);
  const curves = targetShares(results);
  const [first, last] = evaluationRange(curves, 5);
  const marginLeft = 54;
  const { marks, marginTop } = legend(results.methods, marginLeft);
  const channels = { x: 'evaluations', y: 'share' };
  return draw('Targets reached, over all problems', {
    height: marginTop + FRAME_HEIGHT + AXIS_HEIGHT,
    marginTop,
    marginLeft,
    x: evaluationScale(first, last),
    y: { domain: [0, 1], ticks: 5, label: 'Share of targets', ...AXIS_STYLE },
    marks: [
      curves.map(({ points }, i) => [
        Plot.line(
          points.filter(({ evaluations }) => evaluations >= first),
          { ...channels, ...lineOf(i) },
        ),
        Plot.dot(points.slice(-1), { ...channels, r: 2.5, fill: colourOf(i) }),
      ]),
      marks,
    ],
  });
}
