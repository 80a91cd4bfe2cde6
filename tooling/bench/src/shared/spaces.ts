export type Bounds = readonly (readonly [number, number])[];

export const cube = (dimension: number, lower: number, upper: number): Bounds =>
  Array.from({ length: dimension }, () => [lower, upper]);
