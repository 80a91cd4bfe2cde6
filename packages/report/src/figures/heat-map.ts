import * as Plot from '@observablehq/plot';
import { draw, fit, FRAME_HEIGHT, widthOf, type Figure } from './draw.js';
import { plotScale, type Scale } from './scales.js';
import { crossMark, frameOf, placed, ringMark, type Pair } from './scatter.js';

const SHADES = 24;
/** The colour bar's edges, beyond the frame, as shares of its width. */
const BAR = [0.03, 0.075];

export interface HeatMap {
  title: string;
  x: Scale;
  y: Scale;
  /** The scale of the colours. */
  z: Scale;
  /** The end of `z` that is drawn bright. */
  bright: 'low' | 'high';
  /** A function that colours the cells round a grid's points. A NaN leaves one blank. Without it, the dots are coloured. */
  surface?: { xs: readonly number[]; ys: readonly number[]; at: (x: number, y: number) => number };
  dots: readonly (readonly [x: number, y: number, z: number])[];
  crosses: readonly Pair[];
  rings: readonly Pair[];
}

/** The cell of each of the ascending `numbers`. It reaches halfway to its neighbours, and at the ends to the frame. */
function cellsOf(numbers: readonly number[], { position, domain }: Scale) {
  const centres = numbers.map(position);
  const edge = (i: number) =>
    i === 0 ? domain[0] : i === centres.length ? domain[1] : (centres[i - 1] + centres[i]) / 2;
  return numbers.map((number, i) => ({ number, from: edge(i), to: edge(i + 1) }));
}

export function heatMap({ title, x, y, z, bright, surface, dots, crosses, rings }: HeatMap): Figure {
  const between = ([from, to]: readonly number[], share: number) => from + share * (to - from);
  const shareOf = (position: number) => (position - z.domain[0]) / (z.domain[1] - z.domain[0]);
  const shadeOf = (value: number) => Math.min(SHADES - 1, Math.floor(SHADES * shareOf(z.position(value))));
  const cells = (surface ? cellsOf(surface.xs, x) : []).flatMap((column) =>
    cellsOf(surface!.ys, y).flatMap((row) => {
      const value = surface!.at(column.number, row.number);
      if (Number.isNaN(value)) return [];
      return { x1: column.from, x2: column.to, y1: row.from, y2: row.to, shade: shadeOf(value) };
    }),
  );
  const [x1, x2] = BAR.map((share) => between(x.domain, 1 + share));
  const bar = Array.from({ length: SHADES }, (_, shade) => {
    const [y1, y2] = [shade, shade + 1].map((step) => between(y.domain, step / SHADES));
    return { x1, x2, y1, y2, shade };
  });
  const barTicks = Array.from(z.ticks, ([position, text]) => ({ y: between(y.domain, shareOf(position)), text }));
  const tickWidth = Math.max(0, ...barTicks.map(({ text }) => widthOf(text)));
  const whole = dots.filter((dot) => !dot.some(Number.isNaN));
  const points = whole.map((dot) => ({ x: x.position(dot[0]), y: y.position(dot[1]), shade: shadeOf(dot[2]) }));
  const look = surface
    ? { r: 1.3, fill: '#fff', stroke: '#000', strokeWidth: 0.4, opacity: 0.75 }
    : { r: 2.8, fill: 'shade' };
  // Cells overlap a little, or rounding would leave lines between them.
  const box = { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', fill: 'shade', inset: -0.3 };
  return draw(title, {
    ...frameOf(y),
    marginRight: 52 + tickWidth,
    x: { ...plotScale(x), grid: !surface },
    y: { ...plotScale(y), grid: !surface },
    color: { type: 'linear', scheme: 'viridis', domain: [0, SHADES - 1], reverse: bright === 'low' },
    marks: [
      Plot.rect([...cells, ...bar], { ...box, shapeRendering: 'crispEdges' }),
      Plot.text(barTicks, { x: x2, y: 'y', text: 'text', textAnchor: 'start', dx: 4 }),
      Plot.text([fit(z.label + (z.offset ?? ''), FRAME_HEIGHT)], {
        frameAnchor: 'right',
        textAnchor: 'middle',
        rotate: 90,
        dx: 42 + tickWidth,
      }),
      Plot.dot(points, { x: 'x', y: 'y', ...look }),
      crossMark(placed(crosses, x, y)),
      ringMark(placed(rings, x, y), surface && '#000'),
    ],
  });
}
