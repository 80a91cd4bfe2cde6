import * as Plot from '@observablehq/plot';
import type { ProblemInfo } from '@pso/study';
import { parseHTML } from 'linkedom';
import { signOf } from '../analysis/record/data.js';
import { powerOfTen, type Axis } from './axis.js';

/** A plot. */
export interface Figure {
  /** What it shows. */
  title: string;
  /** A complete SVG document, with its title and legend. A page includes it as it is. */
  svg: string;
}

/** Narrow enough for its text to be read on a phone. A page enlarges a figure where there is room. */
export const WIDTH = 400;
export const TITLE_HEIGHT = 28;
export const FRAME_HEIGHT = 205;
/** Room for the ticks and the label below a frame. */
export const AXIS_HEIGHT = 40;
/** A page sets it for its theme. A saved figure has `PRINT_INK`. */
export const INK = 'currentColor';
const PRINT_INK = '#222';
export const GREY = '#8a8f98';
const FONT_SIZE = 12;
const TITLE_INSET = 4;
const LEGEND_LINE = 17;
const LEGEND_SAMPLE = 27;
const LEGEND_GAP = 10;

/** Okabe and Ito's palette for colour-blind readers, without its pale yellow. Dashes tell lines apart in grey too. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', INK];
const DASHES = [undefined, '7 3', '2 2', '9 3 2 3', '4 4', '12 3'];

export const colourOf = (series: number) => COLOURS[series % COLOURS.length];
export const lineOf = (series: number) => ({
  stroke: colourOf(series),
  strokeDasharray: DASHES[series % DASHES.length],
  strokeWidth: 1.7,
  strokeLinecap: 'butt',
});

/** No font is at hand on a server, so this is an estimate in pixels. */
export const widthOf = (text: string) =>
  [...text].reduce((sum, letter) => sum + (letter > '\u2e7f' ? 12 : /[A-Z@%mw]/.test(letter) ? 8.6 : 6.3), 0);

/** One line of at most `width` pixels. It is the middle that goes, since names often differ only at the end. */
export function fit(text: string, width: number): string {
  const letters = [...text.replace(/[\p{Cc}\ufffe\uffff]+/gu, ' ')];
  const share = width / widthOf(letters.join(''));
  const kept = Math.floor((share * letters.length) / 2) - 1;
  return (share >= 1 ? letters : [...letters.slice(0, kept), '…', ...letters.slice(-kept)]).join('');
}

/** Two values this close, relative to their size, differ only by rounding. */
const ROUNDING = 8 * Number.EPSILON;

/** What a value axis shows: the distance from a known optimum, which a logarithmic scale suits, or else the value. */
export function quantityOf(problem: Pick<ProblemInfo, 'goal' | 'optimum' | 'objectives'>, valueLabel: string) {
  const { optimum, objectives } = problem;
  const sign = signOf(problem);
  if (optimum === undefined || (optimum === 0 && sign > 0)) {
    const hint = sign > 0 ? '' : ' (maximized)';
    const label = objectives ? 'Hypervolume' : valueLabel;
    return { labelOn: ({ offset = '' }: Axis) => label + offset + hint, of: (value: number) => value };
  }
  return {
    labelOn: ({ offset = '' }: Axis) => `Distance from the optimum${offset}`,
    of: (value: number) => (Math.abs(value - optimum) <= ROUNDING * Math.abs(optimum) ? 0 : sign * (value - optimum)),
  };
}

export const AXIS_STYLE = { labelAnchor: 'center', labelArrow: 'none', grid: true } as const;

export const scaleOf = (axis: Axis, { labelOn }: { labelOn: (axis: Axis) => string }): Plot.ScaleOptions => ({
  type: 'linear',
  domain: axis.domain,
  ticks: [...axis.ticks.keys()],
  tickFormat: (position: number) => axis.ticks.get(position),
  label: labelOn(axis),
  ...AXIS_STYLE,
});

/** An upright scale with a row for each label, from the top, and `margin` rows beyond the middle of the outer ones. */
export const rowScale = (labels: readonly string[], margin: number): Plot.ScaleOptions => ({
  domain: [labels.length - 1 + margin, -margin],
  ticks: [...labels.keys()],
  tickFormat: (row: number) => labels[row],
  tickSize: 0,
  tickPadding: 7,
  label: null,
});

/** The channels of a mark that reaches `half` to either side of its row. */
export const across = (half: number) => ({
  y1: ({ row }: { row: number }) => row - half,
  y2: ({ row }: { row: number }) => row + half,
});

export const leftMarginFor = ({ ticks }: Axis) => 34 + Math.max(20, ...Array.from(ticks.values(), widthOf));

export function evaluationScale(first: number, last: number): Plot.ScaleOptions {
  const isShort = last < 10 * first;
  const exponents = Array.from({ length: 16 }, (_, exponent) => exponent);
  return {
    type: isShort ? 'linear' : 'log',
    domain: last > first ? [first, last] : [first - 1, first + 1],
    ticks: isShort
      ? Math.min(5, last - first + 1)
      : exponents.map((k) => 10 ** k).filter((n) => n >= first && n <= last),
    tickFormat: (count: number) => (isShort ? String(count) : powerOfTen(Math.round(Math.log10(count)))),
    label: 'Evaluations',
    ...AXIS_STYLE,
  };
}

export const breakStyle = { stroke: '#888', strokeWidth: 0.8, strokeDasharray: '1 3' };

/** A legend below the title, in as many lines as it needs. */
export function legend(names: readonly string[], left: number) {
  const lineWidth = names.reduce((sum, name) => sum + LEGEND_SAMPLE + widthOf(name) + LEGEND_GAP, -LEGEND_GAP);
  // It lines up with the frame if it fits there, and else with the title.
  const start = left + lineWidth <= WIDTH ? left : TITLE_INSET;
  let [x, y] = [start, TITLE_HEIGHT + 4];
  const entries = names.map((fullName, series) => {
    const name = fit(fullName, WIDTH - start - LEGEND_SAMPLE);
    if (x > start && x + LEGEND_SAMPLE + widthOf(name) > WIDTH) [x, y] = [start, y + LEGEND_LINE];
    const entry = { name, series, x, y };
    x += LEGEND_SAMPLE + widthOf(name) + LEGEND_GAP;
    return entry;
  });
  const marginTop = y + 14;
  const marks = entries.flatMap(({ name, series, x, y }) => {
    const place = { frameAnchor: 'top-left', dx: x - left, dy: y - marginTop } as const;
    const sample = { draw: (path: CanvasPath) => (path.moveTo(0, 0), path.lineTo(LEGEND_SAMPLE - 5, 0)) };
    return [
      Plot.dot([0], { ...place, ...lineOf(series), symbol: sample }),
      Plot.text([name], { ...place, dx: place.dx + LEGEND_SAMPLE, lineAnchor: 'middle' }),
    ];
  });
  return { marks, marginTop };
}

const GEOMETRY = /^(d|transform|c?[xy][12]?|width|height)$/;

/** Renders a plot as a standalone SVG, with its title above the frame. */
export function draw(title: string, options: Plot.PlotOptions & { marginTop: number; marginLeft: number }): Figure {
  const { document } = parseHTML('<!doctype html><html></html>');
  const { width = WIDTH, marginTop, marginLeft, marks = [] } = options;
  const heading = Plot.text([fit(title, 0.85 * width)], {
    frameAnchor: 'top-left',
    dx: TITLE_INSET - marginLeft,
    dy: 6 - marginTop,
    fontSize: '1.1em',
    fontWeight: 'bold',
  });
  const frame = Plot.frame({ stroke: INK, strokeWidth: 0.7 });
  const svg = Plot.plot({
    marginRight: 18,
    marginBottom: AXIS_HEIGHT,
    ...options,
    width,
    document,
    marks: [marks, frame, heading],
  });
  svg.querySelector('style')?.remove();
  svg.removeAttribute('class');
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    role: 'img',
    color: PRINT_INK,
    'font-size': `${FONT_SIZE}`,
    // A page sizes it by this, so that the text of all its figures is alike.
    style: `--span: ${width / WIDTH}`,
  };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, value);
  svg.setAttribute('font-family', 'Helvetica, Arial, sans-serif');
  // A tenth of a pixel is as much as print shows, and takes a third of the bytes.
  for (const element of svg.querySelectorAll('*')) {
    for (const { name, value } of [...element.attributes]) {
      if (!GEOMETRY.test(name)) continue;
      element.setAttribute(
        name,
        value.replace(/\d+\.\d{2,}(?![\de])/g, (number) => String(Math.round(10 * Number(number)) / 10)),
      );
    }
  }
  // XML knows no named space.
  return { title, svg: svg.outerHTML.replaceAll('&nbsp;', '&#160;') };
}

export const nothingToDraw = () => Plot.text(['No feasible value'], { frameAnchor: 'middle', fill: GREY });
