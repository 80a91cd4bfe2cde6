import type { Comparison } from '@pso/core';
import { brief, counted } from './words.js';

const VERDICTS: Record<Comparison['verdict'], string> = {
  better: 'The result is better than the baseline.',
  worse: 'The result is worse than the baseline.',
  unclear: 'It is unclear whether the result is better than the baseline.',
};

function evidenceOf({ interval, pairs }: Comparison): string[] {
  const [lower, upper] = interval;
  const hasWidth = brief(lower) !== brief(upper) && Number.isFinite(upper - lower);
  const range = `Its 95% interval is ${brief(lower)} to ${brief(upper)}`;
  if (pairs === undefined) {
    const caveat = 'This rests on one evaluation each. If values vary, --noise is needed.';
    return hasWidth ? [`${range}.`, caveat] : [caveat];
  }
  const samples = `${counted(pairs, 'pair')} of fresh samples`;
  return [Number.isFinite(lower) ? `${range}, from ${samples}.` : `An interval needs more than ${samples}.`];
}

/** Sentences on how a result stands against its baseline. None if it had no baseline. */
export function describeComparison(comparison: Comparison | undefined): string[] {
  if (!comparison) return [];
  const { verdict, difference, baselineValue, baselineFeasible } = comparison;
  if (Number.isNaN(baselineValue)) return [VERDICTS[verdict], 'The baseline has no valid value.'];
  if (Number.isNaN(difference)) return [VERDICTS[verdict], 'The result has no valid value.'];
  const isTie = verdict === 'unclear' && difference === 0;
  return [
    isTie ? 'The result is no better than the baseline.' : VERDICTS[verdict],
    ...(baselineFeasible ? [] : ['The baseline misses a constraint.']),
    `The difference is ${difference > 0 ? '+' : ''}${brief(difference)}, from the baseline's ${brief(baselineValue)}.`,
    ...evidenceOf(comparison),
  ];
}
