// The strategy searches an unbounded line that is folded into each range: unchanged inside, bent by a parabola near
// each wall and mirrored beyond it. An optimum on a wall thus becomes a smooth one, and no penalty is needed.

/** Half the width of each bend, as a fraction of the range. A wider one would warp the valleys that run near a wall. */
const BEND = 0.005;

export function fold(free: number, lower: number, upper: number): number {
  const bend = BEND * (upper - lower);
  if (free >= lower + bend && free <= upper - bend) return free;
  const width = upper - lower + 2 * bend;
  const turned = Math.abs(free - (lower - bend)) % (2 * width);
  const fromLower = turned > width ? 2 * width - turned : turned;
  const fromUpper = width - fromLower;
  if (fromLower < 2 * bend) return lower + fromLower * (fromLower / (4 * bend));
  if (fromUpper < 2 * bend) return upper - fromUpper * (fromUpper / (4 * bend));
  return lower - bend + fromLower;
}

export function unfold(x: number, lower: number, upper: number): number {
  const bend = BEND * (upper - lower);
  if (x < lower + bend) return lower - bend + 2 * bend * Math.sqrt(Math.max(0, x - lower) / bend);
  if (x > upper - bend) return upper + bend - 2 * bend * Math.sqrt(Math.max(0, upper - x) / bend);
  return x;
}
