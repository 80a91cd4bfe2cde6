import { addScaled, dot, norm, sum } from '@pso/numerics';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { Slope } from '../differences.js';
import { lengthOf, type Vector } from '../vectors.js';

/** Rows are decomposed this many at a time, to bound the memory. */
const BLOCK_ROWS = 2000;
/** A singular value is 0 if it is within this many times the error that the slopes give it, or below the least. */
const ERROR_MARGIN = 10;
const LEAST_SINGULAR_VALUE = 1e-12;
/** A parameter is undetermined if it has more than this share in a direction that leaves the curve unchanged. */
const INVOLVED = 1e-3;

/** A combination of the scaled parameters, and how much the curve changes along it. */
interface Direction {
  axis: number[];
  singularValue: number;
}

/** The singular value decomposition of the matrix with these columns, each divided by its scale. */
function directionsOf(columns: Float64Array[], scales: Vector): Direction[] {
  const size = columns.length;
  let directions = columns.map((_, j) => ({ axis: scales.map((_, k) => Number(j === k)), singularValue: 0 }));
  for (let from = 0; size > 0 && from < columns[0].length; from += BLOCK_ROWS) {
    // The rows of ΣVᵀ stand for all the rows so far.
    const block = directions.map(({ axis, singularValue }) => axis.map((share) => share * singularValue));
    const end = Math.min(from + BLOCK_ROWS, columns[0].length);
    for (let i = from; i < end; i++) block.push(columns.map((column, j) => column[i] / scales[j]));
    const svd = new SingularValueDecomposition(new Matrix(block), { computeLeftSingularVectors: false });
    const axes = svd.rightSingularVectors;
    directions = svd.diagonal.map((singularValue, k) => ({ axis: axes.getColumn(k), singularValue }));
  }
  return directions;
}

/** JᵀJ for a Jacobian J, kept as a decomposition since forming it would lose half the digits. */
export class NormalMatrix {
  /** The length of each of J's columns. */
  readonly lengths: number[];
  /** For each parameter, whether other values of it give the same curve. */
  readonly isUndetermined: boolean[];
  readonly rank: number;
  private readonly scales: number[];
  private readonly determined: Direction[];

  constructor(slopes: readonly Slope[]) {
    const columns = slopes.map(({ column }) => column);
    this.lengths = columns.map(lengthOf);
    this.scales = this.lengths.map((length) => length || 1);
    const errors = slopes.map(({ error }, j) => (this.lengths[j] > 0 ? error : 0));
    const isFlat = ({ axis, singularValue }: Direction) =>
      singularValue <= Math.max(ERROR_MARGIN * dot(axis.map(Math.abs), errors), LEAST_SINGULAR_VALUE);
    const directions = directionsOf(columns, this.scales);
    const flat = directions.filter(isFlat);
    this.determined = directions.filter((direction) => !isFlat(direction));
    this.rank = this.determined.length;
    this.isUndetermined = slopes.map((_, j) => norm(flat.map(({ axis }) => axis[j])) > INVOLVED);
  }

  /** The inverse for columns of the length 1, within the directions that the data determine. */
  scaledInverse(): number[][] {
    const { determined, scales } = this;
    const entry = (j: number, k: number) =>
      sum(determined.map(({ axis, singularValue }) => (axis[j] * axis[k]) / singularValue ** 2));
    return scales.map((_, j) => scales.map((_, k) => entry(j, k)));
  }

  /** gᵀ(JᵀJ)⁻¹g for each of the `count` rows g of a matrix with these columns. For J itself, these are the leverages. */
  inverseForms(columns: readonly Float64Array[], count: number): Float64Array {
    const forms = new Float64Array(count);
    for (const { axis, singularValue } of this.determined) {
      const along = new Float64Array(count);
      columns.forEach((column, j) => addScaled(along, axis[j] / this.scales[j], column));
      for (let i = 0; i < count; i++) forms[i] += (along[i] / singularValue) ** 2;
    }
    return forms;
  }
}
