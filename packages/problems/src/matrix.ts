/** A square matrix, row after row. */
export type Matrix = Float64Array;

/** `out` ← `matrix` · `vector`. The two vectors must not be the same array. */
export function apply(matrix: Matrix, vector: Float64Array, out: Float64Array): void {
  const size = vector.length;
  for (let i = 0, at = 0; i < size; i++) {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += matrix[at++] * vector[j];
    out[i] = sum;
  }
}

/** x ↦ `matrix` (x − `centre`). Each call overwrites the vector that the last one returned. */
export function frame(matrix: Matrix, centre: Float64Array): (x: ArrayLike<number>) => Float64Array {
  const offset = new Float64Array(centre.length);
  const out = new Float64Array(centre.length);
  return (x) => {
    for (let i = 0; i < offset.length; i++) offset[i] = x[i] - centre[i];
    apply(matrix, offset, out);
    return out;
  };
}

export function transposed(matrix: Matrix, size: number): Matrix {
  return matrix.map((_, at) => matrix[(at % size) * size + Math.floor(at / size)]);
}

/** diag(`scales`) · `matrix`. */
export function scaleRows(scales: Float64Array, matrix: Matrix): Matrix {
  return matrix.map((entry, at) => entry * scales[Math.floor(at / scales.length)]);
}

export function product(left: Matrix, right: Matrix, size: number): Matrix {
  const out = new Float64Array(size * size);
  const columns = transposed(right, size);
  for (let at = 0; at < out.length; at += size) {
    apply(columns, left.subarray(at, at + size), out.subarray(at, at + size));
  }
  return out;
}

/** Modified Gram–Schmidt on the rows, in place. */
export function orthonormaliseRows(matrix: Matrix, size: number): Matrix {
  const dot = (a: number, b: number) => {
    let sum = 0;
    for (let k = 0; k < size; k++) sum += matrix[a + k] * matrix[b + k];
    return sum;
  };
  for (let row = 0; row < matrix.length; row += size) {
    for (let earlier = 0; earlier < row; earlier += size) {
      const overlap = dot(row, earlier);
      for (let k = 0; k < size; k++) matrix[row + k] -= overlap * matrix[earlier + k];
    }
    const norm = Math.sqrt(dot(row, row));
    for (let k = 0; k < size; k++) matrix[row + k] /= norm;
  }
  return matrix;
}
