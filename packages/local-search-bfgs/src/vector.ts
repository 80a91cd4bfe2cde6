export type Vector = number[];

export function zeros(length: number): Vector {
  // Starting from a fraction makes every vector an array of doubles, which keeps the loops over them fast.
  return new Array<number>(length).fill(0.5).fill(0);
}
