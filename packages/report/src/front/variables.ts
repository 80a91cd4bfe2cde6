import { nameOf, valueText } from '../analysis/findings.js';
import type { Point } from '../analysis/record/data.js';
import { extent, rankCorrelation } from '../analysis/statistics.js';
import { count, listed } from '../analysis/words.js';
import type { Figure } from '../figures/draw.js';
import { variableScale } from '../figures/scales.js';
import { scatterPlot, type Pair } from '../figures/scatter.js';
import type { RichBlock } from '../html/page.js';
import type { View } from '../run/view.js';
import { directed } from './figures.js';
import type { FrontView } from './view.js';

const OPEN_PLOTS = 6;
const MAX_PLOTS = 12;
const MAX_NAMED = 12;
/** A variable with this rank correlation follows an objective, so its own range is worth seeing, however narrow. */
const STRONG = 0.8;

/** How a variable changes along the front. */
interface Trend {
  variable: number;
  /** The objective that it follows most closely, and the size of their rank correlation. */
  objective: number;
  strength: number;
}

function trendOf({ drawn, front }: FrontView, variable: number): Trend {
  const active = drawn.filter(({ numbers }) => !Number.isNaN(numbers[variable]));
  const numbers = active.map((point) => point.numbers[variable]);
  // Two objectives put a front in the same order, so the first stands for both.
  const objectives = front.objectives.length > 2 ? [...front.objectives.keys()] : [0];
  const strengths = objectives.map((k) =>
    Math.abs(
      rankCorrelation(
        numbers,
        active.map(({ values }) => values[k]),
      ),
    ),
  );
  const strength = Math.max(...strengths);
  return { variable, objective: strengths.indexOf(strength), strength };
}

function trendPlot(view: FrontView, run: View, { variable, objective, strength }: Trend): Figure {
  const { answer, objectives, chosen } = view.front;
  const dimension = answer.dimensions[variable];
  const pairOf = ({ values, numbers }: Point): Pair => [values[objective], numbers[variable]];
  const onFront = extent(view.drawn.map(({ numbers }) => numbers[variable]));
  const isBounded = Number.isFinite(dimension.upper - dimension.lower);
  return scatterPlot({
    title: `${dimension.name} along the front`,
    x: directed(view.scales[objective], objectives[objective]),
    y: strength < STRONG && isBounded ? run.scaleOf(variable, true) : variableScale(dimension, onFront, true),
    linkedDots: view.drawn.map(pairOf),
    rings: chosen ? [pairOf(chosen)] : [],
  });
}

export function variablesSection(view: FrontView, run: View): RichBlock[] {
  const { points, analysis } = view.front;
  if (points.length < 2) return [];
  const variables = [...analysis.data.dimensions.keys()];
  const [{ numbers: first }] = points;
  const isConstant = variables.map((j) => points.every(({ numbers }) => Object.is(numbers[j], first[j])));
  const constants = variables
    .filter((j) => isConstant[j])
    .map((j) => `${nameOf(analysis, j)} (${valueText(analysis, j, first[j])})`);
  const trends = variables.filter((j) => !isConstant[j]).map((j) => trendOf(view, j));
  const closest = trends.sort((a, b) => b.strength - a.strength).slice(0, MAX_PLOTS);
  const figures = closest.map((trend) => trendPlot(view, run, trend));
  const more = figures.slice(OPEN_PLOTS);
  const note =
    'Each variable is drawn against the objective that it follows most closely, and those that follow closely come first.' +
    (closest.length < trends.length ? ` These are ${MAX_PLOTS} of the ${count(trends.length)} that change.` : '');
  return [
    ...(constants.length ? [`The same all along the front: ${listed(constants, MAX_NAMED)}.`] : []),
    ...(figures.length ? [{ figures: figures.slice(0, OPEN_PLOTS) }, { note }] : []),
    ...(more.length ? [{ folded: `${more.length} more`, blocks: [{ figures: more }] }] : []),
  ];
}
