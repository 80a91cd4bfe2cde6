import { norm, quantileOfSorted } from '@pso/numerics';
import type { Rows } from '../input/rows.js';
import { indicesWhere, median, pick } from '../vectors.js';

/** The median of |z| for a standard normal z. */
const NORMAL_MEDIAN = 0.6744897501960817;
/** A response is tied if it is that of this share of the rows, and of at least `rows`. */
const TIED = { share: 0.1, rows: 3 };
/** Tied rows are set aside if the others scatter this many times as much as all do. */
const DILUTION = 2;
/** The smallest gap between two responses may be this many steps, and a gap may miss a multiple by this share of one. */
const GRID = { steps: 5, tolerance: 1e-6 };
/** Where the readings are coarser than the noise, the residuals within this many steps are noise. */
const NOISE_STEPS = 3;

/**
 * A standard deviation that outliers do not inflate, from the median absolute residual. A fit can make as many
 * residuals vanish as it has parameters, so the median leaves out that many of the smallest, less one.
 */
export function medianScatter(residuals: ArrayLike<number>, parameterCount = 0): number {
  const sizes = new Float64Array(residuals);
  for (let i = 0; i < sizes.length; i++) sizes[i] = Math.abs(sizes[i]);
  const counted = sizes.sort().subarray(Math.max(parameterCount - 1, 0));
  return quantileOfSorted(counted, 0.5) / NORMAL_MEDIAN;
}

/** The step in which the responses were read, such as 1 for counts, or 0 if they show none. */
function stepOf(sorted: Float64Array): number {
  const gaps: number[] = [];
  let least = Infinity;
  for (let i = 0; i < sorted.length; i++) {
    const gap = i > 0 ? sorted[i] - sorted[i - 1] : 0;
    if (gap > 0) gaps.push(gap);
    // The readings' own sizes count too: between 20 and a typo of 200, the step is not 180.
    least = Math.min(least, gap || Infinity, Math.abs(sorted[i]) || Infinity);
  }
  if (gaps.length === 0) return 0;
  // Where most readings repeat, the least gap is the step, even if printing has rounded it.
  if (2 * gaps.length < sorted.length) return least;
  const isMultiple = (gap: number, step: number) => Math.abs(gap / step - Math.round(gap / step)) <= GRID.tolerance;
  const steps = Array.from({ length: GRID.steps }, (_, i) => least / (i + 1));
  return steps.find((step) => gaps.every((gap) => isMultiple(gap, step))) ?? 0;
}

function tiedValuesOf(sorted: Float64Array): Set<number> {
  const span = Math.max(TIED.rows, Math.ceil(TIED.share * sorted.length)) - 1;
  const tied = new Set<number>();
  for (let i = span; i < sorted.length; i++) if (sorted[i] === sorted[i - span]) tied.add(sorted[i]);
  return tied;
}

/**
 * Measures the scatter of residuals whose responses may be tied. Once half of the rows lie on the curve, their median
 * is 0 and every other row would count as an outlier. That happens with a background of zeros, with a sensor that
 * saturates, and with readings that are coarser than the noise.
 */
export class ScatterGauge {
  /** The step of the readings, as a weighted residual. */
  readonly step: number;
  /** The rows that are not tied, if any are. */
  private readonly untied: number[];
  /** How far those lie from the median response. */
  private readonly untiedSpread: number;

  constructor(
    { observed, factors }: Rows,
    private readonly parameterCount: number,
  ) {
    const sorted = new Float64Array(observed).sort();
    const tied = tiedValuesOf(sorted);
    const centre = quantileOfSorted(sorted, 0.5);
    this.step = stepOf(sorted) * median(factors);
    this.untied = tied.size > 0 ? indicesWhere(observed, (value) => !tied.has(value)) : [];
    this.untiedSpread = medianScatter(this.untied.map((row) => (observed[row] - centre) * factors[row]));
  }

  /** The residuals that show the noise: all, unless the curve follows the untied rows and the tied hide their scatter. */
  noiseIn(residuals: Float64Array): Float64Array {
    const { untied, parameterCount } = this;
    if (untied.length <= parameterCount + 1) return residuals;
    const ofUntied = new Float64Array(pick(residuals, untied));
    const scatter = medianScatter(ofUntied, parameterCount);
    const isFollowed = DILUTION * scatter < this.untiedSpread;
    return isFollowed && scatter > DILUTION * medianScatter(residuals, parameterCount) ? ofUntied : residuals;
  }

  scatterOf(residuals: Float64Array): number {
    const { step, parameterCount } = this;
    const noise = this.noiseIn(residuals);
    const scatter = medianScatter(noise, parameterCount);
    if (!(scatter < step / 2)) return scatter;
    const near = noise.filter((residual) => Math.abs(residual) <= NOISE_STEPS * step);
    return Math.max(scatter, norm(near) / Math.sqrt(Math.max(near.length - parameterCount, 1)));
  }
}
