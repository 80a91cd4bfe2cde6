// The numbers that the models are fitted to, as one column for each output.
import { clamp } from '@pso/numerics';
import type { Observation } from './archive.js';

/**
 * Among several objectives, a value is cut off at this many times the median's height above it. A huge penalty would
 * otherwise stretch the front, and draw the search to where it begins.
 */
const MAX_HEIGHT = 30;
/** Each constraint takes a model's time, so of a longer list only those nearest to being missed get one. */
const MAX_CONSTRAINTS = 16;

export interface ConstraintColumn {
  /** Its place among the constraints and then the equalities. */
  readonly place: number;
  readonly isEquality: boolean;
  readonly values: Float64Array;
}

/** An infinite number becomes the nearest finite one of its column, and a missing one 0. */
function finiteColumn(numbers: readonly (number | undefined)[]): Float64Array {
  const column = Float64Array.from(numbers, (number) => number || 0);
  const finite = column.filter(Number.isFinite);
  const size = Math.max(...finite.map(Math.abs), 0) || 1;
  return column.map((number) => clamp(number, -size, size));
}

/** `place` is its place among several objectives, or 0. */
export function objectiveColumn(valid: readonly Observation[], place: number): Float64Array {
  if (!valid[0].score.values) return Float64Array.from(valid, ({ score }) => score.value);
  const values = finiteColumn(valid.map(({ score }) => score.values![place]));
  const sorted = values.toSorted();
  const median = sorted[sorted.length >> 1];
  const ceiling = median > sorted[0] ? median + MAX_HEIGHT * (median - sorted[0]) : Infinity;
  return values.map((value) => Math.min(value, ceiling));
}

/** The constraints and equalities that vary. The first observation must be the best. */
export function constraintColumns(valid: readonly Observation[]): ConstraintColumn[] {
  const rows = valid.map(({ score }) => [...score.constraints, ...score.equalities]);
  const columns = rows[0].map((_, place) => ({
    place,
    isEquality: place >= valid[0].score.constraints.length,
    values: finiteColumn(rows.map((row) => row[place])),
  }));
  const urgencyOf = ({ values, isEquality }: ConstraintColumn) =>
    isEquality ? 1 : values[0] / Math.max(...values.map(Math.abs));
  const varying = columns.filter(({ values }) => values.some((value) => value !== values[0]));
  return varying.sort((a, b) => urgencyOf(b) - urgencyOf(a)).slice(0, MAX_CONSTRAINTS);
}
