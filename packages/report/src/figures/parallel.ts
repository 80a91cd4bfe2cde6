import * as Plot from '@observablehq/plot';
import { AXIS_HEIGHT, colourOf, draw, fit, FRAME_HEIGHT, INK, TITLE_HEIGHT, WIDTH, type Figure } from './draw.js';
import { linking } from './linking.js';
import type { Scale } from './scales.js';

/** The room that an axis needs for its name and its ticks. */
const MIN_SPACING = 96;
/** The room beside the outer axes, as a share of the distance between two. */
const INSET = 0.6;

/** One of the upright axes. A `sign` of 1 puts its least values at the top. */
export interface Upright {
  scale: Scale;
  sign: number;
  /** A second line under its name. */
  detail: string;
}

function heightOn({ scale, sign }: Upright, position: number): number {
  const [low, high] = scale.domain;
  const share = (position - low) / (high - low);
  return sign > 0 ? 1 - share : share;
}

/** Parallel coordinates: each of the page's points is a line across the axes. The one `marked` stands out. */
export function parallelPlot(
  title: string,
  axes: readonly Upright[],
  points: readonly (readonly number[])[],
  marked: readonly number[] | undefined,
): Figure {
  const spacing = Math.max(MIN_SPACING, WIDTH / axes.length);
  const lineOf = (values: readonly number[], point = 0) =>
    axes.map((axis, k) => [k, heightOn(axis, axis.scale.position(values[k])), point]);
  const ticks = axes.flatMap((axis, k) => Array.from(axis.scale.ticks, ([at, text]) => [k, heightOn(axis, at), text]));
  const caption = (textOf: (axis: Upright) => string, options: Plot.TextOptions) =>
    Plot.text(axes, {
      x: (_, k) => k,
      text: (axis: Upright) => fit(textOf(axis), spacing - 4),
      frameAnchor: 'bottom',
      ...options,
    });
  const opacity = Math.max(0.15, Math.min(0.8, 4 / Math.sqrt(points.length)));
  return draw(title, {
    width: spacing * axes.length,
    height: TITLE_HEIGHT + FRAME_HEIGHT + AXIS_HEIGHT,
    marginTop: TITLE_HEIGHT,
    marginLeft: 1,
    marginRight: 1,
    x: { domain: [-INSET, axes.length - 1 + INSET], axis: null },
    y: { domain: [-0.02, 1.02], axis: null },
    marks: [
      Plot.line(points.flatMap(lineOf), {
        z: '2',
        stroke: colourOf(0),
        strokeWidth: 1,
        strokeOpacity: opacity,
        render: linking(axes.length),
      }),
      marked && Plot.line(lineOf(marked), { stroke: INK, strokeWidth: 2, strokeDasharray: '6 4' }),
      Plot.ruleX([...axes.keys()], { stroke: INK }),
      Plot.text(ticks, {
        text: '2',
        textAnchor: 'end',
        dx: -5,
        fill: INK,
        stroke: 'var(--paper, #fff)',
        strokeWidth: 3,
      }),
      caption(({ scale }) => scale.label + (scale.offset ?? ''), { dy: 17, fontWeight: 'bold' }),
      caption(({ detail }) => detail, { dy: 32 }),
    ],
  });
}
