import { clamp, dot, mean, ranks } from '@pso/numerics';

/** The least and the greatest. NaN is passed over. */
export function extent(values: readonly number[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

export const ascending = (values: readonly number[]) => Array.from(Float64Array.from(values).sort());

/** The item of a sorted list that has `share` of the others below it. */
export const itemAt = (sorted: readonly number[], share: number) =>
  sorted[Math.round(clamp(share, 0, 1) * (sorted.length - 1))];

/** Each value's rank, from 0 to 1. Equal values share the mean of theirs. */
export function relativeRanks(values: readonly number[]): number[] {
  const steps = Math.max(1, values.length - 1);
  return ranks(values).map((rank) => (rank - 1) / steps);
}

function centred(values: readonly number[]): number[] {
  const centre = mean(values);
  return values.map((value) => value - centre);
}

/** Spearman's correlation, or 0 if either list is constant. */
export function rankCorrelation(a: readonly number[], b: readonly number[]): number {
  const [u, v] = [centred(relativeRanks(a)), centred(relativeRanks(b))];
  return dot(u, v) / Math.sqrt(dot(u, u) * dot(v, v)) || 0;
}

/** R²: the share of the variance of `actual` that `predicted` explains. */
export function explainedShare(actual: readonly number[], predicted: readonly number[]): number {
  const errors = actual.map((value, i) => value - predicted[i]);
  const deviations = centred(actual);
  return 1 - dot(errors, errors) / dot(deviations, deviations);
}

/** Up to `count` items, evenly spaced through a list. */
export function evenlyPicked<T>(items: readonly T[], count: number): T[] {
  if (items.length <= count) return [...items];
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)]);
}
