import type { Vector } from './goals.js';

/** Anything that has values to minimize. */
export interface Valued {
  readonly values: Vector;
}

/**
 * A copy that the JavaScript engine always stores as doubles. It has other kinds of array for whole numbers and for
 * what `map` makes, and compiles a loop anew for each kind that it meets.
 */
export function copyOf(values: Vector): number[] {
  const copy = FRACTIONS.slice(0, values.length);
  for (let k = 0; k < values.length; k++) copy[k] = values[k];
  return copy;
}

const FRACTIONS = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];

/** The smallest box around some vectors. For a front, its corners are the ideal and the nadir point. */
export class Extent {
  readonly lower: number[];
  readonly upper: number[];

  constructor(first: Vector) {
    this.lower = copyOf(first);
    this.upper = copyOf(first);
  }

  static of(points: readonly Valued[]): Extent {
    const extent = new Extent(points[0].values);
    for (const { values } of points) extent.include(values);
    return extent;
  }

  include(values: Vector): void {
    const { lower, upper } = this;
    for (let k = 0; k < values.length; k++) {
      if (values[k] < lower[k]) lower[k] = values[k];
      if (values[k] > upper[k]) upper[k] = values[k];
    }
  }

  /** The length of each side. One of no length has the size of its values, so that it can be divided by. */
  ranges(): number[] {
    return copyOf(
      this.lower.map((lower, k) => Math.min(this.upper[k] - lower, Number.MAX_VALUE) || Math.abs(lower) || 1),
    );
  }
}

/** Sorts by the first objective, then by the second, and so on. */
export function compareValues(a: Valued, b: Valued): number {
  for (let k = 0; k < a.values.length; k++) if (a.values[k] !== b.values[k]) return a.values[k] - b.values[k];
  return 0;
}
