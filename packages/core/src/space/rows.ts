// A row is a point as coordinates of the box. Many rows lie end to end in one array, and are given by their offsets.
import { copyScore, failed, beats, type FullScore } from '../score.js';
import type { Codec } from './codec.js';

export interface ScoredRow {
  readonly row: Float64Array;
  readonly score: FullScore;
}

/** Above this length, the built-in copy beats a loop, although it must first make a view. */
const LONG_ROW = 64;

export function copyRow(from: Float64Array, source: number, to: Float64Array, target: number, length: number): void {
  if (length > LONG_ROW) return to.set(from.subarray(source, source + length), target);
  // A row's length is even.
  for (let j = 0; j < length; j += 2) {
    to[target + j] = from[source + j];
    to[target + j + 1] = from[source + j + 1];
  }
}

/** Whether two lists of the variables' numbers are one point. */
export const areSameNumbers = (a: readonly number[], b: readonly number[]) =>
  a.every((number, j) => Object.is(number + 0, b[j] + 0));

/** The best of the points offered to it, at first the centre of the box. It keeps copies, which no plugin can reach. */
export class BestPoint implements ScoredRow {
  readonly row: Float64Array;
  score: FullScore = failed();

  constructor({ stride, lower, upper }: Codec<unknown>) {
    this.row = new Float64Array(stride);
    for (let j = 0; j < lower.length; j++) this.row[j] = (lower[j] + upper[j]) / 2;
  }

  offer(rows: Float64Array, offset: number, score: FullScore): void {
    if (beats(score, this.score)) this.set(rows, offset, score);
  }

  set(rows: Float64Array, offset: number, score: FullScore): void {
    copyRow(rows, offset, this.row, 0, this.row.length);
    this.score = copyScore(score);
  }
}
