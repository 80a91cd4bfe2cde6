import type { Part } from '../result.js';
import type { FullScore } from '../score.js';

/** Points on their way to the gate: `count` rows, already inside the box. They stay as they are until answered. */
export class Batch {
  constructor(
    public rows: Float64Array,
    public count: number,
    /** Who asks for them. */
    public part: Part,
    /** Takes a score for each point. It is not called if the search ends first. */
    readonly answer: (scores: FullScore[]) => void,
    /** Whether a point that throws will get another attempt. */
    readonly canRetry = false,
  ) {}

  row(index: number, stride: number): Float64Array {
    return this.rows.subarray(index * stride, (index + 1) * stride);
  }

  /** The points at these rising indices as a batch of their own, unless there are none. */
  only(indices: readonly number[], stride: number, answer: Batch['answer']): Batch | undefined {
    if (indices.length === 0) return undefined;
    const rows = indices.length === this.count ? this.rows : packRows(indices.map((index) => this.row(index, stride)));
    return new Batch(rows, indices.length, this.part, answer);
  }
}

/** What the engine asks for points: a method, or a layer in front of one. */
export interface Source {
  /**
   * The next batch. It returns `undefined` while it must wait for answers, and so has ended if none is due. Only the
   * `steady` schedule asks while an answer is due.
   */
  ask(): Batch | undefined;
}

/** Copies rows into one array, end to end. */
export function packRows(rows: readonly Float64Array[]): Float64Array {
  const stride = rows[0].length;
  const packed = new Float64Array(rows.length * stride);
  rows.forEach((row, i) => packed.set(row, i * stride));
  return packed;
}

/** Gathers a batch's scores in any order, and answers it with the last. */
export function collectScores(batch: Batch): (index: number, score: FullScore) => void {
  const scores = new Array<FullScore>(batch.count);
  let missing = batch.count;
  return (index, score) => {
    scores[index] = score;
    if (--missing === 0) batch.answer(scores);
  };
}
