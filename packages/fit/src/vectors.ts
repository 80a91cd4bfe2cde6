export type Vector = readonly number[];

export const pick = (vector: Vector, indices: Vector) => indices.map((i) => vector[i]);

export const indicesWhere = <T>(list: readonly T[], accepts: (item: T, i: number) => boolean) =>
  [...list.keys()].filter((i) => accepts(list[i], i));

/** Descents that end at one optimum give values within this share of each other. */
export const ROUGHLY_SAME = 1e-3;

export const isNear = (a: number, b: number, share: number) =>
  Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));
