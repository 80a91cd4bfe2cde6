import { clamp } from '@pso/numerics';
import type { Analysis } from '../analysis/analysis.js';
import { signOf, type Point } from '../analysis/record/data.js';
import { evenlyPicked } from '../analysis/statistics.js';
import type { Dimension } from '../analysis/variables.js';
import { sampleScale, variableScale, type Scale } from '../figures/scales.js';
import type { Pair } from '../figures/scatter.js';

/** Besides the points that lie apart, a figure draws this many as they came, and this many failures. */
const TYPICAL_DOTS = 100;
const FAILURE_DOTS = 200;
/** How far to either side of a listed value its dots are strewn. */
const JITTER = 0.28;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** A listed value moved a little aside, by an amount that its point decides, so that dots don't hide each other. */
export function strewn({ levels }: Dimension, number: number, { evaluation }: Point, salt = 0): number {
  const phase = (evaluation * GOLDEN_RATIO ** (1 + 2 * salt) * (1 + salt * Math.SQRT2)) % 1;
  return levels ? number + JITTER * (2 * phase - 1) : number;
}

/** Pairs for a scatter plot, with the points that are not feasible set apart. */
export function dotsOf(points: readonly Point[], pairOf: (point: Point) => Pair) {
  return {
    dots: points.filter(({ feasible }) => feasible).map(pairOf),
    faintDots: points.filter(({ feasible }) => !feasible).map(pairOf),
  };
}

/** The points and the scales that a run's figures share. */
export class View {
  readonly points: Point[];
  readonly failures: Point[];
  readonly valueScale: Scale;

  constructor(readonly analysis: Analysis) {
    const { data, answer } = analysis;
    const spread = analysis.spread();
    const typical = evenlyPicked(data.succeeded, TYPICAL_DOTS).filter(({ value }) => Number.isFinite(value));
    this.points = [...new Set([...spread, ...typical])];
    this.failures = evenlyPicked(data.failed, FAILURE_DOTS);
    this.valueScale = this.scaleOfValues([...spread.map(({ value }) => value), answer?.value ?? NaN]);
  }

  scaleOfValues(values: readonly number[]): Scale {
    return sampleScale('Value', values, signOf(this.analysis.data));
  }

  /** Over a variable's bounds, or where it has none, over the values tried. */
  scaleOf(variable: number, isUpright = false): Scale {
    const dimension = this.analysis.data.dimensions[variable];
    const tried = this.analysis.wholeRegion().ranges[variable];
    const ends = [dimension.lower, dimension.upper].map((bound, i) => (Number.isFinite(bound) ? bound : tried[i]));
    return variableScale(dimension, ends, isUpright);
  }

  /** Where to draw a point along a variable. A far throw of an unbounded one is drawn at the end of its range. */
  along(variable: number, point: Point): number {
    const [low, high] = this.analysis.wholeRegion().ranges[variable];
    const number = clamp(point.numbers[variable], low, high);
    return strewn(this.analysis.data.dimensions[variable], number, point, variable % 7);
  }
}
