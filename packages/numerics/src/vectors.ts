/** Numbers that are only read. */
export type Vector = ArrayLike<number>;

/** Numbers that are changed in place. */
export type MutableVector = number[] | Float64Array;

/** The number from `lower` to `upper` that is nearest to `value`. */
export function clamp(value: number, lower: number, upper: number): number {
  return Math.min(Math.max(value, lower), upper);
}

/** Σ aᵢ bᵢ, over the length of `a`. */
export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** The Euclidean length, even where its square overflows. */
export function norm(vector: Vector): number {
  const square = dot(vector, vector);
  return square === Infinity
    ? Array.from(vector).reduce((length, item) => Math.hypot(length, item), 0)
    : Math.sqrt(square);
}

/** The largest absolute value. */
export function maxNorm(vector: Vector): number {
  let most = 0;
  for (let i = 0; i < vector.length; i++) most = Math.max(most, Math.abs(vector[i]));
  return most;
}

/** The Euclidean distance. */
export function distance(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] - b[i]) * (a[i] - b[i]);
  return Math.sqrt(total);
}

/** target ← factor · target */
export function scale<T extends MutableVector>(target: T, factor: number): T {
  for (let i = 0; i < target.length; i++) target[i] *= factor;
  return target;
}

/** target ← target + factor · addend */
export function addScaled<T extends MutableVector>(target: T, factor: number, addend: Vector): T {
  for (let i = 0; i < target.length; i++) target[i] += factor * addend[i];
  return target;
}

/** A plain array of zeros. */
export function zeros(length: number): number[] {
  // Starting from a fraction makes every vector an array of doubles, which keeps the loops over them fast.
  return new Array<number>(length).fill(0.5).fill(0);
}
