import { dot } from '@pso/numerics';
import type { BoundedFront } from '../archive/bounded-front.js';
import type { Vector } from '../goals.js';
import { Extent, type Valued } from '../vectors.js';
import { belowCliffs } from './cliffs.js';

/** An end of the front gives up at most 1 / this in the other objectives for each unit that it gains in its own. */
const LEAST_WEIGHT = 0.003;
/** Each round measures with the ranges that the last one found. */
const ROUNDS = 2;
/** It keeps a range and its inverse finite. */
const MIN_RANGE = 1e-300;

/** The weights that pick out the front's corners: all on one objective, and with three or more, on all but one. */
function cornerWeights(count: number): number[][] {
  const pure = Array.from({ length: count }, (_, own) => Array.from({ length: count }, (_, k) => Number(k === own)));
  const corners = count > 2 ? [...pure, ...pure.map((weights) => weights.map((weight) => 1 - weight))] : pure;
  return corners.map((weights) => weights.map((weight) => weight || LEAST_WEIGHT));
}

function leastOf<P extends Valued>(points: readonly P[], weights: Vector): P {
  return points.reduce((best, point) => (dot(weights, point.values) < dot(weights, best.values) ? point : best));
}

/**
 * Where the front lies and how large it is, so that the objectives' own units drop out. It goes by the front's corners,
 * and so ignores points that are only on the front because they gain a trifle in one objective at a great cost in another.
 */
export class Scale<P extends Valued> {
  ideal: Vector = [];
  ranges: Vector = [];
  /** The inverses of the ranges. */
  weights: Vector = [];
  corners: P[] = [];
  private readonly directions: number[][];

  constructor(objectiveCount: number) {
    this.directions = cornerWeights(objectiveCount);
  }

  /** Where the front has no extent, that of the `others` stands in for it. There must be at least one. */
  fit(front: BoundedFront<P>, others: readonly Valued[]): void {
    const fallback = Extent.of(others).ranges();
    const members = front.members().map(({ item }) => item);
    const points = belowCliffs(members);
    if (points.length < members.length) this.ranges = Extent.of(points).ranges();
    if (this.ranges.length === 0) this.ranges = fallback;
    for (let round = 0; round < ROUNDS; round++) {
      const { ranges } = this;
      this.corners = this.directions.map((direction) =>
        leastOf(
          points,
          direction.map((weight, k) => weight / ranges[k]),
        ),
      );
      const { lower, upper } = Extent.of(this.corners);
      this.ideal = lower;
      const extents = lower.map((best, k) => upper[k] - best || fallback[k]);
      this.ranges = extents.map((extent) => Math.min(Math.max(extent, MIN_RANGE), 1 / MIN_RANGE));
    }
    this.weights = this.ranges.map((range) => 1 / range);
  }
}
