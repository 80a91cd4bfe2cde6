import { clamp, quantileOfSorted } from '@pso/numerics';
import { ascending, extent } from '../statistics.js';

/** A logarithmic warp is about linear up to one of these multiples of the median's distance from the crowded end. */
const LINEAR_REACHES = [16, 4, 1];
/** The strongest is linear only over this share of the values. */
const LINEAR_SHARE = 0.05;

/** A rising map of the values onto 0 to 1, on which a polynomial may fit them better. */
export interface Warp {
  isLinear: boolean;
  /** What each value becomes. */
  targets: number[];
  /** The nearest target that there is a way back from. */
  confine: (target: number) => number;
  /** The way back, as a share of the range of the values. */
  shareAt: (target: number) => number;
}

export function linearWarp(values: readonly number[]): Warp {
  const [low, high] = extent(values);
  // Halves keep the differences of the largest numbers finite.
  const targets = values.map((value) => (value / 2 - low / 2) / (high / 2 - low / 2));
  return { isLinear: true, targets, confine: (target) => target, shareAt: (target) => target };
}

/**
 * Warps that spread the values at the end where they crowd, the mildest first. They tame steep corners, and
 * values that span many decades. Ranks would too, but the way back from them turns small errors into large shares.
 */
export function logarithmicWarps({ targets: shares }: Warp): Warp[] {
  const median = quantileOfSorted(ascending(shares), 0.5);
  const mirrored = (share: number) => (median > 0.5 ? 1 - share : share);
  const distances = ascending(shares.map(mirrored));
  const distanceAt = (share: number) => quantileOfSorted(distances, share) || Number.EPSILON;
  const bends = [...LINEAR_REACHES.map((reach) => reach * distanceAt(0.5)), distanceAt(LINEAR_SHARE)];
  // Beyond the values seen, the exponential of a polynomial goes wild.
  const confine = (target: number) => clamp(target, 0, 1);
  return bends
    .filter((bend) => bend < 1)
    .map((bend) => {
      const span = Math.log1p(1 / bend);
      return {
        isLinear: false,
        targets: shares.map((share) => mirrored(Math.log1p(mirrored(share) / bend) / span)),
        confine,
        shareAt: (target) => mirrored(bend * Math.expm1(span * mirrored(confine(target)))),
      };
    });
}
