export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

export const mean = (values: readonly number[]) => sum(values) / values.length;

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
  sorted[Math.round(Math.min(1, Math.max(0, share)) * (sorted.length - 1))];

/** Each value's rank, from 0 to 1. Equal values share the mean of theirs. */
export function ranks(values: readonly number[]): number[] {
  const sorted = ascending(values);
  const last = new Map(sorted.map((value, i) => [value, i]));
  const first = new Map<number, number>();
  sorted.forEach((value, i) => first.set(value, first.get(value) ?? i));
  return values.map((value) => (first.get(value)! + last.get(value)!) / (2 * Math.max(1, values.length - 1)));
}

function centred(values: readonly number[]): number[] {
  const centre = mean(values);
  return values.map((value) => value - centre);
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** Spearman's correlation, or 0 if either list is constant. */
export function rankCorrelation(a: readonly number[], b: readonly number[]): number {
  const [u, v] = [centred(ranks(a)), centred(ranks(b))];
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
