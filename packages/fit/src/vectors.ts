import { dot, maxNorm, norm, quantileOfSorted } from '@pso/numerics';

export type Vector = readonly number[];

export const pick = (vector: ArrayLike<number>, indices: Vector) => indices.map((i) => vector[i]);

export function indicesWhere<T>(list: ArrayLike<T>, accepts: (item: T, i: number) => boolean): number[] {
  const indices: number[] = [];
  for (let i = 0; i < list.length; i++) if (accepts(list[i], i)) indices.push(i);
  return indices;
}

/** The indices of `keys`, from the least key to the greatest. */
export const orderOf = (keys: ArrayLike<number>) => indicesWhere(keys, () => true).sort((a, b) => keys[a] - keys[b]);

export const median = (values: ArrayLike<number>) => quantileOfSorted(new Float64Array(values).sort(), 0.5);

/** Descents that end at one optimum give values within this share of each other. */
export const ROUGHLY_SAME = 1e-3;

export const isNear = (a: number, b: number, share: number) =>
  Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));

/** A smaller sum of squares may have lost terms to underflow. */
const LEAST_SQUARE = 1e-280;

/** The Euclidean length, even where its square is out of range, as that of exp(0.2 · year) or of its reciprocal is. */
export function lengthOf(vector: Float64Array): number {
  const square = dot(vector, vector);
  if (square > LEAST_SQUARE && square < Infinity) return Math.sqrt(square);
  const largest = maxNorm(vector);
  return largest && largest * norm(vector.map((item) => item / largest));
}

/** targetᵢ ← factorsᵢ · targetᵢ */
export function multiplyBy(target: Float64Array, factors: Float64Array): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] *= factors[i];
  return target;
}
