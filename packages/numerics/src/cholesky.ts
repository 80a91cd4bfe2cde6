import type { Vector } from './vectors.js';

/** The place of entry (i, j), with j ≤ i, in a lower triangle that is stored row after row. */
export function triangleIndex(i: number, j: number): number {
  return ((i * (i + 1)) >>> 1) + j;
}

/** The factor L of a symmetric, positive definite matrix A = L Lᵀ. */
export class Cholesky {
  /** The number of rows. Lowering it drops the last rows and columns of A. */
  size = 0;
  /** The lower triangle, row after row. */
  private entries: Float64Array;

  /** It starts with no rows. Up to `capacity` of them need no further memory. */
  constructor(capacity = 0) {
    this.entries = new Float64Array(triangleIndex(capacity, 0));
  }

  /**
   * Starts again from a matrix's lower triangle, and returns whether it is positive definite: whether each pivot is
   * above `tolerance` times its entry of the diagonal. If not, the factor is of no use.
   */
  factorize(triangle: Float64Array, tolerance = 0): boolean {
    this.reserve(triangle.length);
    const { entries } = this;
    entries.set(triangle);
    this.size = 0;
    for (let last = 0; last < triangle.length; last += this.size + 1) {
      const pivot = this.eliminateNextRow(triangle[last]);
      if (!(pivot > tolerance * triangle[last])) return false;
      entries[last] = Math.sqrt(pivot);
      this.size++;
    }
    return true;
  }

  /**
   * Adds a row and column to A. `row` begins with the entries before the diagonal. A pivot below `minPivot` is raised
   * to it, which adds just enough to the diagonal to keep A positive definite.
   */
  append(row: Vector, diagonal: number, minPivot: number): void {
    const { size } = this;
    const start = triangleIndex(size, 0);
    this.reserve(start + size + 1);
    const { entries } = this;
    for (let j = 0; j < size; j++) entries[start + j] = row[j];
    entries[start + size] = Math.sqrt(Math.max(this.eliminateNextRow(diagonal), minPivot));
    this.size++;
  }

  /** Lᵢᵢ, the square root of a pivot. */
  diagonal(i: number): number {
    return this.entries[triangleIndex(i, i)];
  }

  /** product ← L v. In both arrays, the vector begins at `offset`. */
  multiply(vector: Float64Array, product: Float64Array, offset = 0): void {
    const { size, entries } = this;
    for (let i = 0, entry = 0; i < size; i++) {
      let sum = 0;
      for (let j = 0; j <= i; j++) sum += entries[entry++] * vector[offset + j];
      product[offset + i] = sum;
    }
  }

  /** v ← A⁻¹ v */
  solve(vector: Float64Array): void {
    this.solveLower(vector);
    this.solveUpper(vector);
  }

  /** v ← L⁻¹ v, for the vector that begins at `offset`. */
  solveLower(vector: Float64Array, offset = 0): void {
    const { size, entries } = this;
    // A Gaussian process spends most of its time here. Two rows at a time let the processor work on both at once.
    const first = size % 2;
    if (first === 1) vector[offset] /= entries[0];
    for (let i = first; i < size; i += 2) {
      const row = triangleIndex(i, 0);
      const nextRow = row + i + 1;
      let rest = vector[offset + i];
      let nextRest = vector[offset + i + 1];
      for (let j = 0; j < i; j++) {
        const known = vector[offset + j];
        rest -= entries[row + j] * known;
        nextRest -= entries[nextRow + j] * known;
      }
      const solved = rest / entries[row + i];
      vector[offset + i] = solved;
      vector[offset + i + 1] = (nextRest - entries[nextRow + i] * solved) / entries[nextRow + i + 1];
    }
  }

  /** v ← L⁻ᵀ v */
  solveUpper(vector: Float64Array): void {
    const { size, entries } = this;
    for (let i = size - 1; i >= 0; i--) {
      const row = triangleIndex(i, 0);
      vector[i] /= entries[row + i];
      for (let j = 0; j < i; j++) vector[j] -= entries[row + j] * vector[i];
    }
  }

  /** ln det A */
  logDeterminant(): number {
    let sum = 0;
    for (let i = 0; i < this.size; i++) sum += 2 * Math.log(this.diagonal(i));
    return sum;
  }

  /** The lower triangle of A⁻¹ = L⁻ᵀ L⁻¹, row after row. */
  inverse(): Float64Array {
    const { size, entries } = this;
    const rows = new Float64Array(triangleIndex(size, 0));
    const inverse = new Float64Array(rows.length);
    for (let i = 0, start = 0; i < size; start += ++i) {
      // Row i of L⁻¹
      rows[start + i] = 1;
      for (let k = 0, other = 0; k < i; other += ++k) {
        const factor = entries[start + k];
        for (let j = 0; j <= k; j++) rows[start + j] -= factor * rows[other + j];
      }
      for (let j = 0; j <= i; j++) rows[start + j] /= entries[start + i];
      for (let k = 0, other = 0; k <= i; other += ++k) {
        const factor = rows[start + k];
        for (let j = 0; j <= k; j++) inverse[other + j] += factor * rows[start + j];
      }
    }
    return inverse;
  }

  /** A factor that later changes to this one leave alone. */
  copy(): Cholesky {
    const copy = new Cholesky();
    copy.size = this.size;
    copy.entries = this.entries.slice();
    return copy;
  }

  /** Turns the row of A that is stored after L's last row into a row of L, up to the diagonal, and returns its pivot. */
  private eliminateNextRow(diagonal: number): number {
    const { size, entries } = this;
    const start = triangleIndex(size, 0);
    this.solveLower(entries, start);
    let pivot = diagonal;
    for (let j = start; j < start + size; j++) pivot -= entries[j] * entries[j];
    return pivot;
  }

  private reserve(length: number): void {
    const { entries } = this;
    if (length <= entries.length) return;
    this.entries = new Float64Array(Math.max(length, 2 * entries.length));
    this.entries.set(entries);
  }
}
