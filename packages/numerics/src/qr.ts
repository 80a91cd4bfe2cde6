import { addScaled, dot, norm } from './vectors.js';

/** A column that keeps less than this share of its length depends on those before it. */
const DEPENDENT = 1e-14;

/** A = QR, by modified Gram–Schmidt. */
export class QR {
  /** The columns of R. */
  readonly columns: Float64Array[] = [];
  /** The columns of Q, with zeros for a dependent column of A. */
  private readonly basis: Float64Array[] = [];

  /** It overwrites the columns of A. */
  constructor(matrix: readonly Float64Array[]) {
    for (const [j, column] of matrix.entries()) {
      const length = norm(column);
      const shares = new Float64Array(matrix.length);
      shares.set(this.project(column));
      const rest = norm(column);
      shares[j] = rest > DEPENDENT * length ? rest : 0;
      for (let i = 0; i < column.length; i++) column[i] = shares[j] > 0 ? column[i] / rest : 0;
      this.basis.push(column);
      this.columns.push(shares);
    }
  }

  /** Qᵀb. It leaves in b the part that the columns do not span. */
  project(vector: Float64Array): Float64Array {
    return Float64Array.from(this.basis, (axis) => {
      const share = dot(axis, vector);
      addScaled(vector, -share, axis);
      return share;
    });
  }

  /** The x that makes ‖Ax − b‖ least. It overwrites b. */
  solve(vector: Float64Array): Float64Array {
    const solution = this.project(vector);
    for (let j = solution.length - 1; j >= 0; j--) {
      const column = this.columns[j];
      solution[j] = column[j] > 0 ? solution[j] / column[j] : 0;
      for (let i = 0; i < j; i++) solution[i] -= column[i] * solution[j];
    }
    return solution;
  }
}
