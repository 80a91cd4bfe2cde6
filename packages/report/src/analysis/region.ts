import { clamp } from '@pso/numerics';
import type { Point } from './record/data.js';
import { evenlyPicked } from './statistics.js';
import { coordinateOf, rangeOf, type Dimension } from './variables.js';

/** Two points are alike if their variables differ by less than this share of their ranges, as a root mean square. */
const MIN_SPACING = 0.02;
/** A line has room for few points at that spacing. */
const MIN_SPACING_ON_A_LINE = 0.005;
/** In a larger space, this many of the variables stand for all in choosing points that lie apart. */
const MAX_SPACING_VARIABLES = 32;

/** The part of the space that a run has tried. Distances are shares of it, so they need no finite bounds. */
export class Region {
  /** The least and the greatest value tried of each variable. */
  readonly ranges: [number, number][];
  /** The variables that took more than one value. */
  readonly varied: number[];
  private readonly origins: number[];
  private readonly widths: number[];

  constructor(
    readonly dimensions: readonly Dimension[],
    points: readonly Point[],
  ) {
    this.ranges = dimensions.map((dimension, j) =>
      rangeOf(
        dimension,
        points.map(({ numbers }) => numbers[j]),
      ),
    );
    this.origins = this.ranges.map(([low], j) => coordinateOf(dimensions[j], low));
    this.widths = this.ranges.map(([, high], j) => coordinateOf(dimensions[j], high) - this.origins[j]);
    this.varied = [...dimensions.keys()].filter((j) => this.widths[j] > 0);
  }

  /** A value's place in the range tried, from 0 to 1. Unordered values are a whole range apart. */
  place(variable: number, number: number): number {
    const dimension = this.dimensions[variable];
    if (!dimension.isOrdered) return number;
    const share = (coordinateOf(dimension, number) - this.origins[variable]) / this.widths[variable];
    return clamp(share, 0, 1);
  }

  /** A point's places along `variables`. A missing value is a whole range from any other. */
  placesOf({ numbers }: Point, variables: readonly number[]): Float64Array {
    const places = new Float64Array(variables.length);
    variables.forEach((j, k) => (places[k] = Number.isNaN(numbers[j]) ? -1 : this.place(j, numbers[j])));
    return places;
  }

  /**
   * Up to `count` points that lie apart: the first one, and then always the farthest from those chosen. A search's
   * points crowd round its best, where every variable has its best value, so even an idle one seems to matter.
   */
  spreadOut(points: readonly Point[], count: number): Point[] {
    const variables = evenlyPicked(this.varied, MAX_SPACING_VARIABLES);
    const spacing = variables.length > 1 ? MIN_SPACING : MIN_SPACING_ON_A_LINE;
    const least = spacing ** 2 * variables.length;
    let open = points.map((point) => ({ point, places: this.placesOf(point, variables), gap: Infinity }));
    const chosen: Point[] = [];
    while (open.length > 0 && chosen.length < count) {
      const next = open.reduce((far, other) => (other.gap > far.gap ? other : far));
      chosen.push(next.point);
      for (const other of open) other.gap = Math.min(other.gap, squaredDistance(other.places, next.places));
      open = open.filter(({ gap }) => gap > least);
    }
    return chosen;
  }

  /** For each point, the index of the nearest among the first `count`. */
  clustersOf(points: readonly Point[], count: number): number[] {
    const variables = evenlyPicked(this.varied, MAX_SPACING_VARIABLES);
    const places = points.map((point) => this.placesOf(point, variables));
    return places.map((place) => {
      const distances = places.slice(0, count).map((centre) => squaredDistance(place, centre));
      return distances.indexOf(Math.min(...distances));
    });
  }
}

function squaredDistance(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += Math.min(1, (a[k] - b[k]) * (a[k] - b[k]));
  return total;
}

/** Whether no variable differs by more than `radius`. */
export function isWithin(a: Float64Array, b: Float64Array, radius: number): boolean {
  for (let k = 0; k < a.length; k++) if (Math.abs(a[k] - b[k]) > radius) return false;
  return true;
}
