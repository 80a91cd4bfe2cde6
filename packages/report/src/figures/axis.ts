import { clamp } from '@pso/numerics';
import type { ProblemInfo } from '@pso/study';
import { extent } from '../analysis/statistics.js';
import { formatNumber } from '../tables/table.js';

/** Maps values onto a plain linear scale, so that one axis can hold zero, both signs and any number of decades. */
export interface Axis {
  position: (value: number) => number;
  domain: [number, number];
  ticks: Map<number, string>;
  /** Where the scale jumps between zero and the smallest decade. */
  breaks: number[];
  /** What to add to the axis's label, such as ` − 1000`, when the ticks count from a common offset. */
  offset?: string;
}

/** Magnitudes that differ by more than this factor get a logarithmic axis. */
const LINEAR_RATIO = 200;
const OFFSET_RATIO = 2000;

const superscript = (exponent: number) =>
  String(exponent).replace(/./g, (digit) => (digit === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]));
export const powerOfTen = (exponent: number) => `10${superscript(exponent)}`;
export const withMinus = (text: string) => text.replaceAll('-', '−');

function roundStep(atLeast: number): number {
  const decade = 10 ** Math.floor(Math.log10(atLeast));
  return [1, 2, 5, 10].map((factor) => factor * decade).find((step) => step >= atLeast)!;
}

export function linearAxis(values: readonly number[], tickCount: number): Axis {
  const [low, high] = values.length ? extent(values) : [0, 0];
  const size = Math.max(high, -low);
  // Halved, so that the widest range does not overflow.
  const halfRange = high / 2 - low / 2;
  if (halfRange <= Math.max(size * 1e-14, 1e-320)) {
    return { position: () => 0, domain: [-1, 1], ticks: new Map([[0, withMinus(formatNumber(low, 7))]]), breaks: [] };
  }
  const step = roundStep(halfRange / (tickCount / 2));
  // Ticks that would share many leading digits count from the roundest number near them.
  const unit = 10 ** Math.ceil(Math.log10(2 * halfRange));
  const base = size > OFFSET_RATIO * halfRange ? Number((Math.round(low / unit) * unit).toPrecision(15)) : 0;
  const position = (value: number) => (value - base) / step;
  const margin = 0.04 * (position(high) - position(low));
  const domain: Axis['domain'] = [position(low) - margin, position(high) + margin];
  const ticks = new Map<number, string>();
  for (let k = Math.ceil(domain[0]) + 0; k <= domain[1]; k++) ticks.set(k, withMinus(formatNumber(k * step, 6)));
  const offset = base ? ` ${base > 0 ? '−' : '+'} ${withMinus(formatNumber(Math.abs(base), 15))}` : '';
  return { position, domain, ticks, breaks: [], offset };
}

export function logarithmicAxis(values: readonly number[], tickCount: number): Axis {
  const sides = [-1, 1].flatMap((sign) => {
    const exponents = values.filter((value) => sign * value > 0).map((value) => Math.log10(sign * value));
    const [lowest, top] = extent(exponents);
    return exponents.length ? [{ sign, bottom: Math.floor(lowest), top: Math.max(top, Math.floor(lowest) + 1) }] : [];
  });
  const hasZero = sides.length > 1 || values.includes(0);
  const decades = sides.reduce((sum, { bottom, top }) => sum + top - bottom, 0);
  const step = Math.max(1, roundStep(decades / (tickCount - (hasZero ? sides.length - 1 : -1))));
  const gap = hasZero ? 0.13 * decades : 0;
  const place = ({ sign, bottom }: (typeof sides)[number], exponent: number) => sign * (gap + exponent - bottom);

  const ticks = new Map<number, string>(hasZero ? [[0, '0']] : []);
  for (const side of sides) {
    const label = (exponent: number) =>
      ticks.set(place(side, exponent), (side.sign < 0 ? '−' : '') + powerOfTen(exponent));
    const first = Math.ceil(side.bottom / step) * step;
    if (first > side.top) label(side.bottom);
    for (let exponent = first; exponent <= side.top; exponent += step) label(exponent);
  }
  const [low, high] = extent([0, ...sides.map((side) => place(side, side.top))]);
  const margin = 0.04 * (high - low);
  return {
    position(value) {
      const side = sides.find(({ sign }) => sign * value > 0);
      return side ? place(side, Math.log10(Math.abs(value))) : value && value * Infinity;
    },
    domain: [low - margin, high + margin],
    ticks,
    breaks: hasZero ? sides.map(({ sign }) => (sign * gap) / 2) : [],
  };
}

/** An axis for `values`. An infinity is drawn at its edge. */
export function axisFor(values: readonly number[], tickCount: number): Axis {
  const finite = values.filter(Number.isFinite);
  const [smallest, largest] = extent(finite.filter((value) => value !== 0).map(Math.abs));
  return clamped((largest > LINEAR_RATIO * smallest ? logarithmicAxis : linearAxis)(finite, tickCount));
}

/** An axis for a study's values. A hypervolume is a share, so its axis is linear, and ends at `floor`. */
export function studyAxis(problem: ProblemInfo, values: readonly number[], tickCount: number, floor = -Infinity): Axis {
  if (!problem.objectives || problem.optimum !== undefined) return axisFor(values, tickCount);
  const shown = values.filter(Number.isFinite).map((value) => Math.max(value, floor));
  return clamped(linearAxis(shown, tickCount));
}

/** The same axis, with what lies beyond it drawn at its edge. */
export function clamped(axis: Axis): Axis {
  const [low, high] = axis.domain;
  const position = (value: number) =>
    Number.isFinite(value) ? clamp(axis.position(value), low, high) : value > 0 ? high : low;
  return { ...axis, position };
}
