import { addScaled, dot, maxNorm, norm, scale, zeros } from './vectors.js';

const MAX_SWEEPS = 60;

/** A symmetric matrix as Σ valuesᵢ · vectorsᵢ vectorsᵢᵀ. */
export interface Eigensystem {
  /** The eigenvalues, in no order. */
  readonly values: number[];
  /** The eigenvectors, which are orthonormal. */
  readonly vectors: number[][];
}

/** Makes `rows` tridiagonal by Householder's reflections, and returns their product (Golub and Van Loan, 8.3.1). */
function tridiagonalize(rows: number[][]): number[][] {
  const size = rows.length;
  const basis = rows.map((_, i) => zeros(size).fill(1, i, i + 1));
  for (let k = 0; k < size - 2; k++) {
    const v = rows[k].slice().fill(0, 0, k + 1);
    const length = norm(v);
    if (length < Number.EPSILON ** 2) continue;
    v[k + 1] += v[k + 1] < 0 ? -length : length;
    scale(v, Math.SQRT2 / norm(v));
    // A ← A − v wᵀ − w vᵀ
    const w = zeros(size);
    for (let i = k; i < size; i++) w[i] = dot(rows[i], v);
    addScaled(w, -dot(w, v) / 2, v);
    for (let i = k; i < size; i++) addScaled(addScaled(rows[i], -v[i], w), -w[i], v);
    const image = zeros(size);
    for (let i = k + 1; i < size; i++) addScaled(image, v[i], basis[i]);
    for (let i = k + 1; i < size; i++) addScaled(basis[i], -v[i], image);
  }
  return basis;
}

function rotate(a: number[], b: number[], cos: number, sin: number): void {
  for (let j = 0; j < a.length; j++) {
    const first = a[j];
    a[j] = cos * first + sin * b[j];
    b[j] = cos * b[j] - sin * first;
  }
}

/** One implicit QR step with Wilkinson's shift, on the rows up to `last` (Golub and Van Loan, 8.3.2). */
function sweep(diagonal: number[], beside: number[], vectors: number[][], last: number): void {
  let first = last - 1;
  while (first > 0 && Math.abs(beside[first - 1]) > Number.EPSILON) first--;
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const square = beside[last - 1] ** 2;
  const shift = diagonal[last] - square / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + square));
  let x = diagonal[first] - shift;
  let bulge = beside[first];
  for (let k = first; k < last; k++) {
    const length = Math.sqrt(x * x + bulge * bulge);
    const cos = length ? x / length : 1;
    const sin = length ? bulge / length : 0;
    if (k > first) beside[k - 1] = length;
    const gap = diagonal[k + 1] - diagonal[k];
    const moved = sin * (sin * gap + 2 * cos * beside[k]);
    diagonal[k] += moved;
    diagonal[k + 1] -= moved;
    x = beside[k] = cos * sin * gap + (cos * cos - sin * sin) * beside[k];
    bulge = sin * beside[k + 1];
    beside[k + 1] *= cos;
    rotate(vectors[k], vectors[k + 1], cos, sin);
  }
}

/** The eigenvalues and eigenvectors of a symmetric matrix, which is given by its rows. */
export function eigensystem(matrix: readonly (readonly number[])[]): Eigensystem {
  const unit = maxNorm(matrix.map(maxNorm)) || 1;
  const rows = matrix.map((row) => row.slice());
  for (const row of rows) for (let j = 0; j < row.length; j++) row[j] /= unit;
  const vectors = tridiagonalize(rows);
  const diagonal = rows.map((row, i) => row[i]);
  const beside = rows.map((row, i) => (i + 1 < row.length ? row[i + 1] : 0));
  for (let last = rows.length - 1; last > 0; last--) {
    for (let count = 0; count < MAX_SWEEPS && Math.abs(beside[last - 1]) > Number.EPSILON; count++) {
      sweep(diagonal, beside, vectors, last);
    }
    beside[last - 1] = 0;
  }
  return { values: scale(diagonal, unit), vectors };
}
