import type { Score, Search } from '@pso/core';
import { clamp, power } from '@pso/numerics';

export interface Line {
  at(length: number): number[];
  /** How much worse than the line's origin a score is. */
  rise(score: Score): number;
  /** Gets the scores of each batch. */
  observe(scores: readonly Score[]): void;
  /** The slope of `rise` at the origin: negative. */
  slope: number;
  shortest: number;
  longest: number;
  /** Whether to go on to the line's minimum, which pays because a gradient costs many evaluations. */
  isThorough: boolean;
}

interface Sample {
  length: number;
  rise: number;
  point?: number[];
  score?: Score;
}

const MAX_ROUNDS = 12;
const MAX_REFINEMENTS = 4;
/** The search ends when its estimate of the minimum is within this fraction of the best length so far. */
const CLOSE_ENOUGH = 0.15;

/** The vertex of the parabola through the origin, with its slope, and one sample. */
function vertexBySlope(slope: number, { length, rise }: Sample): number {
  const bend = rise - slope * length;
  return bend > 0 ? (-slope * length * length) / (2 * bend) : Infinity;
}

function vertexThrough(a: Sample, b: Sample, c: Sample): number {
  const left = (b.rise - a.rise) / (b.length - a.length);
  const right = (c.rise - b.rise) / (c.length - b.length);
  if (!(right > left)) return Infinity;
  return (a.length + b.length) / 2 - ((left / (right - left)) * (c.length - a.length)) / 2;
}

function nextLength(samples: Sample[], best: number, { slope, longest }: Line): number {
  const [before, at, after] = [samples[best - 1], samples[best], samples[best + 1] as Sample | undefined];
  if (!before)
    return clamp(vertexBySlope(slope, after!) || 0.1 * after!.length, 0.02 * after!.length, 0.5 * after!.length);
  if (!after) {
    const vertex = best === 1 ? vertexBySlope(slope, at) : vertexThrough(samples[best - 2], before, at);
    return Math.min(clamp(vertex, (before.length + at.length) / 2, 10 * at.length), longest);
  }
  const vertex = after.rise < Infinity ? vertexThrough(before, at, after) : Infinity;
  return vertex < after.length ? vertex : (at.length + after.length) / 2;
}

/** Looks for a lower point along a line, trying the full step first. */
export function* searchLine(line: Line, batchSize: number): Search<Required<Sample> | undefined> {
  const samples: Sample[] = [{ length: 0, rise: 0 }];
  let best = 0;
  let estimate = Math.min(1, line.longest);
  for (let round = 0, refinements = 0; round < MAX_ROUNDS && estimate > line.shortest; round++) {
    // The estimate, and a ladder around it to fill the batch.
    const rung = Math.min(best ? 1.1 : 2, power(1000, 1 / batchSize));
    const lengths = [estimate];
    for (let k = 1; lengths.length < batchSize; k++) {
      lengths.push(estimate / power(rung, k));
      if (lengths.length < batchSize && estimate * power(rung, k) <= line.longest)
        lengths.push(estimate * power(rung, k));
    }
    const points = lengths.map((length) => line.at(length));
    const scores = yield points;
    line.observe(scores);
    lengths.forEach((length, i) => {
      const rise = line.rise(scores[i]);
      samples.push({ length, rise: Number.isNaN(rise) ? Infinity : rise, point: points[i], score: scores[i] });
    });
    samples.sort((a, b) => a.length - b.length);
    best = samples.reduce((lowest, { rise }, i) => (rise < samples[lowest].rise ? i : lowest), 0);
    estimate = nextLength(samples, best, line);
    if (!best) continue;
    const isClose = Math.abs(estimate - samples[best].length) <= CLOSE_ENOUGH * samples[best].length;
    if (!line.isThorough || isClose || ++refinements > MAX_REFINEMENTS) break;
  }
  return best ? (samples[best] as Required<Sample>) : undefined;
}
