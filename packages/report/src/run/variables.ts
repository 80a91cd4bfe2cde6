import { levelsOf } from '../analysis/model/basis.js';
import { EXCELLENT_FIT, type Model } from '../analysis/model/model.js';
import type { Point } from '../analysis/record/data.js';
import { count, counted } from '../analysis/words.js';
import { shareBars } from '../figures/bars.js';
import type { Figure } from '../figures/draw.js';
import { heatMap } from '../figures/heat-map.js';
import { variableScale } from '../figures/scales.js';
import { scatterPlot, type Pair } from '../figures/scatter.js';
import type { RichBlock } from '../html/page.js';
import { basisOf, variablesFinding } from './influence.js';
import { dotsOf, type View } from './view.js';

const MAX_BARS = 12;
const OPEN_PROFILES = 8;
const MAX_PROFILES = 24;
const CURVE_POINTS = 81;
const MAP_CELLS = 44;
/** How far from a point a map is drawn, as a share of the ranges. */
const MAP_REACH = 0.1;

/** The model's value with some variables changed from the best point. */
function slice({ analysis }: View, model: Model, variables: readonly number[]) {
  const numbers = [...analysis.answer!.numbers];
  return (...values: number[]) => {
    variables.forEach((variable, k) => (numbers[variable] = values[k]));
    return model.predict(numbers);
  };
}

/** A slice across two variables that is NaN far from any point, unless the model is all but exact. */
function supportedSlice(view: View, model: Model, pair: readonly number[]) {
  const valueAt = slice(view, model, pair);
  if (model.fit >= EXCELLENT_FIT) return valueAt;
  const { region, points } = model;
  const support = points.map((point) => region.placesOf(point, pair));
  return (u: number, v: number) => {
    const [across, up] = [region.place(pair[0], u), region.place(pair[1], v)];
    const isSupported = support.some(([x, y]) => (x - across) ** 2 + (y - up) ** 2 <= MAP_REACH ** 2);
    return isSupported ? valueAt(u, v) : NaN;
  };
}

const isActive = ({ analysis }: View, variable: number) => !Number.isNaN(analysis.answer!.numbers[variable]);

function curveAlong(view: View, model: Model, variable: number): Pair[] {
  const valueAt = slice(view, model, [variable]);
  return levelsOf(model.region, variable, model.points, CURVE_POINTS).map((number) => [number, valueAt(number)]);
}

function surfaceAcross(view: View, model: Model, pair: readonly number[]) {
  const [xs, ys] = pair.map((variable) => levelsOf(model.region, variable, model.points, MAP_CELLS));
  return { xs, ys, at: supportedSlice(view, model, pair) };
}

function profile(view: View, variable: number, model: Model | undefined): Figure {
  const { answer, data } = view.analysis;
  const { name, isOrdered } = data.dimensions[variable];
  const line = model && isActive(view, variable) ? curveAlong(view, model, variable) : undefined;
  return scatterPlot({
    title: `Along ${name}`,
    x: view.scaleOf(variable),
    y: view.valueScale,
    ...dotsOf(view.points, (point) => [view.along(variable, point), point.value]),
    ticks: view.failures.map((point) => view.along(variable, point)),
    [isOrdered ? 'curve' : 'bars']: line,
    rings: [[answer!.numbers[variable], answer!.value]],
  });
}

function pairMap(view: View, [a, b]: readonly number[], model: Model | undefined): Figure {
  const { analysis } = view;
  const { dimensions, goal } = analysis.data;
  const place = (point: Point): Pair => [view.along(a, point), view.along(b, point)];
  const surface = model && surfaceAcross(view, model, [a, b]);
  // A model says nothing of what lies beyond the points, so its map ends where they do.
  const [x, y] = [a, b].map((variable, k) =>
    model ? variableScale(dimensions[variable], model.region.ranges[variable], k > 0) : view.scaleOf(variable, k > 0),
  );
  const z = surface
    ? view.scaleOfValues(surface.xs.flatMap((u) => surface.ys.map((v) => surface.at(u, v))))
    : view.valueScale;
  const isOnMap = ({ numbers }: Point) =>
    [x, y].every(({ position, domain }, k) => {
      const at = position(numbers[k ? b : a]);
      return at >= domain[0] && at <= domain[1];
    });
  return heatMap({
    title: `Across ${dimensions[a].name} and ${dimensions[b].name}`,
    ...{ x, y, z, surface },
    bright: goal === 'minimize' ? 'low' : 'high',
    dots: view.points.filter(isOnMap).map((point) => [...place(point), point.value]),
    crosses: view.failures.filter(isOnMap).map(place),
    rings: [[analysis.answer!.numbers[a], analysis.answer!.numbers[b]]],
  });
}

function modelBlocks(view: View, model: Model): RichBlock[] {
  const influences = view.analysis.influences();
  if (influences.length < 2) return [{ note: basisOf(view.analysis, model) }];
  const { dimensions } = view.analysis.data;
  const bars = influences
    .slice(0, MAX_BARS)
    .map(({ variable, alone, total, range }) => ({ name: dimensions[variable].name, solid: alone, total, range }));
  const title = influences.length > MAX_BARS ? `The ${MAX_BARS} that matter most` : 'How much each matters';
  const pair = influences.map(({ variable }) => variable).filter((variable) => isActive(view, variable));
  const map = pair.length > 1 ? [pairMap(view, pair, model)] : [];
  const howToRead =
    `A bar's solid part is the variable's effect by itself, and its faint part the effect together with another, which ` +
    `counts for both. The whisker spans ${model.folds.length} more fits that each leave some points out, and is widened by what the ` +
    `model does not predict. Where two whiskers overlap, the order of their bars means nothing. The map is the model with ` +
    `any other variables as at the best point, which is ringed. Bright is better, and it is blank where the points leave the model in doubt.`;
  return [
    { figures: [shareBars(title, 'Share of the variation', bars), ...map] },
    { note: howToRead },
    { note: basisOf(view.analysis, model) },
  ];
}

function profileBlocks(view: View, variables: readonly number[], model: Model | undefined): RichBlock[] {
  const figures = variables.slice(0, MAX_PROFILES).map((variable) => profile(view, variable, model));
  const more = figures.slice(OPEN_PROFILES);
  const howToRead = [
    'Each dot is an evaluation, whatever its other variables were, and the ring is the best point.',
    model && 'Green is the model with the other variables as at the best point, where its fits agree.',
    view.points.some(({ feasible }) => !feasible) && 'Hollow dots are not feasible.',
    view.failures.length > 0 && 'Ticks at the top are failures.',
    'Values beyond the scale are drawn on its edge.',
    variables.length > MAX_PROFILES && `These are the first ${MAX_PROFILES} of ${count(variables.length)} variables.`,
  ];
  return [
    { figures: figures.slice(0, OPEN_PROFILES) },
    ...(more.length ? [{ folded: `${counted(more.length, 'more variable')}`, blocks: [{ figures: more }] }] : []),
    { note: howToRead.filter(Boolean).join(' ') },
  ];
}

export function variablesSection(view: View): RichBlock[] {
  const { analysis } = view;
  const { varied } = analysis.region();
  if (!analysis.answer || varied.length === 0) return [];
  const model = analysis.model();
  const { text } = variablesFinding(analysis)!;
  if ('reason' in model) {
    const map = varied.length === 2 ? [{ figures: [pairMap(view, varied, undefined)] }] : [];
    return [text, ...map, ...profileBlocks(view, varied, undefined)];
  }
  const order = analysis.influences().map(({ variable }) => variable);
  return [text, ...modelBlocks(view, model), ...profileBlocks(view, order, model)];
}
