import * as Plot from '@observablehq/plot';
import {
  AXIS_HEIGHT,
  colourOf,
  draw,
  FRAME_HEIGHT,
  GREY,
  INK,
  leftMarginFor,
  TITLE_HEIGHT,
  type Figure,
} from './draw.js';
import { linking } from './linking.js';
import { plotScale, type Scale } from './scales.js';

export type Pair = readonly [x: number, y: number];

/** What a scatter plot shows, in the units of its scales. A pair with a NaN is left out. */
export interface Scatter {
  title: string;
  x: Scale;
  y: Scale;
  dots?: readonly Pair[];
  /** A dot for each of the page's points, in their order, that the reader can point at. */
  linkedDots?: readonly Pair[];
  /** Small and grey, such as points that others dominate. */
  greyDots?: readonly Pair[];
  /** Hollow and grey, such as points that are not feasible. */
  faintDots?: readonly Pair[];
  /** Such as failures. */
  crosses?: readonly Pair[];
  /** Places along x that are marked at the top edge, for what has no y. */
  ticks?: readonly number[];
  /** A NaN leaves a gap. */
  curve?: readonly Pair[];
  /** Short level lines, in place of a curve, where x has no order. */
  bars?: readonly Pair[];
  /** Ringed, such as the best point. */
  rings?: readonly Pair[];
  /** Places along x that get an upright line. */
  rules?: readonly number[];
}

/** A figure's height, margins and upright axis. */
export function frameOf(y: Scale) {
  const height = TITLE_HEIGHT + FRAME_HEIGHT + AXIS_HEIGHT;
  return { height, marginTop: TITLE_HEIGHT, marginLeft: leftMarginFor(y), y: plotScale(y) };
}

const BAR_REACH = 0.38;
const [BLUE, RED, GREEN] = [0, 1, 2].map(colourOf);

export function placed(pairs: readonly Pair[] | undefined, x: Scale, y: Scale): [number, number][] {
  const whole = (pairs ?? []).filter((pair) => !pair.some(Number.isNaN));
  return whole.map((pair) => [x.position(pair[0]), y.position(pair[1])]);
}

export const ringMark = (rings: [number, number][], stroke = INK) =>
  Plot.dot(rings, { r: 5.5, stroke, strokeWidth: 1.8 });

export const crossMark = (crosses: [number, number][]) =>
  Plot.dot(crosses, { symbol: 'times', r: 2.4, stroke: RED, strokeWidth: 1.2 });

export function scatterPlot(scatter: Scatter): Figure {
  const { title, x, y, ticks = [], rules = [], linkedDots = [] } = scatter;
  const at = (pairs: readonly Pair[] | undefined) => placed(pairs, x, y);
  const along = (places: readonly number[]) => places.filter((place) => !Number.isNaN(place)).map(x.position);
  const withGaps = (pairs: readonly Pair[] = []) =>
    pairs.map(([u, v]) => [x.position(u), Number.isNaN(v) ? NaN : y.position(v)]);
  const model = { stroke: GREEN, strokeWidth: 2.2 };
  return draw(title, {
    ...frameOf(y),
    x: plotScale(x),
    marks: [
      Plot.ruleX(along(rules), { stroke: INK, strokeDasharray: '4 3' }),
      Plot.dot(at(scatter.faintDots), { r: 1.9, stroke: GREY, strokeWidth: 0.9, strokeOpacity: 0.8 }),
      Plot.dot(at(scatter.greyDots), { r: 1.7, fill: GREY, fillOpacity: 0.4 }),
      Plot.dot(withGaps(linkedDots), { r: 2.6, fill: BLUE, fillOpacity: 0.8, render: linking() }),
      Plot.dot(at(scatter.dots), { r: 2.1, fill: BLUE, fillOpacity: 0.5 }),
      crossMark(at(scatter.crosses)),
      Plot.ruleX(along(ticks), { y1: y.domain[1], y2: y.domain[1], insetBottom: -7, stroke: RED, strokeOpacity: 0.7 }),
      Plot.line(withGaps(scatter.curve), model),
      Plot.ruleY(at(scatter.bars), {
        y: (bar: Pair) => bar[1],
        x1: (bar: Pair) => bar[0] - BAR_REACH,
        x2: (bar: Pair) => bar[0] + BAR_REACH,
        ...model,
      }),
      ringMark(at(scatter.rings)),
    ],
  });
}
