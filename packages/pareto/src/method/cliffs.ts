// Many objectives answer with a huge number where their model fails. Such a point is on the front if it is good in
// another objective, but it says nothing of the front's size.
import { Extent, type Valued } from '../vectors.js';

/** The points below a cliff are the greater part, and span at least this share of another objective's range. */
const LEAST_SPAN = 0.05;
/** That share is at least this many times their share of the way to the cliff's top. */
const STEEPNESS = 100;

function belowCliffIn<P extends Valued>(k: number, points: readonly P[]): readonly P[] {
  const sorted = [...points].sort((a, b) => a.values[k] - b.values[k]);
  const below = new Extent(sorted[0].values);
  const { lower, upper } = below;
  for (let count = 1; count < sorted.length; count++) {
    const { values } = sorted[count];
    const rise = (upper[k] - lower[k]) / (values[k] - lower[k]);
    if (count >= sorted.length / 2 && STEEPNESS * rise < 1) {
      const ranges = Extent.of(points).ranges();
      const span = Math.max(...ranges.map((range, j) => (j === k ? 0 : (upper[j] - lower[j]) / range)));
      if (span >= LEAST_SPAN && STEEPNESS * rise < span) return sorted.slice(0, count);
    }
    below.include(values);
  }
  return points;
}

/** The points of a front, without those that a great jump in one objective sets apart from the rest. */
export function belowCliffs<P extends Valued>(points: readonly P[]): readonly P[] {
  return points[0].values.reduce((rest, _, k) => belowCliffIn(k, rest), points);
}
