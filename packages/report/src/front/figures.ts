import type { Objective } from '../analysis/front/front.js';
import type { Point } from '../analysis/record/data.js';
import { evenlyPicked, rankCorrelation } from '../analysis/statistics.js';
import { count } from '../analysis/words.js';
import { fit, type Figure } from '../figures/draw.js';
import { parallelPlot } from '../figures/parallel.js';
import type { Scale } from '../figures/scales.js';
import { scatterPlot, type Pair } from '../figures/scatter.js';
import type { RichBlock } from '../html/page.js';
import { pointList, roleOf } from './points.js';
import type { FrontView } from './view.js';

/** All pairs of five objectives. */
const MAX_PAIRS = 10;
/** The other evaluations that the scatters draw, together. */
const FAINT_DOTS = 1500;
const NAME_WIDTH = 120;

const directionOf = ({ sign }: Objective) => (sign > 0 ? 'lower is better' : 'higher is better');

/** A scale whose label says which way is better. */
export const directed = (scale: Scale, objective: Objective): Scale => ({
  ...scale,
  label: fit(scale.label, NAME_WIDTH),
  hint: ` (${directionOf(objective)})`,
});

/** A linear scale puts what lies beyond it at its very edge. */
function isShown({ position, domain }: Scale, value: number): boolean {
  return position(value) > domain[0] && position(value) < domain[1];
}

function pairPlot(view: FrontView, [a, b]: Pair, faintDots: number): Figure {
  const { objectives, chosen } = view.front;
  const [x, y] = [a, b].map((k) => directed(view.wideScales[k], objectives[k]));
  const pairOf = ({ values }: Point): Pair => [values[a], values[b]];
  const inView = view.others.filter(({ values }) => isShown(x, values[a]) && isShown(y, values[b]));
  const others = evenlyPicked(inView, faintDots);
  return scatterPlot({
    title: `${objectives[b].name} against ${objectives[a].name}`,
    x,
    y,
    linkedDots: view.drawn.map(pairOf),
    greyDots: others.filter(({ feasible }) => feasible).map(pairOf),
    faintDots: others.filter(({ feasible }) => !feasible).map(pairOf),
    rings: chosen ? [pairOf(chosen)] : [],
  });
}

/** Every pair of objectives, those that conflict most on the front first. */
function pairsOf({ front, drawn }: FrontView): Pair[] {
  const costs = front.objectives.map(({ sign }, k) => drawn.map(({ values }) => sign * values[k]));
  const pairs = costs.flatMap((cost, b) =>
    costs.slice(0, b).map((other, a) => ({ pair: [a, b] as const, agreement: rankCorrelation(other, cost) })),
  );
  return pairs.sort((p, q) => p.agreement - q.agreement).map(({ pair }) => pair);
}

function scatterNote({ front, others }: FrontView): string {
  return [
    front.points.length > 0 && 'Blue dots are on the front.',
    front.chosen && `The ${roleOf(front)} is ringed.`,
    others.length > 0 && 'Grey dots are a sample of the other evaluations nearby, and hollow ones are not feasible.',
  ]
    .filter(Boolean)
    .join(' ');
}

function linkedViews(view: FrontView): RichBlock[] {
  const { objectives, chosen, points } = view.front;
  const axes = objectives.map(({ sign, goal }, k) => ({ scale: view.scales[k], sign, detail: `${goal}d` }));
  const lines = view.drawn.map(({ values }) => values);
  const dashed = chosen ? `, and the dashed one is the ${roleOf(view.front)}` : '';
  const parallel = [
    parallelPlot('All objectives', axes, lines, chosen?.values),
    { note: `Each line is a point of the front${dashed}. Better is up on every axis.` },
  ];
  const pairs = pairsOf(view);
  const shown = pairs.slice(0, MAX_PAIRS);
  const choice =
    shown.length < pairs.length ? ` These are the ${MAX_PAIRS} of ${pairs.length} pairs that conflict most.` : '';
  return [
    ...(points.length > 0 ? parallel : []),
    { figures: shown.map((pair) => pairPlot(view, pair, Math.floor(FAINT_DOTS / shown.length))) },
    { note: scatterNote(view) + choice },
  ];
}

export function frontSection(view: FrontView): RichBlock[] {
  const { drawn, front } = view;
  if (drawn.length === 0) return [];
  const thinning =
    drawn.length < front.points.length
      ? ` ${count(drawn.length)} of the ${count(front.points.length)} points are drawn, spread evenly.`
      : '';
  const views =
    front.objectives.length > 2 ? linkedViews(view) : [pairPlot(view, [0, 1], FAINT_DOTS), { note: scatterNote(view) }];
  return [
    `Point at a point or tap it to see its values and variables, or tab to a figure and use the arrow keys.${thinning}`,
    ...views,
    { points: pointList(view) },
  ];
}
