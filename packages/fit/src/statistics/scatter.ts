import { norm, quantileOfSorted } from '@pso/numerics';
import type { Rows } from '../input/rows.js';
import { indicesWhere, median, pick, type Vector } from '../vectors.js';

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
  const sizes = Float64Array.from(residuals)
    .map(Math.abs)
    .sort()
    .subarray(Math.max(parameterCount - 1, 0));
  return quantileOfSorted(sizes, 0.5) / NORMAL_MEDIAN;
}

/** The step in which the responses were read, such as 1 for counts, or 0 if they show none. */
function stepOf(distinct: Vector, rowCount: number): number {
  const gaps = distinct.slice(1).map((value, i) => value - distinct[i]);
  // Between 20 and a typo of 200, the step is not 180.
  const least = [...gaps, ...distinct].reduce(
    (smallest, size) => Math.min(smallest, Math.abs(size) || Infinity),
    Infinity,
  );
  if (gaps.length === 0) return 0;
  if (2 * distinct.length <= rowCount) return least;
  const isMultiple = (gap: number, step: number) => Math.abs(gap / step - Math.round(gap / step)) <= GRID.tolerance;
  const steps = Array.from({ length: GRID.steps }, (_, i) => least / (i + 1));
  return steps.find((step) => gaps.every((gap) => isMultiple(gap, step))) ?? 0;
}

/**
 * Measures the scatter of residuals whose responses may be tied. Once half of the rows lie on the curve, their median
 * is 0 and every other row would count as an outlier. That happens with a background of zeros, with a sensor that
 * saturates, and with readings that are coarser than the noise.
 */
export class ScatterGauge {
  /** The step of the readings, as a weighted residual. */
  readonly step: number;
  private readonly all: number[];
  private readonly untied: number[];
  /** How far those rows lie from the median response. */
  private readonly untiedSpread: number;

  constructor(
    { observed, factors }: Rows,
    private readonly parameterCount: number,
  ) {
    const counts = new Map<number, number>();
    for (const value of Float64Array.from(observed).sort()) counts.set(value, (counts.get(value) ?? 0) + 1);
    this.step = stepOf([...counts.keys()], observed.length) * median(factors);
    const leastTie = Math.max(TIED.rows, TIED.share * observed.length);
    const centre = median(observed);
    this.all = [...observed.keys()];
    this.untied = indicesWhere(observed, (value) => counts.get(value)! < leastTie);
    this.untiedSpread = medianScatter(this.untied.map((row) => (observed[row] - centre) * factors[row]));
  }

  /** The rows that show the noise: all, unless the curve follows the untied ones and the tied ones hide their scatter. */
  noisyRows(residuals: Float64Array): number[] {
    const { all, untied, parameterCount } = this;
    if (untied.length === all.length || untied.length <= parameterCount + 1) return all;
    const scatter = medianScatter(pick(residuals, untied), parameterCount);
    const isFollowed = DILUTION * scatter < this.untiedSpread;
    return isFollowed && scatter > DILUTION * medianScatter(residuals, parameterCount) ? untied : all;
  }

  scatterOf(residuals: Float64Array): number {
    const { step, parameterCount } = this;
    const noise = pick(residuals, this.noisyRows(residuals));
    const scatter = medianScatter(noise, parameterCount);
    if (!(scatter < step / 2)) return scatter;
    const near = noise.filter((residual) => Math.abs(residual) <= NOISE_STEPS * step);
    return Math.max(scatter, norm(near) / Math.sqrt(Math.max(near.length - parameterCount, 1)));
  }
}
