import * as Plot from '@observablehq/plot';
import type { Improvement } from '@pso/core';
import type { ProblemInfo } from '@pso/study';
import { axisFor } from './axis.js';
import { AXIS_HEIGHT, breakStyle, colourOf, draw, evaluationScale, FRAME_HEIGHT, leftMarginFor } from './draw.js';
import { legend, lineOf, nothingToDraw, quantityOf, scaleOf, TITLE_HEIGHT, WIDTH, type Figure } from './draw.js';

type Step = Pick<Improvement, 'evaluations' | 'value' | 'feasible'>;

/** The first improvement, and the last in each pixel of a logarithmic axis. */
function thinned(history: readonly Step[], total: number): Step[] {
  const pixel = (i: number) => Math.floor((WIDTH * Math.log(history[i].evaluations)) / Math.log(total + 1));
  return history.filter((_, i) => i === 0 || i === history.length - 1 || pixel(i) !== pixel(i + 1));
}

/** One run's best value against evaluations. The time before a feasible point is a line of its own. */
export function historyPlot(
  history: readonly Step[],
  evaluations: number,
  problem: Pick<ProblemInfo, 'goal' | 'optimum'>,
): Figure {
  const quantity = quantityOf(problem, 'Best value');
  const phases = [true, false].map((feasible) =>
    thinned(
      // A known point has its place at 0, which a logarithmic axis lacks.
      history
        .filter((entry) => entry.feasible === feasible)
        .map((entry) => ({ ...entry, evaluations: Math.max(1, entry.evaluations) })),
      evaluations,
    ),
  );
  const ends = [evaluations, phases[0][0]?.evaluations ?? evaluations];
  const series = phases.map((steps, i) => (steps.length ? [...steps, { ...steps.at(-1)!, evaluations: ends[i] }] : []));
  const axis = axisFor(
    series.flat().map(({ value }) => quantity.of(value)),
    7,
  );
  const marginLeft = leftMarginFor(axis);
  const { marks, marginTop } = phases[1].length
    ? legend(['feasible', 'not yet feasible'], marginLeft)
    : { marks: [], marginTop: TITLE_HEIGHT };
  const channels = { x: 'evaluations', y: ({ value }: Step) => axis.position(quantity.of(value)) };
  return draw('Best so far', {
    height: marginTop + FRAME_HEIGHT + AXIS_HEIGHT,
    marginTop,
    marginLeft,
    x: evaluationScale(1, Math.max(1, evaluations)),
    y: history.length ? scaleOf(axis, quantity) : { axis: null },
    marks: [
      Plot.ruleY(axis.breaks, breakStyle),
      series.map((steps, i) => Plot.line(steps, { ...channels, ...lineOf(i), curve: 'step-after' })),
      Plot.dot(series[0].slice(-1), { ...channels, r: 3, fill: colourOf(0) }),
      marks,
      history.length ? null : nothingToDraw(),
    ],
  });
}
