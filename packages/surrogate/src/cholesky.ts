/** The Cholesky factor L of a symmetric matrix, built one row at a time. */
export class CholeskyFactor {
  size = 0;
  /** The lower triangle, row after row. */
  private readonly entries: Float64Array;

  constructor(readonly capacity: number) {
    this.entries = new Float64Array((capacity * (capacity + 1)) / 2);
  }

  /** Adds a row and column to the matrix. `row` holds the entries before the diagonal, and is overwritten. */
  append(row: Float64Array, diagonal: number, minPivot: number): void {
    const { size, entries } = this;
    const explained = this.solve(row);
    const start = (size * (size + 1)) / 2;
    for (let j = 0; j < size; j++) entries[start + j] = row[j];
    entries[start + size] = Math.sqrt(Math.max(diagonal - explained, minPivot));
    this.size++;
  }

  /** Replaces v by L⁻¹ v, and returns its squared length. */
  solve(vector: Float64Array): number {
    const { size, entries } = this;
    let square = 0;
    for (let i = 0, entry = 0; i < size; entry += ++i) {
      // Most of the surrogate's time is spent here. Two sums let the processor work on both at once.
      let even = 0;
      let odd = 0;
      let j = 0;
      for (; j + 1 < i; j += 2) {
        even += entries[entry + j] * vector[j];
        odd += entries[entry + j + 1] * vector[j + 1];
      }
      if (j < i) even += entries[entry + j] * vector[j];
      vector[i] = (vector[i] - even - odd) / entries[entry + i];
      square += vector[i] * vector[i];
    }
    return square;
  }

  /** Replaces v by L⁻ᵀ v. */
  solveTransposed(vector: Float64Array): void {
    const { size, entries } = this;
    for (let i = size - 1; i >= 0; i--) {
      const start = (i * (i + 1)) / 2;
      vector[i] /= entries[start + i];
      for (let j = 0; j < i; j++) vector[j] -= entries[start + j] * vector[i];
    }
  }

  logDeterminant(): number {
    let sum = 0;
    for (let i = 0; i < this.size; i++) sum += 2 * Math.log(this.entries[(i * (i + 3)) / 2]);
    return sum;
  }

  /** The lower triangle of the matrix's inverse, L⁻ᵀ L⁻¹, row after row. */
  inverse(): Float64Array {
    const { size, entries } = this;
    const rows = new Float64Array((size * (size + 1)) / 2);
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
}
