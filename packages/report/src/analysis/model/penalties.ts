import type { Point } from '../record/data.js';
import { ascending } from '../statistics.js';

/** A penalty is worse than the best value by this many times the whole range of the better values. */
const PENALTY_GAP = 1000;

/** Leaves out the worst values, up to half, if a gulf parts them from the rest. They stand for failures. */
export function withoutPenalties(points: readonly Point[]): readonly Point[] {
  const costs = ascending(points.map(({ cost }) => cost));
  const excess = costs.map((cost) => cost - costs[0]);
  const isAfterGulf = (i: number) => excess[i - 1] > 0 && excess[i] > PENALTY_GAP * excess[i - 1];
  const penalty = costs.find((_, i) => i >= costs.length / 2 && isAfterGulf(i));
  return penalty === undefined ? points : points.filter(({ cost }) => cost < penalty);
}
