import * as Plot from '@observablehq/plot';
import { refuseExtraArguments } from '@pso/core';
import { groupRuns, quantile, type ProblemInfo, type RunRecord, type StudyResults } from '@pso/study';
import { studyAxis } from './axis.js';
import { across, AXIS_HEIGHT, breakStyle, colourOf, draw, fit, INK, nothingToDraw, quantityOf } from './draw.js';
import { rowScale, scaleOf, TITLE_HEIGHT, widthOf, type Figure } from './draw.js';

const ROW_HEIGHT = 30;
/** More dots than this would hide the box. */
const MAX_DOTS = 60;
/** Multiples of it spread evenly, so that equal values stay countable. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

function boxPlot(problem: ProblemInfo, methods: readonly string[], samples: readonly RunRecord[][]): Figure {
  const quantity = quantityOf(problem, 'Final value');
  const values = samples.map((runs) => runs.flatMap(({ value }) => (value === null ? [] : quantity.of(value))));
  const axis = studyAxis(problem, values.flat(), 5);
  const labels = methods.map((method, row) => {
    const [drawn, runs] = [values[row].length, samples[row].length];
    return fit(method, 140) + (drawn < runs ? ` (${drawn}/${runs})` : '');
  });
  const boxes = values.flatMap((sample, row) => {
    const [min, q1, median, q3, max] = [0, 0.25, 0.5, 0.75, 1].map((share) => axis.position(quantile(sample, share)));
    return sample.length ? [{ row, min, q1, median, q3, max }] : [];
  });
  const colour = ({ row }: { row: number }) => colourOf(row);
  const dots = values.map((sample, row) =>
    Plot.dot(sample.length > MAX_DOTS ? [] : sample, {
      x: axis.position,
      y: (_, i) => row + 0.44 * (((0.5 + i * GOLDEN) % 1) - 0.5),
      r: 1.8,
      fill: colourOf(row),
      fillOpacity: 0.75,
    }),
  );
  return draw(problem.name, {
    height: TITLE_HEIGHT + ROW_HEIGHT * (methods.length + 0.2) + AXIS_HEIGHT,
    marginTop: TITLE_HEIGHT,
    marginLeft: 16 + Math.max(...labels.map(widthOf)),
    x: boxes.length ? scaleOf(axis, quantity) : { axis: null },
    y: rowScale(labels, 0.6),
    color: { type: 'identity' },
    marks: [
      Plot.ruleX(axis.breaks, breakStyle),
      Plot.ruleY(boxes, { y: 'row', x1: 'min', x2: 'q1', stroke: colour }),
      Plot.ruleY(boxes, { y: 'row', x1: 'q3', x2: 'max', stroke: colour }),
      ['min', 'max'].map((x) => Plot.ruleX(boxes, { x, ...across(0.14), stroke: colour })),
      Plot.rect(boxes, { x1: 'q1', x2: 'q3', ...across(0.32), fill: colour, fillOpacity: 0.2, stroke: colour }),
      dots,
      Plot.ruleX(boxes, { x: 'median', ...across(0.32), stroke: INK, strokeWidth: 1.8 }),
      boxes.length ? null : nothingToDraw(),
    ],
  });
}

/** For each problem, the final values: quartiles and median, whiskers to the extremes, and up to 60 runs as dots. */
export function boxPlots(results: StudyResults): Figure[] {
  refuseExtraArguments('boxPlots', arguments, 1);
  const { problems, methods } = results;
  const runsOf = groupRuns(results);
  return problems.map((problem) =>
    boxPlot(
      problem,
      methods,
      methods.map((method) => runsOf(problem.name, method)),
    ),
  );
}
