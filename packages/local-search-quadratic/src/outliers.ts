import type { Sample } from './samples.js';

/** A sample is in doubt if it is this many times steeper than all below it, and those are the majority. */
const GAP = 30;

/**
 * The samples whose values are wild: far too high for their distance, and more than twice the centre's value in size.
 * A direction may really be so steep. Then no sample is wild that is like one of the `confirmed`.
 */
export function outliersOf(samples: Sample[], value: number, radius: number, confirmed: WeakSet<object>): Sample[] {
  const steepness = ({ scored, length }: Sample) => Math.abs(scored.value - value) / (length * (length + radius));
  const sorted = samples
    .map((sample) => ({ sample, steepness: steepness(sample) }))
    .sort((a, b) => a.steepness - b.steepness || 0);
  let first = sorted.length;
  for (let i = sorted.length - 1; i > 0 && 2 * i + 1 >= sorted.length && !confirmed.has(sorted[i].sample.scored); i--) {
    if (sorted[i - 1].steepness > 0 && sorted[i].steepness > GAP * sorted[i - 1].steepness) first = i;
  }
  return sorted
    .slice(first)
    .map(({ sample }) => sample)
    .filter(({ scored }) => scored.value - value > Math.abs(value));
}

/** The samples whose value no other has. One that comes twice is a code for failure, and not a result. */
export function withOwnValues(samples: Sample[]): Sample[] {
  const values = samples.map(({ scored }) => scored.value);
  return samples.filter((_, i) => values.indexOf(values[i]) === values.lastIndexOf(values[i]));
}
