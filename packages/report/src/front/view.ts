import { mean } from '@pso/numerics';
import { thinFront } from '@pso/pareto';
import { hasValues, type Front, type Objective } from '../analysis/front/front.js';
import type { Point } from '../analysis/record/data.js';
import { extent } from '../analysis/statistics.js';
import { linearScale, logScale, type Scale } from '../figures/scales.js';

/** The page draws and lists this many points of a front, and fewer if their table would have too many cells. */
const MAX_DRAWN = 600;
const MAX_CELLS = 24_000;
export const MAX_LISTED_VARIABLES = 100;
/** To show what lies around the front, an axis reaches up to these shares of its span past its worst and best values. */
const REACH_BEHIND = 0.6;
const REACH_AHEAD = 0.15;
/** An axis may be logarithmic if its values differ by this factor, and their mean lies in this first share of it. */
const LOG_RATIO = 200;
const CROWDED = 0.35;
/** A value that is this many times smaller than the greatest is 0 but for rounding. */
const MAX_LOG_RATIO = 1e14;

/** Whether the values crowd at the low end of a linear axis, and are better centred on a logarithmic one. */
function suitsLogarithm(values: readonly number[]): boolean {
  const centreOf = (numbers: readonly number[]) => {
    const [low, high] = extent(numbers);
    return (mean(numbers) - low) / (high - low);
  };
  const [low, high] = extent(values);
  if (!(high > LOG_RATIO * low && high < MAX_LOG_RATIO * low)) return false;
  const centre = centreOf(values);
  return centre < CROWDED && Math.abs(centreOf(values.map(Math.log)) - 0.5) < 0.5 - centre;
}

/** The points and the scales that a front's figures share. */
export class FrontView {
  /** The points that the reader can point at: the front, thinned evenly, or the nearest miss. */
  readonly drawn: Point[];
  /** The other evaluations that were kept. */
  readonly others: Point[];
  /** For each objective, a scale over the front, and one with room for its surroundings. */
  readonly scales: Scale[];
  readonly wideScales: Scale[];

  constructor(readonly front: Front) {
    const { points, goals, chosen, objectives, analysis, answer } = front;
    const variables = Math.min(MAX_LISTED_VARIABLES, answer.dimensions.length);
    const size = Math.floor(MAX_CELLS / (objectives.length + variables + answer.outputNames.length));
    const room = Math.min(MAX_DRAWN, size);
    // One place is kept for the featured point.
    const thinned = new Set(points.length > room ? thinFront({ front: points, goals }, room - 1) : points);
    const candidates = points.length > 0 || !chosen ? points : [chosen];
    this.drawn = candidates.filter((point) => (thinned.has(point) || point === chosen) && hasValues(point));

    const onFront = new Set(candidates.map(({ values }) => values.join()));
    const kept = new Set([...analysis.data.opening, ...analysis.data.succeeded]);
    this.others = [...kept].filter((point) => hasValues(point) && !onFront.has(point.values.join()));
    this.scales = objectives.map((objective, k) => this.scaleOf(objective, k, []));
    this.wideScales = objectives.map((objective, k) => this.scaleOf(objective, k, this.others));
  }

  private scaleOf({ name, sign, best, worst, span }: Objective, k: number, around: readonly Point[]): Scale {
    const values = this.drawn.map((point) => point.values[k]);
    if (suitsLogarithm(values)) return logScale(name, extent(values));
    const reach = values.length > 1 ? [REACH_AHEAD, REACH_BEHIND] : [1, 1];
    const isNear = (value: number) =>
      sign * (best - value) <= reach[0] * span && sign * (value - worst) <= reach[1] * span;
    return linearScale(name, [...values, ...around.map((point) => point.values[k]).filter(isNear)]);
  }
}
