import { nameOf } from '../analysis/findings.js';
import {
  EXCELLENT_FIT,
  FOLDS,
  GOOD_FIT,
  idleIn,
  MAX_VARIABLES,
  MIN_POINTS,
  type Model,
  type NoModel,
} from '../analysis/model/model.js';
import type { Point } from '../analysis/record/data.js';
import { gridOf } from '../analysis/variables.js';
import { count, counted, listed, percent } from '../analysis/words.js';
import { shareBars } from '../figures/bars.js';
import type { Figure } from '../figures/draw.js';
import { heatMap } from '../figures/heat-map.js';
import { variableScale } from '../figures/scales.js';
import { scatterPlot, type Pair } from '../figures/scatter.js';
import type { RichBlock, Statement } from '../html/page.js';
import { dotsOf, type View } from './view.js';

const MAX_BARS = 12;
const OPEN_PROFILES = 8;
const MAX_PROFILES = 24;
const CURVE_POINTS = 81;
const MAP_CELLS = 44;
/** How far from a point a map is drawn, as a share of the ranges. */
const MAP_REACH = 0.1;
/** A smaller share of the variance is not worth naming. */
const NOTABLE_SHARE = 0.05;
/** The variables that matter most are the fewest that have this much of the sum of all shares. */
const LEADING_SHARE = 0.8;
const UNSTEADY_RANGE = 0.2;

function excuse(lack: NoModel): string {
  switch (lack.reason) {
    case 'too many variables':
      return `There are too many variables to tell which matter: the limit is ${count(MAX_VARIABLES)}.`;
    case 'too few points':
      return `Too few points to tell which variables matter: it takes ${MIN_POINTS} that lie apart, and the run has ${lack.points}.`;
    case 'constant':
      return `No variable changed the value, at ${count(lack.points)} points that lie apart.`;
    case 'unsteady':
      return `The points do not tell the variables' effects apart: a model's shares change too much when some of the ${count(lack.points)} points that lie apart are left out.`;
    case 'poor fit':
      return (
        `A smooth model does not explain the values, so this run cannot tell which variables matter. From ${count(lack.points)} ` +
        `points that lie apart, it predicts ${percent(lack.fit)} of the variation at points that it has not seen.`
      );
  }
}

function conclusion({ analysis }: View, model: Model): string {
  const { influences, interactions, fit, isOfRanks } = model;
  const named = (variables: number[]) => listed(variables.map((variable) => nameOf(analysis, variable)));
  let rest = LEADING_SHARE * influences.reduce((all, { total }) => all + total, 0);
  const leading = influences.filter(({ total }) => (rest -= total) + total > 0);
  const shares = leading.map(({ variable, total }) => `${nameOf(analysis, variable)} (${percent(total)})`);
  const idle = idleIn(model);
  const isUnsteady = influences.some(({ range }) => range[1] - range[0] > UNSTEADY_RANGE);
  // Effects that simply add up in the values interact in their ranks.
  const pair = !isOfRanks && interactions.find(({ share }) => share >= NOTABLE_SHARE);
  return [
    `The value depends most on ${listed(shares)}.`,
    pair && `${named(pair.variables)} interact (${percent(pair.share)}).`,
    idle.length > 0 && `${named(idle)} ${idle.length > 1 ? 'have' : 'has'} next to no effect over the range tried.`,
    fit < GOOD_FIT && `This is rough: the model predicts ${percent(fit)} of the variation.`,
    fit >= GOOD_FIT && isUnsteady && 'This is rough: the shares change much when some points are left out.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function variablesFinding(view: View): Statement | undefined {
  if (!view.analysis.answer) return undefined;
  const model = view.analysis.model();
  return { topic: 'Variables', text: 'reason' in model ? excuse(model) : conclusion(view, model) };
}

function basis({ analysis: { data } }: View, { points, fit, isOfRanks }: Model): string {
  const ofRanks = isOfRanks
    ? "It is fitted to the values' ranks, which it predicts better than the values, so a joint effect need not be one in the values. "
    : '';
  return (
    `These estimates come from a polynomial model. A search's points crowd round its best, so the model uses only ` +
    `${count(points)} points that lie apart, out of ${counted(data.evaluations, 'evaluation')}. It predicts ` +
    `${percent(fit)} of the variation at points that it has not seen. ${ofRanks}The shares hold over the range tried, ` +
    `and leave constraints aside. A variable with a small share may still matter close to the best point.`
  );
}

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
  const region = view.analysis.region();
  const support = view.analysis.spread().map((point) => region.placesOf(point, pair));
  return (u: number, v: number) => {
    const [across, up] = [region.place(pair[0], u), region.place(pair[1], v)];
    const isSupported = support.some(([x, y]) => (x - across) ** 2 + (y - up) ** 2 <= MAP_REACH ** 2);
    return isSupported ? valueAt(u, v) : NaN;
  };
}

function gridAlong({ analysis }: View, variable: number, size: number): number[] {
  const dimension = analysis.data.dimensions[variable];
  if (dimension.isOrdered) return gridOf(dimension, ...analysis.region().ranges[variable], size);
  const tried = new Set(analysis.spread().map(({ numbers }) => numbers[variable]));
  return [...tried]
    .filter((level) => level >= 0)
    .sort((a, b) => a - b)
    .slice(0, size);
}

const isActive = ({ analysis }: View, variable: number) => !Number.isNaN(analysis.answer!.numbers[variable]);

function profile(view: View, variable: number, model: Model | undefined): Figure {
  const { answer, data } = view.analysis;
  const { name, isOrdered } = data.dimensions[variable];
  const valueAt = model && isActive(view, variable) ? slice(view, model, [variable]) : undefined;
  const line = valueAt && gridAlong(view, variable, CURVE_POINTS).map((number): Pair => [number, valueAt(number)]);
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
  const [xs, ys] = [a, b].map((variable) => gridAlong(view, variable, MAP_CELLS));
  const surface = model && { xs, ys, at: supportedSlice(view, model, [a, b]) };
  // A model says nothing of what lies beyond the points, so its map ends where they do.
  const [x, y] = [a, b].map((variable, k) =>
    surface
      ? variableScale(dimensions[variable], analysis.region().ranges[variable], k > 0)
      : view.scaleOf(variable, k > 0),
  );
  const z = surface ? view.scaleOfValues(xs.flatMap((u) => ys.map((v) => surface.at(u, v)))) : view.valueScale;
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
  const { influences } = model;
  if (influences.length < 2) return [{ note: basis(view, model) }];
  const { dimensions } = view.analysis.data;
  const bars = influences
    .slice(0, MAX_BARS)
    .map(({ variable, alone, total, range }) => ({ name: dimensions[variable].name, solid: alone, total, range }));
  const title = influences.length > MAX_BARS ? `The ${MAX_BARS} that matter most` : 'How much each matters';
  const pair = influences.map(({ variable }) => variable).filter((variable) => isActive(view, variable));
  const map = pair.length > 1 ? [pairMap(view, pair, model)] : [];
  const howToRead =
    `A bar's solid part is the variable's effect by itself, and its faint part the effect together with another, which ` +
    `counts for both. The whisker spans ${FOLDS} more fits that each leave some points out. The map is the model with ` +
    `any other variables as at the best point, which is ringed. Bright is better, and it is blank where the points leave the model in doubt.`;
  return [
    { figures: [shareBars(title, 'Share of the variation', bars), ...map] },
    { note: howToRead },
    { note: basis(view, model) },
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
  if ('reason' in model) {
    const map = varied.length === 2 ? [{ figures: [pairMap(view, varied, undefined)] }] : [];
    return [excuse(model), ...map, ...profileBlocks(view, varied, undefined)];
  }
  const order = model.influences.map(({ variable }) => variable);
  return [conclusion(view, model), ...modelBlocks(view, model), ...profileBlocks(view, order, model)];
}
