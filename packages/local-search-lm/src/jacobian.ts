import type { PluginContext, Score, ScoredPoint, Search } from '@pso/core';
import { dot, norm, type Region } from '@pso/numerics';

/** A point with its residuals, which are divided by a unit so that their scale drops out. */
export interface Sample {
  readonly scored: ScoredPoint;
  readonly residuals: Float64Array;
}

// Lengths are fractions of each range.
/** On exact residuals a probe is this share of a variable's size: about the square root of a double's rounding. */
const EXACT_PROBE = 2e-8;
/** Until the slopes tell, a variable near 0 is taken to have this size. */
const LEAST_FIRST_SIZE = 1e-3;
/** It keeps a probe clear of its variable's own rounding. */
const LEAST_PROBE_PER_MAGNITUDE = 1e-13;
const LONGEST_PROBE = 0.05;
/** A probe is made again, and longer, if it changes the residuals by less than this many times their error. */
const CLEAR_OF_ERROR = 10;
const LENGTHENING = { exact: 1e3, imprecise: 10 };
const MAX_ROUNDS = 3;

/** A score's residuals in `unit`, unless it has none, or not `count` of them. */
export function residualsOf({ residuals }: Score, count: number, unit: number): Float64Array | undefined {
  if (residuals?.length !== count) return undefined;
  const scaled = new Float64Array(residuals);
  for (let i = 0; i < count; i++) scaled[i] /= unit;
  return Number.isFinite(dot(scaled, scaled)) ? scaled : undefined;
}

/** The slopes towards a probe's residuals, which it overwrites, if they are finite. */
function columnOf(here: Sample, probed: Float64Array | undefined, length: number): Float64Array | undefined {
  if (!probed) return undefined;
  for (let row = 0; row < probed.length; row++) probed[row] = (probed[row] - here.residuals[row]) / length || 0;
  return Number.isFinite(norm(probed)) ? probed : undefined;
}

/** Forward differences of the residuals, with probes sized to their error and to the slopes last found. */
export class Jacobian {
  /** The length of each column, when it was last taken. */
  slopes: Float64Array;

  constructor(
    private readonly region: Region,
    private readonly unit: number,
    private readonly context: PluginContext,
  ) {
    this.slopes = new Float64Array(region.size);
  }

  /** The columns at a point. One whose probes fail on both sides, or whose slope overflows, is 0. */
  *at(here: Sample): Search<Float64Array[]> {
    const { region, unit, context } = this;
    const { point } = here.scored;
    const count = here.residuals.length;
    const error = this.errorAt(here);
    const lengths = this.probeLengths(here, error);
    const columns: Float64Array[] = Array.from(lengths, () => new Float64Array(count));
    const hasFailed = new Set<number>();
    let due = [...lengths.keys()];

    for (let round = 0; round < MAX_ROUNDS && due.length > 0; round++) {
      const probes = due.map((i) => region.nudged(point, i, this.side(point, i, lengths[i]) * Math.abs(lengths[i])));
      const scores = yield probes;
      due = due.filter((i, k) => {
        const length = region.moveBetween(point, probes[k], i);
        const column = columnOf(here, residualsOf(scores[k], count, unit), length);
        if (!column) {
          // A probe that dwarfs its variable may have made the model overflow.
          const magnitude = region.magnitude(point, i);
          lengths[i] = magnitude > 0 && magnitude < Math.abs(length) ? EXACT_PROBE * magnitude : -length;
          return !hasFailed.has(i) && hasFailed.add(i);
        }
        columns[i] = column;
        if (norm(column) * Math.abs(length) > CLEAR_OF_ERROR * error || Math.abs(lengths[i]) >= LONGEST_PROBE)
          return false;
        const factor = context.precision.isImprecise ? LENGTHENING.imprecise : LENGTHENING.exact;
        lengths[i] = Math.sign(lengths[i]) * Math.min(factor * Math.abs(lengths[i]), LONGEST_PROBE);
        return true;
      });
    }
    this.slopes = Float64Array.from(columns, norm);
    return columns;
  }

  /** The way that a probe goes: that of `length`, unless a wall or `subjectTo` is in the way. */
  private side(point: readonly number[], i: number, length: number): number {
    const { region, context } = this;
    const side = Math.sign(length);
    if (region.room(point, i, side) < Math.abs(length)) return -side;
    const isBarred = context.subjectTo?.check(region.nudged(point, i, length)).violation;
    return isBarred && region.room(point, i, -side) >= Math.abs(length) ? -side : side;
  }

  /** The length of the residuals' error. Errors of σ each give their sum of squares one of 2σ‖r‖. */
  private errorAt({ scored, residuals }: Sample): number {
    const valueError = this.context.precision.errorAt(scored.value) / this.unit ** 2;
    return (Math.sqrt(residuals.length) * valueError) / (2 * norm(residuals));
  }

  private probeLengths({ scored: { point }, residuals }: Sample, error: number): Float64Array {
    const { region, slopes } = this;
    const { isImprecise, shortestStep } = this.context.precision;
    const magnitudes = slopes.map((_, i) => region.magnitude(point, i));
    // What the variable with the most effect contributes to the model, and so what the model's rounding is a share of
    const modelSize = slopes.reduce((most, slope, i) => Math.max(most, slope * Math.min(magnitudes[i], 1)), 0);
    return magnitudes.map((magnitude, i) => {
      const size = Math.min(1, Math.max(magnitude, modelSize > 0 ? modelSize / slopes[i] : LEAST_FIRST_SIZE));
      // The error of a difference is least where its two parts, error / h and slope · h / size, are equal.
      const slope = slopes[i] || norm(residuals) / size;
      const balanced = isImprecise ? Math.max(Math.sqrt((error * size) / slope), 2 * shortestStep) : 0;
      return Math.min(Math.max(EXACT_PROBE * size, balanced, LEAST_PROBE_PER_MAGNITUDE * magnitude), LONGEST_PROBE);
    });
  }
}
