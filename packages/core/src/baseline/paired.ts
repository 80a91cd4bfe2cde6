import type { FullScore } from '../score.js';
import { meanOf } from '../tally/mean.js';
import { compare, pairedMargin } from './compare.js';
import type { Comparison } from './comparison.js';

/** The comparison of a noisy run's fresh samples, each list in the order taken. A sample with no partner is left out. */
export function comparePairs(
  ofResult: readonly FullScore[],
  ofBaseline: readonly FullScore[],
  sign: number,
  equalityTolerance: number,
): Comparison {
  const pairs = Math.min(ofResult.length, ofBaseline.length);
  const paired = [ofResult, ofBaseline].map((samples) => samples.slice(0, pairs));
  const [result, baseline] = paired.map((samples) => meanOf(samples, undefined, equalityTolerance).score);
  return { ...compare(result, baseline, pairedMargin(paired[0], paired[1]), sign), pairs };
}
