// Points on their way between plugins and the run. They are copied in both directions.
import { refuse } from '../check.js';
import type { Settings } from '../run/settings.js';
import { copyScore, type FullScore, type Score } from '../score.js';
import { clamp } from '../space/axis.js';
import type { Codec } from '../space/codec.js';
import type { Candidate, ObservedPoint, ScoredPoint } from './contract.js';

/** It shares its arrays with its arguments. */
export function withPoint(point: readonly number[], score: Score): ScoredPoint {
  const { value, violation, constraints, equalities, residuals, values } = score;
  if (values) return { point, value, violation, constraints, equalities, values };
  const scored = { point, value, violation, constraints, equalities };
  return residuals ? { ...scored, residuals } : scored;
}

export function scoredPoint(codec: Codec<unknown>, rows: Float64Array, offset: number, score: FullScore): ScoredPoint {
  return withPoint(codec.copy(rows, offset), copyScore(score));
}

export function observedPoint({ codec, goal }: Settings, row: Float64Array, score: FullScore): ObservedPoint {
  const evaluated = scoredPoint(codec, row, 0, score);
  const stepwise = score.details?.stepwise;
  if (!stepwise) return evaluated;
  const curve = stepwise.values.map((value) => goal.sign * value);
  return { ...evaluated, curve, ...(stepwise.stoppedEarly && { stoppedEarly: true }) };
}

/** Copies a candidate into a row, and returns whether it is sure to lie inside the box. */
function copyTyped(candidate: Float64Array, codec: Codec<unknown>, rows: Float64Array, offset: number): boolean {
  const { dimension } = codec;
  // The unary plus lets the JavaScript engine keep these in registers.
  const lowest = +codec.highestLower;
  const highest = +codec.lowestUpper;
  let j = 0;
  // Two at a time, the engine checks the arrays half as often.
  for (; j < dimension - 1; j += 2) {
    const a = candidate[j];
    const b = candidate[j + 1];
    if (!(a >= lowest && a <= highest && b >= lowest && b <= highest)) return false;
    rows[offset + j] = a;
    rows[offset + j + 1] = b;
  }
  if (j === dimension) return true;
  rows[offset + j] = candidate[j];
  return candidate[j] >= lowest && candidate[j] <= highest;
}

/** Checks a plugin's candidate and copies it into a row, clamped to the box. */
export function writeRow(candidate: Candidate, codec: Codec<unknown>, rows: Float64Array, offset: number): void {
  const { dimension, lower, upper, highestLower, lowestUpper } = codec;
  if (typeof candidate !== 'object' || candidate?.length !== dimension) {
    refuse('each point of a batch', candidate, `an array of length ${dimension}`);
  }
  if (candidate instanceof Float64Array && copyTyped(candidate, codec, rows, offset)) return;
  // The built-in copy keeps the loop below to one kind of array, whatever kinds plugins bring.
  rows.set(candidate, offset);
  for (let j = 0; j < dimension; j++) {
    const coordinate = rows[offset + j];
    if (coordinate >= highestLower && coordinate <= lowestUpper) continue;
    if (Number.isNaN(coordinate)) refuse(`coordinate ${j} of a point`, candidate[j], 'a number other than NaN');
    rows[offset + j] = clamp(coordinate, lower[j], upper[j]);
  }
}

/** A plugin's candidate as a row of its own. */
export function rowOf(candidate: Candidate, codec: Codec<unknown>): Float64Array {
  const row = new Float64Array(codec.stride);
  writeRow(candidate, codec, row, 0);
  return row;
}
