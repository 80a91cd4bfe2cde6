import { sum } from '@pso/numerics';

/** A logarithm is bent so far at most that this share of the values lie where it is still straight. */
const STRAIGHT_SHARE = 0.1;
const MIN_STRAIGHT = 2;
/** Keeps `exp` of a bend finite. */
const MAX_BEND = 700;
const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;
const SECTIONS = 10;

/**
 * A rising map of an output's range onto [0, 1], under which a Gaussian process may suit it better. With a `bend` of 0
 * it is straight. Above 0 it is a shifted logarithm, which spreads the low values. Below 0 it spreads the high ones.
 */
export class Warp {
  constructor(
    private readonly lowest: number,
    private readonly highest: number,
    private readonly bend = 0,
  ) {}

  apply(value: number): number {
    const { lowest, highest, bend } = this;
    const spread = (share: number, by: number) => Math.log1p(share * Math.expm1(by)) / by;
    if (bend < 0) return 1 - spread(this.shareOfRange(value, highest), -bend);
    const height = this.shareOfRange(lowest, value);
    return bend === 0 ? height : spread(height, bend);
  }

  /** The logarithm of the product of its slopes, at the values that it maps to `warped`. */
  logJacobian(warped: Float64Array): number {
    const { bend } = this;
    return bend === 0 ? 0 : warped.length * Math.log(Math.expm1(bend) / bend) - bend * sum(warped);
  }

  /** Halving first keeps the differences finite. */
  shareOfRange(from: number, to: number): number {
    return (to / 2 - from / 2) / (this.highest / 2 - this.lowest / 2 || 1);
  }
}

/** The bend at which a logarithm is straight over the first of these heights. More would only flatter the lowest. */
function bendLimit(heights: readonly number[]): number {
  const count = Math.max(MIN_STRAIGHT, Math.floor(STRAIGHT_SHARE * heights.length));
  const height = heights.slice(count).find((candidate) => candidate > 0) ?? 1;
  return Math.min(Math.log1p(1 / height), MAX_BEND);
}

function goldenSectionMaximum(f: (x: number) => number, from: number, to: number): number {
  let inner = from + GOLDEN_SECTION * (to - from);
  let atInner = f(inner);
  // `to` is always the end that is further from `inner`.
  for (let count = 0; count < SECTIONS; count++) {
    const next = inner + GOLDEN_SECTION * (to - inner);
    const atNext = f(next);
    if (atNext > atInner) [from, inner, atInner] = [inner, next, atNext];
    else [from, to] = [next, from];
  }
  return inner;
}

/**
 * The warp under which the values are likeliest. For a constraint its range includes 0, and it may bend either way: a
 * ratio to a limit, in whichever form, then becomes a straight line on log scales.
 */
export function likeliestWarp(
  values: Float64Array,
  isConstraint: boolean,
  logLikelihood: (warped: Float64Array) => number,
): Warp {
  const sorted = [...values, ...(isConstraint ? [0] : [])].sort((a, b) => a - b);
  const [lowest, highest] = [sorted[0], sorted.at(-1)!];
  const straight = new Warp(lowest, highest);
  const heights = sorted.map((value) => straight.shareOfRange(lowest, value));
  const depths = sorted.map((value) => straight.shareOfRange(value, highest)).reverse();
  function evidenceFor(bend: number): number {
    const warp = new Warp(lowest, highest, bend);
    const warped = values.map((value) => warp.apply(value));
    return logLikelihood(warped) + warp.logJacobian(warped);
  }
  const bend = goldenSectionMaximum(evidenceFor, isConstraint ? -bendLimit(depths) : 0, bendLimit(heights));
  return new Warp(lowest, highest, bend);
}
