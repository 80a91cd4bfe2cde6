export type Vector = readonly number[];

export const sum = (vector: Vector) => vector.reduce((total, item) => total + item, 0);

export const mean = (vector: Vector) => sum(vector) / vector.length;

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export const norm = (vector: Vector) => Math.sqrt(dot(vector, vector));

export function distance(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] - b[i]) * (a[i] - b[i]);
  return Math.sqrt(total);
}

export const pick = (vector: Vector, indices: Vector) => indices.map((i) => vector[i]);

export const indicesWhere = <T>(list: readonly T[], accepts: (item: T, i: number) => boolean) =>
  [...list.keys()].filter((i) => accepts(list[i], i));

/** Descents that end at one optimum give values within this share of each other. */
export const ROUGHLY_SAME = 1e-3;

export const isNear = (a: number, b: number, share: number) =>
  Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));
