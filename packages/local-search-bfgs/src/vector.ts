export type Vector = number[];

export function filled(length: number, value = 0): Vector {
  // Starting from a fraction makes every vector an array of doubles, which keeps the loops below monomorphic.
  return new Array<number>(length).fill(0.5).fill(value);
}

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function largest(vector: Vector): number {
  let most = 0;
  for (let i = 0; i < vector.length; i++) most = Math.max(most, Math.abs(vector[i]));
  return most;
}

/** target ← target + factor · addend */
export function addScaled(target: Vector, factor: number, addend: Vector): Vector {
  for (let i = 0; i < target.length; i++) target[i] += factor * addend[i];
  return target;
}

export function scale(target: Vector, factor: number): Vector {
  for (let i = 0; i < target.length; i++) target[i] *= factor;
  return target;
}

export const clamp = (value: number, lower: number, upper: number) => Math.min(Math.max(value, lower), upper);
