import * as Plot from '@observablehq/plot';
import { percentRange } from '../analysis/words.js';
import { across, AXIS_HEIGHT, colourOf, draw, fit, FRAME_HEIGHT, INK, rowScale } from './draw.js';
import { TITLE_HEIGHT, WIDTH, widthOf, type Figure } from './draw.js';
import { plotScale, shareScale, type Scale } from './scales.js';
import { frameOf } from './scatter.js';

const MAX_ROW_HEIGHT = 44;
/** The axis goes on by this much, for the label of a whisker that reaches 1. */
const LABEL_ROOM = 0.32;

/** A share from 0 to 1, of which `solid` is drawn dark, with a whisker over `range`. */
export interface ShareBar {
  name: string;
  solid: number;
  total: number;
  range: readonly [number, number];
}

export function shareBars(title: string, label: string, bars: readonly ShareBar[]): Figure {
  const names = bars.map(({ name }) => fit(name, WIDTH / 3));
  const rows = bars.map((bar, row) => ({ ...bar, row, low: bar.range[0], high: bar.range[1] }));
  const band = across(0.3);
  return draw(title, {
    height: TITLE_HEIGHT + Math.min(FRAME_HEIGHT, MAX_ROW_HEIGHT * bars.length) + AXIS_HEIGHT,
    marginTop: TITLE_HEIGHT,
    marginLeft: 16 + Math.max(20, ...names.map(widthOf)),
    x: { ...plotScale(shareScale(label)), domain: [0, 1 + LABEL_ROOM] },
    y: rowScale(names, 0.55),
    marks: [
      Plot.rect(rows, { ...band, x1: 0, x2: 'total', fill: colourOf(0), fillOpacity: 0.35 }),
      Plot.rect(rows, { ...band, x1: 0, x2: 'solid', fill: colourOf(0) }),
      Plot.ruleY(rows, { y: 'row', x1: 'low', x2: 'high', stroke: INK, strokeWidth: 1.3 }),
      Plot.text(rows, {
        y: 'row',
        x: 'high',
        text: ({ range }: ShareBar) => percentRange(range),
        textAnchor: 'start',
        dx: 6,
      }),
    ],
  });
}

/** A share from 0 to 1 that held over a stretch of x. */
export interface Column {
  from: number;
  to: number;
  share: number;
}

/** `series` picks the colour. */
export function shareColumns(
  title: string,
  x: Scale,
  label: string,
  columns: readonly Column[],
  series: number,
): Figure {
  const y = shareScale(label);
  const outline = columns.flatMap(({ from, to, share }) => [from, to].map((end) => [x.position(end), share]));
  return draw(title, {
    ...frameOf(y),
    x: plotScale(x),
    y: { ...plotScale(y), domain: [0, 1.04] },
    marks: [
      Plot.areaY(outline, { x: '0', y1: 0, y2: '1', fill: colourOf(series), fillOpacity: 0.25 }),
      Plot.line(outline, { stroke: colourOf(series) }),
    ],
  });
}
