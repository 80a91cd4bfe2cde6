import { addScaled, dot, zeros } from '@pso/numerics';

/** A matrix, by its rows. */
export type Matrix = number[][];

/** `factor` times the identity. */
export function identity(size: number, factor = 1): Matrix {
  return zeros(size).map((_, i) => zeros(size).fill(factor, i, i + 1));
}

/** A v */
export function times(matrix: Matrix, vector: readonly number[]): number[] {
  const product = zeros(matrix.length);
  for (let i = 0; i < product.length; i++) product[i] = dot(matrix[i], vector);
  return product;
}

/** Aᵀ v */
export function transposeTimes(matrix: Matrix, vector: readonly number[]): number[] {
  const product = zeros(matrix[0].length);
  for (let i = 0; i < matrix.length; i++) addScaled(product, vector[i], matrix[i]);
  return product;
}

/** A ← A + factor · B */
export function addMatrix(target: Matrix, factor: number, addend: Matrix): Matrix {
  for (let i = 0; i < target.length; i++) addScaled(target[i], factor, addend[i]);
  return target;
}

/** A ← A + Σ weightsₖ · vectorsₖ vectorsₖᵀ, for a symmetric A. */
export function addOuterProducts(target: Matrix, weights: readonly number[], vectors: Matrix): Matrix {
  for (let i = 0; i < target.length; i++) {
    const row = target[i];
    for (let k = 0; k < vectors.length; k++) {
      const vector = vectors[k];
      const factor = weights[k] * vector[i];
      for (let j = 0; j <= i; j++) row[j] += factor * vector[j];
    }
    for (let j = 0; j < i; j++) target[j][i] = row[j];
  }
  return target;
}
