/** Differences within this share of the best known value hardly count. */
const GOOD_ENOUGH = 0.01;
/** A median that is infeasible, or worse than this, counts as this. */
const WORST_RATIO = 100;

export const gap = (value: number, bestKnown: number) =>
  Math.max(value - bestKnown, 0) + GOOD_ENOUGH * Math.abs(bestKnown);

/** The gap of `value` over that of the best of `peerValues`. */
export const gapRatio = (value: number, peerValues: readonly number[], bestKnown: number) =>
  Math.min(gap(value, bestKnown) / gap(Math.min(...peerValues), bestKnown), WORST_RATIO);
