import type { Point } from './record/data.js';
import type { Region } from './region.js';

/** A point is compared with this many before it for each variable, which reaches across a gradient or a sweep. */
const REACH_PER_VARIABLE = 2;
/** A variable is idle after this many moves without effect, of which one is at least this share of its range. */
const MIN_MOVES = 3;
const LONG_MOVE = 0.01;

/** The one variable in which two points differ, if there is just one. */
function onlyDifference(a: Point, b: Point): number | undefined {
  let found: number | undefined;
  for (let j = 0; j < a.numbers.length; j++) {
    if (Object.is(a.numbers[j], b.numbers[j])) continue;
    if (found !== undefined) return undefined;
    found = j;
  }
  return found;
}

/**
 * What moves along a single variable show, without any model: the variables that changed the value, and those that
 * never did. `points` are in the order of evaluation.
 */
export function singleMoves(region: Region, points: readonly Point[]): { active: number[]; idle: number[] } {
  const moves = region.dimensions.map(() => ({ count: 0, longest: 0, hasEffect: false }));
  const reach = REACH_PER_VARIABLE * region.varied.length;
  points.forEach((point, i) => {
    for (const earlier of points.slice(Math.max(0, i - reach), i)) {
      const j = onlyDifference(point, earlier);
      if (j === undefined) continue;
      const length = Math.abs(region.place(j, point.numbers[j]) - region.place(j, earlier.numbers[j]));
      moves[j].count++;
      moves[j].longest = Math.max(moves[j].longest, length || 0);
      moves[j].hasEffect ||= point.value !== earlier.value;
    }
  });
  const isIdle = ({ count, longest, hasEffect }: (typeof moves)[number]) =>
    !hasEffect && count >= MIN_MOVES && longest >= LONG_MOVE;
  return {
    active: region.varied.filter((j) => moves[j].hasEffect),
    idle: region.varied.filter((j) => isIdle(moves[j])),
  };
}
