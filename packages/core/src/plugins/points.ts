import { refuse } from '../check.js';
import { copyScore, failed, isBetter, type GateScore, type Score } from '../score.js';
import { clamp, type Codec } from '../space/codec.js';
import type { Candidate, ScoredPoint } from './contract.js';

export function scoredPoint(point: number[], { value, violation, constraints, equalities }: Score): ScoredPoint {
  return { point, value, violation, constraints, equalities };
}

/** Checks a plugin's candidate and copies it into a row, clamped to the box. */
export function stage(candidate: Candidate, codec: Codec<unknown>, rows: Float64Array, offset: number): void {
  const { dimension, lower, upper, highestLower, lowestUpper } = codec;
  if (typeof candidate !== 'object' || candidate?.length !== dimension) {
    refuse('each point of a batch', candidate, `an array of length ${dimension}`);
  }
  // The built-in copy keeps the loop below to one kind of array, whatever kinds plugins bring.
  rows.set(candidate, offset);
  for (let j = 0; j < dimension; j++) {
    const coordinate = rows[offset + j];
    if (coordinate >= highestLower && coordinate <= lowestUpper) continue;
    if (Number.isNaN(coordinate)) refuse(`coordinate ${j} of a point`, candidate[j], 'a number other than NaN');
    rows[offset + j] = clamp(coordinate, lower[j], upper[j]);
  }
}

export function copyRow(from: Float64Array, source: number, to: Float64Array, target: number, length: number): void {
  if (length > 64) to.set(from.subarray(source, source + length), target);
  else {
    // A row's length is even.
    for (const end = source + length; source < end; source += 2, target += 2) {
      to[target] = from[source];
      to[target + 1] = from[source + 1];
    }
  }
}

/** The best of the points shown to it. It keeps its own copies, which no plugin can reach. */
export class Champion {
  readonly row: Float64Array;
  score: GateScore = failed();

  constructor(private readonly codec: Codec<unknown>) {
    this.row = new Float64Array(codec.stride);
    codec.lower.forEach((lower, j) => (this.row[j] = (lower + codec.upper[j]) / 2));
  }

  challenge(rows: Float64Array, offset: number, score: GateScore): void {
    if (isBetter(score, this.score)) this.crown(rows, offset, score);
  }

  crown(rows: Float64Array, offset: number, score: GateScore): void {
    copyRow(rows, offset, this.row, 0, this.row.length);
    this.score = copyScore(score);
  }

  view(): ScoredPoint {
    return scoredPoint(this.codec.copy(this.row, 0), copyScore(this.score));
  }
}
