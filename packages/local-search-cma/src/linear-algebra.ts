/** Added to the diagonal, as a share of it, so that rounding cannot make a nearly singular matrix fail. */
const RIDGE = 1e-13;

/**
 * Solves A x = b by Cholesky's method, and returns whether A is positive definite. `matrix` holds A's lower triangle
 * in a square array, and is overwritten. `vector` holds b, and then x.
 */
export function solvePositiveDefinite(matrix: Float64Array, vector: Float64Array): boolean {
  const n = vector.length;
  for (let i = 0; i < n; i++) {
    matrix[i * n + i] *= 1 + RIDGE;
    for (let j = 0; j <= i; j++) {
      let sum = matrix[i * n + j];
      for (let k = 0; k < j; k++) sum -= matrix[i * n + k] * matrix[j * n + k];
      if (j === i && !(sum > 0)) return false;
      matrix[i * n + j] = j < i ? sum / matrix[j * n + j] : Math.sqrt(sum);
    }
  }
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < i; k++) vector[i] -= matrix[i * n + k] * vector[k];
    vector[i] /= matrix[i * n + i];
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let k = i + 1; k < n; k++) vector[i] -= matrix[k * n + i] * vector[k];
    vector[i] /= matrix[i * n + i];
  }
  return vector.every(Number.isFinite);
}
